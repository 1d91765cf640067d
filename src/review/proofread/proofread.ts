import type { Contract } from "../contract";
import { definitionsOf } from "../terms/definitions";
import { termSlips } from "./defined-terms";
import { numberSlips } from "./numbers";
import { nameSlips } from "./party-names";
import { referenceSlips } from "./references";
import type { Slip } from "./slip";
import { undefinedTerms } from "./undefined-terms";

/** Slips of drafting, in the contract's order. Leftover marks and notes are the template engine's to find. */
export function proofread(contract: Contract): Slip[] {
  if (!contract.english) return [];
  const definitions = definitionsOf(contract);
  return [
    ...termSlips(contract, definitions),
    ...undefinedTerms(contract, definitions),
    ...referenceSlips(contract),
    ...numberSlips(contract),
    ...nameSlips(contract, definitions),
  ].sort((a, b) => a.from - b.from);
}
