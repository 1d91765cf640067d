import type { Extent } from "../../document/snapshot";
import { shorten } from "../../document/text";
import { type Contract, passage } from "../../review/contract";
import { HAS_VERB } from "../../template/vocabulary";
import { itemRows, itemsOf } from "./match-lists";
import { nameOf, wordsIn } from "./names";
import { cite, type Difference, type Part } from "./proposal";
import { isPlaceholder } from "./quantities";
import type { Stated } from "./stated/stated";

interface Item extends Extent {
  readonly text: string;
  /** Without when it is due and what it costs, which do not make it another thing. */
  readonly name: string;
  readonly words: readonly string[];
}

const LEAD_IN =
  /\b(?:deliverables(?: (?:are|will be|include|comprise))?(?: as follows| the following)?|deliver(?: to (?:the )?\w+)?(?: the following(?: \w+)?)?)(?: \([^()]*\))?:\s*$/i;

function isHeading(label: string, subject: string): boolean {
  const { words } = nameOf(label);
  return words.has(subject) && words.size <= 3;
}

/** Those that are listed as deliverables, or else as the services. */
function deliverablesIn({ contract, pairs, records, lists, isLong }: Stated): Item[] {
  const under = (subject: string): Item[] => [
    ...pairs
      .filter(
        ({ label, value }) =>
          isHeading(label, subject) &&
          (value.includes("\n") || (subject === "deliverables" && !/\b(?:shall|will|means)\b/.test(value))),
      )
      .flatMap((pair) => itemsOf(pair.value).map((text) => itemIn(contract, pair, text))),
    ...records.flatMap((table) => {
      const named = table.columns.findIndex((label) => isHeading(label, subject));
      const column =
        named < 0 && isHeading(table.title, subject)
          ? table.columns.findIndex((label) => !/^(?:#|no\.?|ref)$/i.test(label))
          : named;
      return column < 0 || /^\d/.test(table.columns[1] ?? "")
        ? []
        : itemRows(table).map((row) => itemIn(contract, table, row[column]!));
    }),
  ];
  const led = lists
    .filter(({ label }) => LEAD_IN.test(label))
    .flatMap((list) => itemsOf(list.value).map((text) => itemIn(contract, list, text)));
  const named = [...under("deliverables"), ...led].filter(isThing);
  return named.length || isLong ? named : under("services").filter(isThing);
}

/** Not a clause that happens to stand under such a heading. */
function isThing({ name, words }: Item): boolean {
  return words.length > 0 && words.length < 20 && !HAS_VERB.test(name) && !/\. /.test(name);
}

function itemIn({ text: whole }: Contract, within: Extent, text: string): Item {
  const at = whole.indexOf(text, within.from);
  const extent = at >= 0 && at < within.to ? { from: at, to: at + text.length } : within;
  const [name] = text.split(/ [-–—] |[:(]|\s(?:by|within|due)\s/) as [string];
  return { from: extent.from, to: extent.to, text, name, words: wordsIn(name) };
}

function isAmong({ words }: Item, others: readonly Item[]): boolean {
  return others.some(
    (other) =>
      words.filter((word) => other.words.includes(word)).length > 0.6 * Math.min(words.length, other.words.length),
  );
}

/** Nothing, unless both list some. A blank in the template's list has room for whatever the source adds. */
export function deliverablesApart(template: Stated, part: Part, source: Stated): Difference[] {
  const listed = deliverablesIn(template);
  const ours = listed.filter(({ name }) => !isPlaceholder(name));
  const theirs = deliverablesIn(source).filter(({ name }) => !isPlaceholder(name));
  if (!ours.length || !theirs.length) return [];
  return [
    ...theirs
      .filter((item) => ours.length === listed.length && !isAmong(item, ours))
      .map((item): Difference => ({
        kind: "deliverable",
        message: `The source lists “${shorten(item.text)}”, but the template does not.`,
        source: cite(part, item),
      })),
    ...ours
      .filter((item) => !isAmong(item, theirs))
      .map((item): Difference => ({
        kind: "deliverable",
        message: `The template lists “${shorten(item.text)}”, but the source does not.`,
        template: passage(template.contract, item),
      })),
  ];
}
