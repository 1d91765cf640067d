import { type Extent, LINE_BREAK, type Snapshot } from "../../document/snapshot";
import { readContract, spansOf } from "../contract";
import { type Finding, review, type Review } from "../playbook/review";
import { type Revision, revisionsIn, revisionsOf } from "../redline/revisions";
import { fromParagraphs, fromSnapshot, type Source } from "../text/source";

export interface FindingChanges {
  /** The new version meets their rules. */
  readonly fixed: readonly Finding[];
  readonly added: readonly Finding[];
}

/** How two versions fare against one playbook. A finding that has only become doubtful, or stopped being so, is not fixed. */
export function changedFindings(old: Review, next: Review): FindingChanges {
  const of = ({ findings }: Review, { rule }: Finding): Finding | undefined =>
    findings.find((each) => each.rule.id === rule.id);
  return {
    fixed: old.findings.filter((finding) => !of(next, finding)),
    added: next.findings.filter((finding) => of(old, finding)?.verdict !== finding.verdict),
  };
}

export function authorsOf(snapshot: Snapshot): string[] {
  return [...new Set(revisionsOf(snapshot).map(({ author }) => author))];
}

/** The findings that lie in an author's tracked changes, or that the contract did not have before them. */
export async function findingsInChanges(
  whole: Review,
  snapshot: Snapshot,
  author: string,
  party: string | undefined,
): Promise<Finding[]> {
  const revisions = revisionsOf(snapshot).filter((revision) => revision.author === author);
  const before = readContract(withoutRevisions(snapshot, revisions));
  // The changes may be what names the party.
  const earlier = await review(before, whole.playbook, party).catch(() => review(before, whole.playbook));
  const { added } = changedFindings(earlier, whole);
  const isTouched = touchedBy(author, snapshot, whole.contract);
  // Only a model can tell whether the changes break a rule in plain language.
  return whole.findings.filter(
    (finding) => added.includes(finding) || finding.rule.text || (finding.passage && isTouched(finding.passage)),
  );
}

/** Whether a passage holds one of an author's tracked changes. */
export function touchedBy(author: string, snapshot: Snapshot, source: Source): (passage: Extent) => boolean {
  const revisions = revisionsOf(snapshot).filter((revision) => revision.author === author);
  return (passage) => spansOf(source, passage).some((span) => revisionsIn(revisions, span).length);
}

function withoutRevisions(snapshot: Snapshot, revisions: readonly Revision[]): Source {
  const { blocks, text } = fromSnapshot(snapshot);
  return fromParagraphs(
    blocks.map(({ from, to, paragraph, ...block }) => {
      let [words, at] = ["", from];
      for (const { kind, span, text: own } of revisions.filter((each) => each.span.paragraph === paragraph!.id)) {
        // A deleted paragraph lies at the edge of its neighbour.
        const struck = kind === "deletion" ? own.replaceAll(LINE_BREAK, "\n") + (/[.;:]$/.test(own) ? " " : "") : "";
        words += text.slice(at, from + span.from) + struck;
        at = Math.max(at, from + span.to);
      }
      return { ...block, text: words + text.slice(at, to) };
    }),
  );
}
