import { type Contract, type Passage, passage } from "../contract";
import { loadNetwork, type StoredNetwork } from "../learned/network";
import { chances, evidenceOf, POINT_IDS, readingsOf, SIDES } from "./evidence";

interface Weights {
  readonly network: StoredNetwork;
  readonly verdicts: readonly (readonly (readonly number[])[])[];
}

export type Verdict = "met" | "contradicted" | "absent" | "unsure";

export interface Judgement {
  readonly verdict: Verdict;
  readonly confidence: number;
  readonly passage?: Passage;
}

/** With no verdict as likely as this, the answer is that we could not tell. */
const LEAST = 0.45;

/** What the contract says on each point of the NDA checklist. */
export async function judgePoints(contract: Contract): Promise<Map<string, Judgement>> {
  const { network, verdicts } = (await import("./weights.json")).default as Weights;
  const score = loadNetwork(network);
  const readings = readingsOf(contract);
  const evidence = evidenceOf(
    readings,
    readings.map(({ features }) => score(features)),
  );
  return new Map(
    evidence.map(({ sentences, inputs }, point) => {
      const predicted = chances(verdicts[point]!, inputs);
      const chance = Math.max(...predicted);
      const verdict = chance < LEAST ? "unsure" : (SIDES[predicted.indexOf(chance)] ?? "absent");
      const sentence = verdict === "absent" ? undefined : sentences[predicted[0]! >= predicted[1]! ? 0 : 1];
      const judgement: Judgement = {
        verdict: sentence || verdict === "unsure" ? verdict : "absent",
        confidence: Number(chance.toFixed(2)),
        passage: sentence && passage(contract, sentence),
      };
      return [POINT_IDS[point]!, judgement];
    }),
  );
}
