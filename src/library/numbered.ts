import { UserError } from "../document/errors";
import type { ParagraphId, Snapshot } from "../document/snapshot";
import { oneLine, shorten } from "../document/text";
import { readContract } from "../review/contract";
import type { Section } from "../review/text/outline";
import { fromSnapshot } from "../review/text/source";

/** A clause that starts a paragraph. */
export interface Named {
  readonly paragraph: ParagraphId;
  /** As a reference would give it: `7.2(a)`, `Schedule 1, 3`. */
  readonly number?: string;
  readonly heading?: string;
  readonly depth: number;
  /** Its number, and its heading or first words. */
  readonly label: string;
}

const MOST_LISTED = 6;

export function clausesIn(snapshot: Snapshot): Named[] {
  const scheduleOf = (section: Section | undefined): Section | undefined =>
    !section || section.kind === "schedule" ? section : scheduleOf(section.parent);
  return readContract(fromSnapshot(snapshot))
    .outline.filter(({ kind, first, parent }) => kind === "clause" && first.opens && first !== parent?.first)
    .map((section) => {
      const { first, heading, depth } = section;
      const number = section.number && [scheduleOf(section)?.number, section.number].filter(Boolean).join(", ");
      const label = `${number ?? ""} ${shorten(heading ?? first.text, 50)}`.trim();
      return { paragraph: first.block.paragraph!.id, number, heading, depth, label };
    });
}

/** `wanted` is a clause's number, its heading, both, or words that only one paragraph has. */
export function findClause(snapshot: Snapshot, wanted: string): Pick<Named, "paragraph" | "label"> {
  const keyOf = (text = ""): string =>
    oneLine(text)
      .toLowerCase()
      .replace(/(?:\b(?:clause|section|article)|§) ?(?=[\divx])|[,:]|\.(?!\d)|\s(?=\()/g, "")
      .replace(/[‘’]/g, "'")
      .replace(/[“”]/g, '"');
  const key = keyOf(wanted);
  if (!key) throw new UserError("Name a clause by its number or its heading.");
  const clauses = clausesIn(snapshot);
  const quoted = snapshot.stories[0]!.paragraphs.filter(
    // A number that is not a clause's must not be found in a reference to it.
    ({ text, contents }) => !contents && /\p{L}{4}|\p{Lo}/u.test(key) && keyOf(text).includes(key),
  ).map(
    ({ id, text }) => clauses.find(({ paragraph }) => paragraph === id) ?? { paragraph: id, label: shorten(text, 50) },
  );
  const [found, ...others] =
    [
      clauses.filter(({ number }) => keyOf(number) === key),
      clauses.filter(({ number, heading }) => [keyOf(heading), keyOf(`${number} ${heading}`)].includes(key)),
      quoted,
    ].find(({ length }) => length) ?? [];
  if (!found) throw new UserError(`The document has no clause “${wanted}”.`);
  if (!others.length) return found;
  const labels = [found, ...others].slice(0, MOST_LISTED).map(({ label }) => `“${label}”`);
  throw new UserError(
    `“${wanted}” could mean ${others.length + 1} clauses, such as ${labels.join(", ")}. Give its number, or words that only it has.`,
  );
}
