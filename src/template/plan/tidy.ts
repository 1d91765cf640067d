import { NOTE } from "../../document/snapshot";
import { wordCount } from "../vocabulary";
import { type Canvas, Fate, isLawyers } from "./canvas";

/** The characters that stay on one side of a cut, nearest first. An answer reads as `x`, a paragraph's edge as `\n`. */
interface Side {
  readonly text: string;
  readonly places: readonly number[];
}

const SIDE_LENGTH = 24;

/**
 * Closes up the text around each cut: no double space, stray comma or empty parentheses. It takes away only spaces
 * and punctuation that the cut left touching, and adds nothing. Cyan conditions tidy only spaces.
 */
export function tidy(canvas: Canvas): void {
  for (const seam of canvas.seams()) {
    const lawyers = canvas.has(seam, isLawyers);
    if (!lawyers && !canvas.has(seam, (fate) => fate === Fate.Cyan)) continue;
    const words = canvas.flow
      .slice(seam)
      .replace(/[[\]\u0002]/g, "")
      .trim();
    const dropped = canvas.has(seam, (fate) => fate === Fate.Dropped) ? words : undefined;
    // A whole paragraph that goes leaves its neighbours as they were.
    if (canvas.flow.text[seam.to - 1] === "\n" && (seam.from === 0 || canvas.flow.text[seam.from - 1] === "\n"))
      continue;
    for (let round = 0; round < 4; round++) {
      const [left, right] = [side(canvas, seam.from - 1, -1), side(canvas, seam.to, 1)];
      if (!round && dropped && strandsComma(left.text, right.text, dropped))
        cutAt(canvas, [left.places[left.text.indexOf(",")]!]);
      const [fromLeft, fromRight] = surplus(left.text, right.text, words !== "" || round > 0, lawyers);
      if (!fromLeft && !fromRight) break;
      cutAt(canvas, [...left.places.slice(0, fromLeft), ...right.places.slice(0, fromRight)]);
    }
  }
}

function cutAt(canvas: Canvas, places: readonly number[]): void {
  for (const at of places) canvas.cut({ from: at, to: at + 1 });
}

function side(canvas: Canvas, start: number, step: 1 | -1): Side {
  let text = "";
  const places: number[] = [];
  for (let at = start; text.length < SIDE_LENGTH && !text.endsWith("\n"); at += step) {
    const char = canvas.flow.text[at] ?? "\n";
    if (canvas.isCut(at) || (char === NOTE && step === 1)) continue;
    text += canvas.fate(at) === Fate.Replaced ? "x" : char === "\u00a0" ? " " : char;
    places.push(at);
  }
  return { text, places };
}

const PAIRS = new Map([
  ["(", ")"],
  ["“", "”"],
]);

/** How many characters to take from the left (which reads backwards) and from the right. */
function surplus(left: string, right: string, hadWords: boolean, lawyers: boolean): [number, number] {
  const [leftSpaces, rightSpaces] = [left, right].map((text) => /^ */.exec(text)![0].length) as [number, number];
  const [before = "", after = ""] = [left[leftSpaces], right[rightSpaces]];

  if (leftSpaces && rightSpaces) return [leftSpaces - 1, rightSpaces];
  if (/[\n\t\v]/.test(before) && rightSpaces && hadWords) return [0, rightSpaces];
  if (/[\n\v]/.test(after) && leftSpaces && hadWords) return [leftSpaces, 0];
  if (!lawyers) return [/[,.]/.test(after) && before !== "\n" && !/^\.(?:\d|\.)/.test(right) ? leftSpaces : 0, 0];
  if (/[,.)”]/.test(after) || (/[;:]/.test(after) && left[0] === " ")) {
    if (leftSpaces && before !== "\n" && !/^\.(?:\d|\.)/.test(right)) return [leftSpaces, 0];
  }
  if (/[(“]/.test(before) && rightSpaces) return [0, rightSpaces];
  if (!hadWords) return [0, 0];

  if (PAIRS.get(before) === after) return [leftSpaces + 1, rightSpaces + 1];
  if (/[,;]/.test(after) && /[\n\t(,;:]/.test(before))
    return before === "," && after === ";" ? [leftSpaces + 1, 0] : [0, rightSpaces + 1];
  if (/[,;]/.test(before) && /[.)]/.test(after)) return [leftSpaces + 1, 0];
  if (before === "." && after === "." && right[rightSpaces + 1] !== "." && left[leftSpaces + 1] !== ".")
    return [0, rightSpaces + 1];
  return [0, 0];
}

/** The comma before a dropped item of a list: `annual, quarterly, [and monthly] accounts`, `A, [B] and C`. */
function strandsComma(left: string, right: string, dropped: string): boolean {
  if (!/^ +,/.test(left) || /^[,;]|[,;]$/.test(dropped) || wordCount(dropped) > 4) return false;
  const wasLast = /^(?:and|or) \S/.test(dropped);
  return wasLast ? /^ *\p{L}/u.test(right) : /^ *(?:and|or) /.test(right);
}
