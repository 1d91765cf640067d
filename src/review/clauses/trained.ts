import { type Contract, rated } from "../contract";
import { loadNetwork, type StoredNetwork } from "../learned/network";
import { probability, type Tree } from "../learned/trees";
import { candidatesOf, readingsOf } from "./candidates";
import type { Clause } from "./clause";

interface Weights {
  readonly threshold: number;
  readonly network: StoredNetwork;
  readonly trees: readonly Tree[];
}

const LEAST = 0.1;

let loading: Promise<Weights & { readonly score: ReturnType<typeof loadNetwork> }> | undefined;

/** The clauses of CUAD's types. */
export async function trainedClauses(contract: Contract): Promise<Clause[]> {
  loading ??= import("./weights.json").then(
    (file) => {
      const weights = file.default as unknown as Weights;
      return { ...weights, score: loadNetwork(weights.network) };
    },
    (error: unknown) => {
      // A browser may have been offline.
      loading = undefined;
      throw error;
    },
  );
  const { threshold, trees, score } = await loading;
  const readings = readingsOf(contract);
  const scores = readings.map(({ features }) => score(features));
  return candidatesOf(contract, readings, scores).flatMap(({ type, sentence, inputs }) => {
    const chance = probability(trees, inputs);
    if (chance < LEAST) return [];
    return { type, doubtful: chance < threshold, ...rated(contract, sentence, Number(chance.toFixed(2))) };
  });
}
