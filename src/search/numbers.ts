import { groupBy } from "../document/collections";
import { type Contract, sectionsAt } from "../review/contract";
import { inDigits, pathOf } from "../review/proofread/references";
import type { Section } from "../review/text/outline";

const ATTACHMENT = /^(?:schedule|exhibit|annex|appendix|attachment|addendum)/i;
const tables = new WeakMap<Contract, Map<string, Section[]>>();

function keyOf(number: string): string {
  return inDigits(number).toLowerCase();
}

function tableOf(contract: Contract): Map<string, Section[]> {
  if (!tables.has(contract)) {
    const numbered = contract.outline.filter(({ number }) => number);
    const byPath = groupBy(numbered, (section) => pathOf(section).join(".").toLowerCase());
    tables.set(contract, new Map([...byPath, ...groupBy(numbered, ({ number }) => keyOf(number!))]));
  }
  return tables.get(contract)!;
}

/**
 * The part that `clause 7.2(a)` or `Schedule 2` names, when said at `at`: a schedule's own clause before the body's.
 * An item that is not in the outline stands in the text of its clause.
 */
export function sectionNamed(contract: Contract, word: string, number: string, at = 0): Section | undefined {
  if (ATTACHMENT.test(word)) return tableOf(contract).get(`${word} ${number.split("(")[0]}`.toLowerCase())?.[0];
  const scheduleAt = (at: number): Section | undefined =>
    sectionsAt(contract, at).find(({ kind }) => kind === "schedule");
  const sections = tableOf(contract).get(keyOf(number));
  if (!sections)
    return number.endsWith(")") ? sectionNamed(contract, word, number.replace(/\(?[^(]*$/, ""), at) : undefined;
  const here = scheduleAt(at);
  const near = sections.slice(0, 50).filter(({ from }) => scheduleAt(from) === here);
  // An entry in a table of contents has the number too, but no text.
  return (near.length ? near : sections).reduce((best, each) =>
    best.to - best.from < 100 && each.to - each.from > best.to - best.from ? each : best,
  );
}
