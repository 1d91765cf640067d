import { type InsertBlocks, type NewParagraph, type Take, textLike } from "../../document/edit";
import { UserError } from "../../document/errors";
import type { ApplyOptions, Host, Outcome, Problem } from "../../document/host";
import { locate, NOTE, type Paragraph, type ParagraphId, sameCell, type Snapshot } from "../../document/snapshot";
import { shorten, storable } from "../../document/text";
import { commentOn } from "./comment";
import { ordinaryAt } from "./looks";
import {
  endOfClause,
  isDraftingNote,
  isHeading,
  joined,
  LOWEST,
  rankOf,
  runIn,
  runsOn,
  wordsStart,
} from "./neighbours";
import { placeOf, selectionOf } from "./selection";
import { nextNumber, type TypedNumber, typedNumber, withWordsKnown } from "./typed-numbers";

const HEADING_END = /[.:]?(?<!\s)\s*$/;

export interface Clause {
  readonly heading?: string;
  /** `\n` parts its paragraphs. */
  readonly text: string;
}

export interface ClausePlan {
  readonly edit: InsertBlocks;
  /** What is left for the user to do. */
  readonly notices: readonly Problem[];
}

/** How far back a clause's opening paragraph is looked for. */
const REACH = 60;

/**
 * A new clause after the paragraph `after`, laid out like the clause that this belongs to. With a heading, that is the
 * nearest clause that has one. If that clause goes on past `after`, the new one follows its end.
 */
export function newClause(snapshot: Snapshot, after: ParagraphId, clause: Clause): ClausePlan {
  const lines = storable(clause.text)
    .split("\v")
    .filter((line) => line.trim());
  const heading = storable(clause.heading ?? "")
    .replaceAll("\v", " ")
    .trim();
  if (!lines.length) throw new UserError("The new clause is empty. Type its text.");
  const { story, index } = locate(snapshot, after);
  const paragraphs = withWordsKnown(story.paragraphs);
  const anchor = paragraphs[index]!;
  const isNeighbour = (each: Paragraph): boolean =>
    sameCell(each, anchor) && /\p{L}/u.test(each.text) && !each.contents && !isDraftingNote(each);
  const groups = runsOn(paragraphs.slice(Math.max(0, index - REACH)));
  // A title with a hidden mark runs into the next paragraph. The two are judged as one, and copied as a pair.
  const pairs = new Map(
    groups.flatMap((group) => (group[0]!.mark === "hidden" && group[1] ? [[group[0]!.id, group] as const] : [])),
  );
  const around = groups.flatMap((group) => (pairs.has(group[0]!.id) ? joined(group) : group)).filter(isNeighbour);
  const earlier = around.filter(({ ordinal }) => ordinal <= anchor.ordinal);
  const later = around.slice(earlier.length);
  const nearest = earlier.findLast((each) => !isHeading(each)) ?? later.find((each) => !isHeading(each)) ?? anchor;
  const opening = heading ? earlier.findLast((each) => isHeading(each) || runIn(each)) : undefined;

  const numbered: { model: Paragraph; label: string }[] = [];
  const paragraph = (model: Paragraph, takes: Take[], under?: string, previous = model): NewParagraph => {
    const typed = typedNumber(model);
    if (!typed) return { model: model.id, takes };
    const last = numbered.findLast((each) => each.model === model)?.label;
    const label = last
      ? nextNumber(last)
      : under
        ? firstUnder(under, typed)
        : nextNumber(typedNumber(previous)!.label, earlier);
    numbered.push({ model, label });
    return {
      model: model.id,
      takes: [textLike(model, typed.from, model.text.slice(0, typed.from) + label + typed.gap), ...takes],
    };
  };
  const words = (model: Paragraph, text: string): Take =>
    textLike(model, ordinaryAt(model, { from: runIn(model)?.to ?? wordsStart(model), to: model.text.length }), text);
  const titled = (model: Paragraph, own: string): Take => {
    const text = /\p{Ll}/u.test(own) || !/\p{Lu}{2}/u.test(own) ? heading : heading.toLocaleUpperCase();
    return textLike(model, wordsStart(model), text.replace(/[.:]$/, "") + (HEADING_END.exec(own)?.[0] ?? ""));
  };

  const body =
    opening && (around.slice(around.indexOf(opening), earlier.length + 1).find((each) => !isHeading(each)) ?? nearest);
  // Text under a title of its own would be a lone `(a)` here, so a peer whose title runs into its text serves better.
  const isPeer = (each: Paragraph): boolean =>
    rankOf(each) === rankOf(opening!) &&
    each.list?.id === opening!.list?.id &&
    !typedNumber(each) === !typedNumber(opening!);
  const runInPeer =
    opening && isHeading(opening) && rankOf(body!) === LOWEST && rankOf(opening)! < LOWEST
      ? [...earlier.toReversed(), ...later.slice(0, REACH)].find((each) => runIn(each) && isPeer(each))
      : undefined;
  const model = runInPeer ?? opening ?? nearest;
  const [head, tail] = pairs.get(model.id) ?? [];

  let blocks: NewParagraph[];
  if (head && tail) {
    const stop = /^[.:]\u0002*(?:\s+|$)/.exec(tail.text)?.[0].replaceAll(NOTE, "").padEnd(2) ?? ". ";
    const title = heading ? [titled(head, head.text.replace(HEADING_END, ""))] : [];
    blocks = lines.flatMap((line, i) => [
      paragraph(head, i ? [] : title, undefined, opening),
      { model: tail.id, takes: [words(tail, (i || !heading ? "" : stop) + line)] },
    ]);
  } else if (body && isHeading(model)) {
    const title = paragraph(model, [titled(model, model.text.replaceAll(NOTE, "").trimEnd())]);
    blocks = [title, ...lines.map((line) => paragraph(body, [words(body, line)], numbered[0]?.label))];
  } else {
    const lead = runIn(model);
    const title = lead && heading && [titled(model, model.text.slice(lead.from, lead.to))];
    const prefix = lead && heading ? lead.gap : heading && `${heading.replace(/[.:]$/, "")}. `;
    blocks = lines.map((line, i) =>
      paragraph(model, i ? [words(model, line)] : [...(title || []), words(model, prefix + line)], undefined, opening),
    );
  }

  // Where blank paragraphs part the clauses, the new one gets its own.
  const spacer = story.paragraphs[locate(snapshot, (opening ?? nearest).id).index - 1];
  const isSpaced =
    spacer && !spacer.text && !spacer.endsSection && !spacer.list && sameCell(spacer, anchor) && anchor.text;
  if (isSpaced) blocks = [{ model: spacer.id, takes: [] }, ...blocks];

  const end = endOfClause(snapshot, paragraphs, opening ?? nearest, anchor);
  const [previous, next] = [story.paragraphs[end]!, story.paragraphs[end + 1]];
  // Word keeps a paragraph in its list most surely when it is typed beside one of its kind.
  const { layout } = locate(snapshot, blocks[0]!.model).paragraph;
  const fitsNext = previous.layout !== layout && next?.layout === layout && !next.controls.length;
  const goesBefore = next && sameCell(next, anchor) && (fitsNext || !sameCell(previous, anchor));
  const edit: InsertBlocks = {
    kind: "insertBlocks",
    ...placeOf(goesBefore ? next : previous),
    where: goesBefore ? "before" : "after",
    blocks,
  };
  return { edit, notices: noticesFor(snapshot, blocks, numbered, paragraphs.slice(end + 1).filter(isNeighbour)) };
}

/** Writes a new clause as a tracked change, and then a comment on it. */
export async function writeClause(
  host: Host,
  snapshot: Snapshot,
  after: ParagraphId,
  clause: Clause & { readonly comment?: string },
  options: ApplyOptions = {},
): Promise<Outcome & Pick<ClausePlan, "notices">> {
  const { edit, notices } = newClause(snapshot, after, clause);
  const { story, index } = locate(snapshot, edit.paragraph);
  const start = index + Number(edit.where === "after");
  const outcome = await host.apply(snapshot, [edit], { ...options, track: true });
  if (!clause.comment?.trim() || outcome.problems.length) return { ...outcome, notices };
  const added = outcome.snapshot.stories[snapshot.stories.indexOf(story)]!.paragraphs.slice(
    start,
    start + edit.blocks.length,
  ).map(({ id, text }) => ({ paragraph: id, from: 0, to: text.length }));
  const comment = commentOn(outcome.snapshot, selectionOf(added[0]!, added.at(-1)), clause.comment);
  const commented = await host.apply(outcome.snapshot, [comment], options);
  return { ...commented, written: [edit, ...commented.written], notices };
}

function noticesFor(
  snapshot: Snapshot,
  blocks: readonly NewParagraph[],
  numbered: readonly { label: string }[],
  later: readonly Paragraph[],
): Problem[] {
  const at = ({ id, text }: Paragraph, message: string): Problem => ({
    message,
    quote: shorten(text),
    span: { paragraph: id, from: 0, to: text.length },
  });
  const label = numbered[0]?.label;
  const clash = label && later.find((each) => typedNumber(each)?.label === label);
  if (clash)
    return [
      at(
        clash,
        `The numbers here are typed. The new clause is ${label}, and later clauses and references to them were not renumbered.`,
      ),
    ];
  const lists = blocks.flatMap(({ model }) => locate(snapshot, model).paragraph.list ?? []);
  const counterOf = (id: string): string | undefined => snapshot.lists.get(id)?.counter;
  const moved = later.find(
    ({ list }) => list && lists[0] && counterOf(list.id) === counterOf(lists[0].id) && list.level <= lists[0].level,
  );
  return moved?.number && /[\p{L}\p{N}]/u.test(moved.number) && moved.list!.level === lists[0]!.level
    ? [at(moved, "Later clauses get new numbers. References to them were not changed.")]
    : [];
}

/** `7.1` for the first paragraph of clause `7.`; a number that does not repeat the clause's stays as it is. */
function firstUnder(clause: string, { label }: TypedNumber): string {
  const own = /\d+(?:\.\d+)*/.exec(clause)?.[0];
  return own ? label.replace(/\d+(?:\.\d+)*(?=\.\d)/, own) : label;
}
