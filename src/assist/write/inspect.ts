import type { Snapshot } from "../../document/snapshot";
import { readContract } from "../../review/contract";
import { proofread } from "../../review/proofread/proofread";
import type { Slip } from "../../review/proofread/slip";
import { fromSnapshot } from "../../review/text/source";
import { scan } from "../../template/scan";

/** What a first draft, once it is a document, still asks, and what a proofreader would mark in it. */
export interface Inspection {
  readonly questions: readonly string[];
  readonly slips: readonly Slip[];
}

export function inspect(snapshot: Snapshot): Inspection {
  return {
    questions: scan(snapshot).questions.map(({ label }) => label),
    slips: proofread(readContract(fromSnapshot(snapshot))),
  };
}
