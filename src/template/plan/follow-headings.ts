import type { Extent } from "../../document/snapshot";
import { contentsOf, isComparable } from "../contents";
import { type Canvas, Fate } from "./canvas";
import { LEFTOVER } from "./paragraphs";

/** Makes the same changes in a table of contents as in its headings. */
export function followHeadings(canvas: Canvas): void {
  const { flow } = canvas;
  const letters = ({ from, to }: Extent): number[] =>
    Array.from({ length: to - from }, (_, i) => from + i).filter((at) => isComparable(flow.text[at]!));
  const spell = (places: readonly number[]): string => places.map((at) => flow.text[at]!.toLowerCase()[0]).join("");

  for (const { line, title, heading } of contentsOf(flow)) {
    if (!heading || !canvas.has(heading, (fate) => fate !== Fate.Stays)) continue;
    const rest = canvas.result(heading);
    const isOnlyNumber = LEFTOVER.test(rest) && !canvas.has(heading, (fate) => fate === Fate.Replaced);
    if (isOnlyNumber || !/[\p{L}\p{N}]/u.test(rest)) {
      canvas.cut(line, Fate.Cut);
      continue;
    }
    const [copy, original] = [
      letters(title),
      letters({ from: heading.from, to: Math.min(heading.to, heading.from + 400) }),
    ];
    const offset = spell(original).indexOf(spell(copy));
    if (offset < 0) continue;
    for (let i = 0; i < copy.length; i++) {
      const start = i;
      const write = canvas.writes.get(original[offset + i]!);
      const isSame = (n: number): boolean =>
        n < copy.length && (write ? original[offset + n]! < write.to : canvas.isCut(original[offset + n]!));
      if (!isSame(i)) continue;
      while (isSame(i + 1)) i++;
      const extent = { from: copy[start]!, to: copy[i]! + 1 };
      if (write) canvas.write({ ...extent, text: write.text.replace(/[\t\v]/g, " "), format: write.format });
      else canvas.cut(extent, Fate.Cut);
    }
  }
}
