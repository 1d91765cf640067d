import { diffChars } from "diff";
import type { Contract } from "../contract";
import { type Definition } from "../terms/definitions";
import { nameKey, namesIn } from "../terms/names";
import { partiesOf } from "../terms/parties";
import { type Slip, wordsAt } from "./slip";

const FORM = /(?:inc|corp|co|ltd|llc|llp|lp|plc|gmbh)$/;

/** Names that are nearly a party's: a letter or two apart, or with another legal form. */
export function nameSlips(contract: Contract, definitions: readonly Definition[]): Slip[] {
  const parties = partiesOf(contract, []).map(({ name }) => ({ name, key: nameKey(name) }));
  const known = new Set([...parties.map(({ key }) => key), ...definitions.map(({ term }) => nameKey(term))]);
  return contract.sentences.flatMap((sentence) =>
    (parties.length ? namesIn(sentence.text) : []).flatMap(({ text, from }): Slip[] => {
      const key = nameKey(text.replace(/'s?$/i, ""));
      const party = known.has(key) ? undefined : parties.find((each) => isNear(each.key, key));
      if (!party) return [];
      const message = `The party is first named “${party.name}”.`;
      return [{ rule: "party-name", severity: "warning", message, ...wordsAt(contract, sentence, from, text.length) }];
    }),
  );
}

function isNear(party: string, other: string): boolean {
  const [a, b] = [party.replace(FORM, ""), other.replace(FORM, "")];
  if (a === b) return a !== party && b !== other;
  if (a.length < 6 || a[0] !== b[0] || Math.abs(a.length - b.length) > 1 || (a === party) !== (b === other))
    return false;
  return diffChars(a, b, { maxEditLength: 2 }) !== undefined;
}
