import { contains } from "../../../document/snapshot";
import type { Contract } from "../../../review/contract";
import { keyTerms } from "../../../review/terms/key-terms";
import type { Party } from "../../../review/terms/parties";
import { type Fact, factsOf } from "./facts";
import { withLinesApart } from "./lines";
import { type Layout, layoutOf } from "./pairs";
import { describedIn, partyPairs, unfolded } from "./parties";
import { definedIn, lawIn, saidIn } from "./sentences";

/** All that a text says which could answer a question, whatever the template. */
export interface Stated extends Omit<Layout, "headers"> {
  readonly contract: Contract;
  readonly facts: readonly Fact[];
  readonly parties: readonly Party[];
  /** It is a contract or the like, in which a few common words prove nothing. */
  readonly isLong: boolean;
}

const LONG = 12_000;

export function statedIn(given: Contract): Stated {
  const contract = withLinesApart(given);
  const isLong = contract.text.length > LONG;
  const terms = keyTerms(contract);
  const layout = layoutOf(given);
  const labelled = [...layout.pairs.flatMap(unfolded), ...definedIn(contract, terms), ...partyPairs(contract, terms)];
  const said = isLong ? [] : saidIn(contract, labelled).flatMap(unfolded);
  const named = [...labelled, ...said];
  const pairs = [...named, ...(isLong ? [] : describedIn(contract, named)), ...lawIn(contract, terms, isLong)];
  const facts = factsOf(contract, named, terms, isLong).filter(
    (fact) => !layout.headers.some((line) => contains(line, fact.figure ?? fact)),
  );
  return { contract, pairs, records: layout.records, lists: layout.lists, facts, parties: terms.parties, isLong };
}
