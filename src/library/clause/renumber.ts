import type { Edit, InsertBlocks, Replace } from "../../document/edit";
import type { Problem } from "../../document/host";
import { type Extent, type Paragraph, type Snapshot } from "../../document/snapshot";
import { placeName, quoteAround, shorten } from "../../document/text";
import { type Item, pathOf, pathUnder, tierOf, withDescendants } from "../../review/redline/items";
import { placeOf } from "../../review/redline/selection";
import { citationsIn } from "../../template/references/find";
import { followReferences } from "../../template/references/follow";
import { removals } from "./edits";
import type { Site } from "./place";
import { ATTACHMENT, BY_LETTER } from "./references";
import { typedLabel } from "./series";

export interface Renumbered {
  readonly edits: readonly Edit[];
  readonly notices: readonly Problem[];
}

/** Keeps later numbers, and the references to them, true when `count` clauses come in at the site. */
export function renumbered(snapshot: Snapshot, site: Site, count: number, added: InsertBlocks): Renumbered {
  const { peer, replaced } = site;
  if (peer?.kind !== "number") return { edits: [], notices: [] };
  if (peer.typed) return retyped(snapshot, site, peer, count);
  // A reference to the clause that is replaced now means its successor, so that one counts as staying.
  const blocks = Array.from({ length: count - Number(replaced.length > 0) }, () => ({
    model: peer.line.id,
    takes: [],
  }));
  const place = replaced.length ? { ...placeOf(peer.paragraphs[0]!), where: "after" as const } : added;
  const gone = removals(site).filter((edit) => edit.paragraph !== peer.line.id);
  const { paragraph, expect, where } = place;
  const { edits, lost, notices } = followReferences(snapshot, [
    { kind: "insertBlocks", paragraph, expect, where, blocks },
    ...gone,
  ]);
  return { edits: edits.filter((edit) => "span" in edit), notices: [...lost, ...notices] };
}

function retyped(snapshot: Snapshot, { items, replaced }: Site, peer: Item, count: number): Renumbered {
  const isReplaced = ({ id }: Paragraph): boolean => replaced.some((each) => each.id === id);
  const peers = items
    .slice(items.indexOf(peer))
    .filter(({ parent, shape }) => parent === peer.parent && shape === peer.shape);
  const stray = peers.findIndex((each, i) => each.count !== peer.count + i);
  const series = stray < 0 ? peers : peers.slice(0, stray);
  const step = count - series.filter(({ line }) => isReplaced(line)).length;
  const later = step ? series.filter((each) => each !== peer && !isReplaced(each.line)) : [];
  const dependants = later.flatMap(withDescendants).filter((each) => later.includes(each) || tierOf(each.shape) > 1);
  if (dependants.some(({ typed }) => !typed)) {
    const message =
      "Typed and automatic numbers are mixed here, so later clauses keep their numbers. Correct them, and the references to them.";
    return { edits: [], notices: [problemAt(later[0]!.line, message)] };
  }

  const labels = new Map<Item, string>();
  const pathNow = (item: Item | undefined): string =>
    item?.label ? pathUnder(pathNow(item.parent), labels.get(item) ?? item.label) : item ? pathNow(item.parent) : "";
  for (const item of dependants) {
    const { label, shape, count: own, parent } = item;
    const isPeer = later.includes(item);
    if (isPeer || pathOf(item).startsWith(`${pathOf(parent)}.`))
      labels.set(item, typedLabel(label!, shape, own + (isPeer ? step : 0), isPeer ? undefined : pathNow(parent)));
  }
  const numbers = [...labels].map(([{ line, typed }, label]) =>
    replacing(line, { from: typed!.from, to: typed!.from + typed!.label.length }, label),
  );
  const moves = new Map([...labels.keys()].map((item) => [pathOf(item), pathNow(item)]));
  const twins = new Set(items.flatMap((item) => (item.label && !labels.has(item) ? pathOf(item) : [])));
  const followed = snapshot.stories
    .flatMap(({ paragraphs }) => paragraphs)
    .filter((paragraph) => moves.size && !isReplaced(paragraph) && !paragraph.contents)
    .flatMap((paragraph) => follow(snapshot, paragraph, moves, twins, numbers));
  const told = later
    .slice(0, 1)
    .map(({ line }) =>
      problemAt(
        line,
        "The numbers here are typed, so those of later clauses were typed again. Check any table of contents.",
      ),
    );
  return {
    edits: [...numbers, ...followed.flatMap(({ edit }) => edit ?? [])],
    notices: [...told, ...followed.map(({ notice }) => notice)],
  };
}

/** `twins` are the numbers that clauses which stay have too. */
function follow(
  snapshot: Snapshot,
  paragraph: Paragraph,
  moves: ReadonlyMap<string, string>,
  twins: ReadonlySet<string>,
  numbers: readonly Replace[],
): { edit?: Replace; notice: Problem }[] {
  const { text, id } = paragraph;
  const place = placeName(snapshot, id);
  const notice = (at: number, message: string): Problem => ({
    message,
    quote: quoteAround(text, at, at + 10),
  });
  const left = (at: number, old: string): { notice: Problem } => ({
    notice: notice(at, `“${old}” in ${place} was left as it is. If it means a clause of this document, correct it.`),
  });
  const cited = citationsIn(text).flatMap(({ match, numbers: own, saysItIsOurs, mayBeALaw }) =>
    own.flatMap(({ from, to }) => {
      let old = text.slice(from, to);
      while (!moves.has(old) && old.endsWith(")")) old = old.slice(0, old.lastIndexOf("("));
      const now = moves.get(old);
      const isLabel = numbers.some(({ span }) => span.paragraph === id && from < span.to);
      if (!now || isLabel || ATTACHMENT.test(match[1] ?? "")) return [];
      if (twins.has(old) || (!saysItIsOurs && (mayBeALaw || !match[1]))) return left(from, old);
      const edit = replacing(paragraph, { from, to: from + old.length }, now);
      return { edit, notice: notice(from, `The reference “${old}” in ${place} is now “${now}”.`) };
    }),
  );
  const letters = [...moves.keys()].flatMap((path) => /\(\w+\)$/.exec(path) ?? []);
  const lettered = [...text.matchAll(BY_LETTER)].filter(([words]) => letters.some((each) => words.includes(each)));
  return [...cited, ...lettered.map(({ index, 0: words }) => left(index, words))];
}

function replacing({ id, text: own }: Paragraph, extent: Extent, text: string): Replace {
  return {
    kind: "replace",
    span: { paragraph: id, ...extent },
    expect: own.slice(extent.from, extent.to),
    text,
    group: 0,
  };
}

function problemAt({ text }: Paragraph, message: string): Problem {
  return { message, quote: shorten(text) };
}
