import { groupBy } from "../../document/collections";
import { type Contract, passage, sectionsAt } from "../contract";
import { type Definition, termKey } from "../terms/definitions";
import { isPartOfAnother, type Slip } from "./slip";

const LOCAL = /\b(?:purposes? of|used in|in) this (?:sub-?)?(?:section|clause|paragraph|article|part|definition)\b/i;

/** Terms that are defined twice, or never used. */
export function termSlips(contract: Contract, definitions: readonly Definition[]): Slip[] {
  const text = ` ${contract.sentences.map((sentence) => termKey(sentence.text)).join(" ")} `;
  // Another document may be where its terms are used.
  const standsAlone = !isPartOfAnother(contract);
  return [...groupBy(definitions, ({ term }) => termKey(term))].flatMap(([key, same]) => {
    const slips = twice(contract, same);
    const { term, words, sentence } = same[0]!;
    const synonym = definitions.some(
      (other) =>
        other.sentence === sentence && termKey(other.term) !== key && Math.abs(other.words.from - words.from) < 50,
    );
    if (
      standsAlone &&
      !sentence.block.story &&
      !synonym &&
      !isCaption(same[0]!) &&
      !/[[\]_]/.test(term) &&
      !occursMore(text, ` ${key} `, same.length)
    ) {
      const message = `“${term}” is defined but never used.`;
      slips.push({ rule: "unused-term", severity: "warning", message, ...passage(contract, words) });
    }
    return slips;
  });
}

/** A party, or a figure, is often given a name only so that the reader can tell what it is. */
function isCaption({ form, term, sentence: { text } }: Definition): boolean {
  const lead = text.slice(0, text.indexOf(`"${term}`));
  return form === "label" && (/\bbetween\b/i.test(lead) || /[\d\]_%] ?\((?:the )?$/.test(lead.slice(-10)));
}

function occursMore(text: string, sought: string, times: number): boolean {
  let at = -1;
  for (let count = 0; count <= times; count++) if ((at = text.indexOf(sought, at + 1)) < 0) return false;
  return true;
}

/** A schedule may define a term anew, and so may a clause for itself. Alternatives in brackets may each define it. */
function twice(contract: Contract, same: readonly Definition[]): Slip[] {
  const full = same.filter(
    ({ form, sentence: { text, block } }) =>
      form !== "pointer" && !block.story && !LOCAL.test(text) && !/^\[|\]\W?$/.test(text),
  );
  const parts = groupBy(full, ({ from, term, form }) => {
    const schedule = sectionsAt(contract, from).find(({ kind }) => kind === "schedule");
    // A schedule may hold several forms, each of which names its parties.
    return `${schedule && form === "label" ? from : schedule?.from} ${form} ${term}`;
  });
  return [...parts.values()].flatMap(([first, ...others]) =>
    others
      .filter(({ sentence }) => !sentence.title && !first!.sentence.title && sentence.block !== first!.sentence.block)
      .slice(0, 1)
      .map(({ term, words }): Slip => ({
        rule: "defined-twice",
        severity: "warning",
        message: `“${term}” is already defined in ${first!.place}.`,
        ...passage(contract, words),
      })),
  );
}
