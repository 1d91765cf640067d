import type { Problem } from "../../document/host";
import type { Snapshot } from "../../document/snapshot";
import { readContract, spansOf } from "../../review/contract";
import { authorsOf, findingsInChanges } from "../../review/decide/versions";
import { defaultPlaybook } from "../../review/playbook/built-in";
import type { Playbook } from "../../review/playbook/format";
import { review, type Review } from "../../review/playbook/review";
import { proofread } from "../../review/proofread/proofread";
import { fromSnapshot } from "../../review/text/source";
import { check } from "../../template/check";
import { scan } from "../../template/scan";

/** What the reviewer has chosen. */
export interface Brief {
  /** Without one, a playbook that takes no side. */
  readonly playbook?: Playbook;
  readonly party?: string;
  /** Only this person's tracked changes are to be reviewed. */
  readonly author?: string;
}

export interface Analysis {
  readonly snapshot: Snapshot;
  readonly review: Review;
  /** Slips of drafting, and leftover marks and notes. */
  readonly slips: readonly Problem[];
  /** Of the tracked changes. */
  readonly authors: readonly string[];
}

export async function analyse(snapshot: Snapshot, { playbook, party, author }: Brief): Promise<Analysis> {
  const contract = readContract(fromSnapshot(snapshot));
  const whole = await review(contract, playbook ?? defaultPlaybook(contract), party);
  const findings = author === undefined ? whole.findings : await findingsInChanges(whole, snapshot, author, party);
  const slips = [
    ...proofread(contract).map((slip) => ({ ...slip, span: spansOf(contract, slip)[0] })),
    ...check(scan(snapshot)),
  ];
  return { snapshot, review: { ...whole, findings }, slips, authors: authorsOf(snapshot) };
}
