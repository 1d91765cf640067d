import type { Edit, InsertBlocks } from "../../document/edit";
import type { Problem } from "../../document/host";
import { locate, type Snapshot } from "../../document/snapshot";
import { followReferences } from "../../template/references/follow";
import { type Clause, textOf } from "./clause";
import { insertion, removals } from "./edits";
import { HouseStyle } from "./house-style";
import { type Laid, layOut } from "./layout";
import { type Place, type Site, siteOf } from "./place";
import { withReferences } from "./references";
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
  const moved = renumbered(snapshot, site, laid, added);
  return { site, laid, insertion: added, outside, ...moved, edits: [added, ...removals(site), ...moved.edits] };
}

/** Keeps the document's references true where later clauses get new numbers. */
function renumbered(
  snapshot: Snapshot,
  site: Site,
  laid: readonly Laid[],
  added: InsertBlocks,
): Pick<Plan, "edits" | "notices"> {
  const { peer, replaced } = site;
  if (peer?.kind !== "number") return { edits: [], notices: [] };
  const peers = laid.filter(
    ({ depth, label, part }) => !depth && label && part.kind !== "grid" && textOf(part.words) !== undefined,
  );
  // A reference to the clause that is replaced now means its successor, so that one counts as staying.
  const blocks = peers.slice(Number(replaced.length > 0)).map(() => ({ model: peer.line.id, takes: [] }));
  const { paragraph } = locate(snapshot, replaced.length ? peer.line.id : added.paragraph);
  const copies = {
    kind: "insertBlocks",
    paragraph: paragraph.id,
    expect: paragraph.text,
    where: replaced.length ? "after" : added.where,
    blocks,
  } as const;
  const gone = removals(site).filter((edit) => "paragraph" in edit && edit.paragraph !== peer.line.id);
  const { edits, lost, notices } = followReferences(snapshot, [copies, ...gone]);
  return { edits: edits.filter((edit) => "span" in edit), notices: [...lost, ...notices] };
}
