import { boilerplateClauses } from "./clauses/boilerplate";
import type { Clause } from "./clauses/clause";
import { exampleClauses, type Examples } from "./clauses/examples";
import { trainedClauses } from "./clauses/trained";
import type { Contract } from "./contract";
import { type KeyTerms, keyTerms } from "./terms/key-terms";

export interface Understanding {
  readonly contract: Contract;
  readonly terms: KeyTerms;
  /** In the contract's order. One passage may be of several types. */
  readonly clauses: readonly Clause[];
}

export async function understand(contract: Contract, types: Examples = {}): Promise<Understanding> {
  const clauses = contract.english
    ? [...(await trainedClauses(contract)), ...boilerplateClauses(contract), ...exampleClauses(contract, types)]
    : [];
  return { contract, terms: keyTerms(contract), clauses: clauses.sort((a, b) => a.from - b.from) };
}
