import { sameCell } from "../../document/snapshot";
import { UNIT } from "../vocabulary";
import { extentOf } from "../flow";
import type { Mark } from "../model";
import type { Finder } from "./finder";

/** The private-use characters are Wingdings' boxes. */
const BOX =
  /[☐☑☒□\uf0a8\uf06f\uf071\uf0fe\uf0fd]|\[(?:[ \u00a0]{1,6}|[ \u00a0]{0,3}[xX✓✔][ \u00a0]{0,3})\]|\((?: {1,6}| {1,3}[xX] {1,3})\)/g;
const TICKED = /[xX✓✔☑☒\uf0fe\uf0fd]/;
const STARTS_WITH_UNIT = new RegExp(`^\\s*(?:%|(?:${UNIT})\\b)`, "i");

/** Typed checkboxes. Neighbouring round ones, `( x )`, are one choice. */
export function findCheckboxes(finder: Finder): void {
  const { flow, text } = finder;
  let round: Mark[] = [];
  for (const match of text.matchAll(BOX)) {
    const extent = extentOf(match);
    const [box] = match;
    const after = flow.after(extent.to);
    if (box.length > 1 || box === "□") {
      const opensItem = /(?:^|\t|\v)\s*$/.test(flow.before(extent.from));
      const labelled = /^\s*\t\s*\S/.test(after) || (/^ ?\s*[\p{L}{]/u.test(after) && !STARTS_WITH_UNIT.test(after));
      const ofPair = /^\s*(?:yes|no)\b(?!\.)/i.test(after);
      const runsOn =
        /^ *(?:\p{Ll}|shall|will)/u.test(after) &&
        !flow.neighbours(flow.lineAt(extent.from), -1, 1).some(isItem) &&
        !flow.neighbours(flow.lineAt(extent.from), 1, 1).some(isItem);
      if (!ofPair && (!opensItem || !labelled || runsOn)) continue;
    }
    const ticked = TICKED.test(box);
    const on = ticked
      ? box
      : box.length === 1
        ? "☒"
        : box.length === 3
          ? `${box[0]}x${box[2]}`
          : `${box[0]} x ${box.at(-1)}`;
    const off = !ticked ? box : box.length === 1 ? "☐" : box.replace(TICKED, " ");
    const mark = finder.add(extent, {
      form: "box",
      kind: "value",
      type: "boolean",
      proposed: ticked,
      box: { on, off },
    });
    if (box[0] !== "(") continue;
    if (!round.length || !isSameGroup(round.at(-1)!, mark)) round = [];
    round.push(mark);
    if (round.length > 1) for (const member of round) member.set = round;
  }
}

function isItem({ paragraph }: { paragraph: { text: string } }): boolean {
  return /^\s*[[(□][ xX]*[\])]?\s/.test(paragraph.text);
}

function isSameGroup(previous: Mark, next: Mark): boolean {
  const { flow } = next;
  const between = flow.linesOf({ from: previous.from, to: next.to });
  const [first, last] = [between[0]!.paragraph, between.at(-1)!.paragraph];
  const others = between.slice(1, -1).filter(({ paragraph }) => paragraph.text.trim());
  return (
    sameCell(first, last) &&
    others.length <= (first.cell ? 3 : 0) &&
    !others.some(({ paragraph }) => /^\s*\[\s*\p{L}{2}/u.test(paragraph.text))
  );
}
