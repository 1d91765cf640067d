import type { Judged } from "./alternatives";
import { bodyOf } from "./reading";

const FIRST_ITEM = new Map([
  ["(i)", "(ii)"],
  ["(a)", "(b)"],
  ["(A)", "(B)"],
  ["(1)", "(2)"],
  ["(x)", "(y)"],
]);

/** Finds brackets that only follow a neighbour's fate, and deserve no question: `[(i)]`, `[T][t]he`, `[; or][.]`, and the label of an optional row. */
export function findFollowers(siblings: readonly Judged[]): void {
  for (const { mark, reading, index, fixed } of siblings) {
    if (fixed) continue;
    const { flow, words } = reading;
    const second = FIRST_ITEM.get(words);
    if (second && mark.kind === "optional") {
      const end = flow.lineAt(mark.from).to;
      const leader = siblings
        .slice(index + 1, index + 8)
        .find((other) => other.mark.from < end && other.reading.words.slice(0, 20).includes(second));
      if (leader?.mark.kind === "optional") mark.follows = { mark: leader.mark, opposite: false };
    }

    const partner = siblings[index + 1];
    const [own, next] = [reading.paragraph.cell, partner?.reading.paragraph.cell];
    const labelsRow =
      own?.column === 0 &&
      own.row === next?.row &&
      next.column > 0 &&
      reading.alone &&
      partner!.reading.alone &&
      !mark.set;
    if (
      labelsRow &&
      partner!.mark.kind === "optional" &&
      (mark.kind === "optional" || mark.name === words) &&
      reading.count <= 6
    ) {
      Object.assign(mark, {
        kind: "optional",
        name: undefined,
        bodies: [bodyOf(reading)],
        follows: { mark: partner!.mark, opposite: false },
      });
    }

    if (mark.set?.length !== 2 || mark.set[1] !== partner?.mark) continue;
    const pair = [words, partner!.reading.words] as const;
    const isCase = pair[0] !== pair[1] && pair[0].toLowerCase() === pair[1].toLowerCase();
    const ending = pair.indexOf(".");
    const leader = isCase ? siblings[index - 1] : ending >= 0 ? siblings[index + 2] : undefined;
    if (leader?.mark.kind !== "optional") continue;
    const gap = isCase
      ? flow.text.slice(leader.mark.to, mark.from)
      : flow.text.slice(partner!.mark.to, leader.mark.from);
    if (/[\p{L}\p{N}]/u.test(gap) || (isCase && /\.$/.test(leader.reading.words))) continue;
    // The capital letter and the full stop are for when the neighbour goes.
    const without = isCase ? Number(/^\p{Ll}/u.test(words)) : ending;
    for (const [i, member] of mark.set.entries()) member.follows = { mark: leader.mark, opposite: i === without };
  }
}
