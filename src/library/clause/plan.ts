import { type Edit, type InsertBlocks, newParagraphs } from "../../document/edit";
import type { Problem } from "../../document/host";
import { locate, type Snapshot } from "../../document/snapshot";
import { shorten } from "../../document/text";
import type { Clause } from "./clause";
import { insertion, removals } from "./edits";
import { HouseStyle } from "./house-style";
import { type Laid, layOut } from "./layout";
import { type Place, type Site, siteOf } from "./place";
import { withReferences } from "./references";
import { renumbered } from "./renumber";
import { typeset } from "./typeset";

export interface Plan {
  readonly site: Site;
  readonly laid: readonly Laid[];
  readonly insertion: InsertBlocks;
  /** The insertion, and all that goes with it. */
  readonly edits: readonly Edit[];
  /** The words of the clause's references to what is not in it. */
  readonly outside: readonly string[];
  readonly notices: readonly Problem[];
}

export function planClause(snapshot: Snapshot, given: Clause, place: Place): Plan {
  const site = siteOf(snapshot, place, given);
  const style = new HouseStyle(snapshot, site);
  const { clause, outside } = withReferences(given, layOut(snapshot, site, style, given).paths);
  const { laid, lists } = layOut(snapshot, site, style, clause);
  const isSpaced = site.replaced.length > 0 || !site.last.text;
  const added = insertion(snapshot, site, typeset(style, laid, isSpaced), lists);
  const moved = renumbered(snapshot, site, laid.filter(({ depth, label }) => !depth && label).length, added);
  return { site, laid, insertion: added, outside, ...moved, edits: [added, ...removals(site), ...moved.edits] };
}

/** Word may put new paragraphs into a list of their own, which only their numbers show. */
export function misnumbered(before: Snapshot, { insertion: added, laid }: Plan, after: Snapshot): Problem[] {
  const start = locate(before, added.paragraph).index + Number(added.where === "after");
  const written = after.stories[0]!.paragraphs.slice(start, start + newParagraphs(added).length);
  const numbered = written.filter((each, i) => each.number && written[i - 1]?.mark !== "hidden");
  const wanted = laid.flatMap(({ list, label }) => (list && label) || []);
  const at = wanted.findIndex((label, i) => numbered[i]?.number !== label);
  if (at < 0) return [];
  const { id, text } = numbered[at] ?? written[0]!;
  const message = `This paragraph should be numbered “${wanted[at]}”. Check the numbering and the cross-references.`;
  return [{ message, quote: shorten(text), span: { paragraph: id, from: 0, to: text.length } }];
}
