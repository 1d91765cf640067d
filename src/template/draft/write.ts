import { type Edit, paragraphOf } from "../../document/edit";
import { messageOf } from "../../document/errors";
import type { ApplyOptions, Host, Outcome, Problem } from "../../document/host";
import { Mapping } from "../../document/mapping";
import type { Counterparts } from "../../document/merge/counterparts";
import type { Clash } from "../../document/merge/line-merger";
import { merge, type Merged } from "../../document/merge/merge";
import { pause } from "../../document/pause";
import { locate, sameCell, type Snapshot } from "../../document/snapshot";
import { shorten } from "../../document/text";
import { type Draft, saveDraft, situation, type Situation } from "./draft";
import { type Filling, storedFilling } from "./filling";
import { type Opener, planned, render, type Rendering } from "./rendering";

export interface WriteOptions extends ApplyOptions {
  /** The user's own wording gives way: in passages that change, or at the answers with these tags. */
  readonly overwrite?: { readonly passages?: boolean; readonly answers?: readonly string[] };
  /** No more answers will follow. */
  readonly isFinal?: boolean;
}

export interface Written {
  /** Undefined if nothing was written. */
  readonly situation?: Situation;
  /** Passages that the user has edited and the answers would change. While there are any, nothing is written. */
  readonly blocked: readonly Problem[];
  /** Edits that were not written or did not verify. */
  readonly failures: readonly Problem[];
  /** What was written, but needs the user's eye. */
  readonly problems: readonly Problem[];
  readonly notices: readonly Problem[];
}

const NOTHING = { blocked: [], failures: [], problems: [], notices: [] };

/** The first fill, which makes a draft of the template whose file is `template`. */
export async function writeFirst(
  host: Host,
  template: Uint8Array,
  filling: Filling,
  open: Opener,
  options: WriteOptions,
): Promise<Written> {
  const rendering = await render(open(template), filling, true);
  // A rejected insertion would leave its control behind, empty.
  const { edits, lost, notices } = options.track ? planned(filling, { tags: false }) : rendering;
  const outcome = await host.apply(filling.template.snapshot, edits, options);
  if (edits.length && !outcome.written.length) return { ...NOTHING, failures: outcome.problems };
  const isWhole = outcome.written.length === edits.length;
  const unfollowed =
    isWhole || !edits.some((edit) => edit.needsAll)
      ? []
      : [
          {
            message: "Cross-references were not brought up to date, since some changes were not written. Check them.",
            quote: "",
          },
        ];
  const draft = { template, written: filling, filling, rendering, before: null, isTracked: options.track === true };
  return {
    situation: situation(draft, outcome.snapshot),
    blocked: [],
    failures: [...outcome.problems, ...(await saved(host, draft))],
    problems: [...lost, ...unfollowed],
    notices: isWhole ? notices : [],
  };
}

/** Makes a draft follow other answers. */
export async function rewrite(
  host: Host,
  now: Situation,
  filling: Filling,
  open: Opener,
  options: WriteOptions,
): Promise<Written> {
  const { draft } = now;
  const rendering = await render(open(draft.template), filling, true, options.isFinal);
  const before = draft.written && storedFilling(draft.written);
  return moveTo(host, now, { ...draft, written: filling, filling, rendering, before }, options);
}

/** Makes the document, which holds `now.draft`, hold `wanted`. */
export async function moveTo(host: Host, now: Situation, wanted: Draft, options: WriteOptions): Promise<Written> {
  const { snapshot, places, draft } = now;
  const { passages = false, answers = [] } = options.overwrite ?? {};
  await pause();
  const merged = merge(draft.rendering.version, wanted.rendering.version, places, {
    overwrites: (tag) => (tag ? answers.includes(tag.tag) : passages),
    tags: !options.track,
  });
  const inPassages = merged.clashes.filter(({ tag }) => !tag).map(clashProblem);
  if (inPassages.length && !passages) return { ...NOTHING, blocked: inPassages };

  const edits = grouped(merged, snapshot);
  const first = await host.apply(snapshot, edits, options);
  if (
    merged.isStructural &&
    edits.some(({ group }) => group === MAIN) &&
    !first.written.some(({ group }) => group === MAIN)
  )
    return { ...NOTHING, failures: first.problems };
  const last = await joinHusks(host, snapshot, merged, first, options);
  const next = { ...wanted, isTracked: draft.isTracked || options.track === true };
  const after = situation(next, last.snapshot);
  const told = (problems: readonly Problem[], known: readonly Problem[]): Problem[] =>
    problems.filter(({ message }) => !known.some((other) => other.message === message));
  return {
    situation: after,
    blocked: [],
    failures: [...first.problems, ...(last === first ? [] : last.problems), ...(await saved(host, next))],
    problems: [
      ...merged.clashes.map((clash) => ({ ...clashProblem(clash), span: undefined })),
      ...wanted.rendering.lost,
      ...(merged.isStructural ? renumbered(now.places, after.places, wanted.rendering) : []),
    ],
    notices: told(wanted.rendering.notices, draft.rendering.notices),
  };
}

const MAIN = -1;

/** Passages, and the references to them, make sense only together. Notes and text boxes may be out of Word's reach. */
function grouped({ edits, isStructural }: Merged, snapshot: Snapshot): Edit[] {
  return edits.map((edit) => {
    const paragraph = paragraphOf(edit);
    return {
      ...edit,
      group: isStructural && !locate(snapshot, paragraph).story.anchor ? MAIN : paragraph,
      needs: MAIN,
    };
  });
}

/** Only the document as it has been written can say which paragraph now stands before each. */
async function joinHusks(
  host: Host,
  before: Snapshot,
  { husks }: Merged,
  outcome: Outcome,
  options: ApplyOptions,
): Promise<Outcome> {
  if (!husks.length) return outcome;
  const { snapshot } = outcome;
  const mapping = new Mapping(before, outcome.written, snapshot);
  const joins = husks.flatMap(({ id, text }): Edit[] => {
    const place = mapping.follow({ paragraph: id, from: text.length, to: text.length });
    const { story, paragraph, index } = (place && locate(snapshot, place.paragraph)) ?? {};
    const previous = story?.paragraphs[index! - 1];
    const canJoin = previous && !paragraph!.text && sameCell(previous, paragraph!) && !previous.endsSection;
    return canJoin ? [{ kind: "join", paragraph: previous.id, expect: previous.text }] : [];
  });
  // The answers are written by now, which a refusal must not hide.
  return host.apply(snapshot, joins, options).catch((error: unknown) => ({
    snapshot,
    written: [],
    problems: [
      { message: "An empty paragraph may be left where a passage has gone. Check it.", quote: messageOf(error) },
    ],
  }));
}

function clashProblem({ quote, span, tag }: Clash): Problem {
  const message = !span
    ? "This text is no longer where Engross wrote it, so it cannot follow the new answer. Check it."
    : tag
      ? `You have edited “${tag.title}” here, so your wording stays.`
      : "You have edited this passage, and the new answers would change or remove it.";
  return { message, quote: shorten(quote, 160), span };
}

/** Cross-references are worked out on the template, so they hold only if the document's clauses are numbered alike. */
function renumbered(before: Counterparts, after: Counterparts, { edits }: Rendering): Problem[] {
  const stray = ({ lines }: Counterparts): (typeof lines)[number] | undefined =>
    lines.find(([ours, theirs]) => ours.first.number !== theirs.first.number);
  const [ours, theirs] = stray(after) ?? [];
  if (!ours || !theirs || (stray(before) && !edits.some((edit) => edit.needsAll))) return [];
  return [
    {
      message: `This paragraph is numbered “${theirs.first.number ?? ""}”, where the template has “${ours.first.number ?? ""}”. Check the numbering and the cross-references.`,
      quote: shorten(theirs.text),
      span: theirs.spans({ from: 0, to: theirs.text.length })[0],
    },
  ];
}

async function saved(host: Host, draft: Draft): Promise<Problem[]> {
  try {
    await saveDraft(host, draft);
    return [];
  } catch (error) {
    return [
      {
        message: "The answers are written, but can be changed only until this pane is closed.",
        quote: messageOf(error),
      },
    ];
  }
}
