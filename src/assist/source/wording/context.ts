import type { Extent } from "../../../document/snapshot";
import type { Move } from "./align";
import { BREAK, isWord } from "./tokens";

/** How far the words around a place are the template's. */
export type Fit = "same" | "edited" | "lost";

/** An edit within so many words may have changed what a value stands for: `a month` to `a year`. */
const CLOSE = 3;
const FAR = 25;
const QUOTED = 14;

export function isEdit({ step, token }: Move): boolean {
  return step ? step.kind === "word" && !token && isWord(step.key) : isWord(token!.key);
}

export function isMatch({ step, token }: Move): boolean {
  return step?.kind === "word" && token !== undefined && isWord(token.key);
}

export function worstOf(...fits: readonly Fit[]): Fit {
  return fits.includes("lost") ? "lost" : fits.includes("edited") ? "edited" : "same";
}

/** Of the moves from `start` on, in one direction. A place that has no words on that side looks past its paragraph. */
export function fitFrom(moves: readonly Move[], start: number, direction: 1 | -1): Fit {
  let [words, crossed] = [0, false];
  for (let i = start; moves[i] && words < (crossed ? 2 : FAR); i += direction) {
    const move = moves[i]!;
    if (isEdit(move)) return words >= CLOSE || (crossed && direction > 0) ? "edited" : "lost";
    if (move.token?.key === BREAK || (move.step?.kind === "word" && move.token?.key === "." && words >= CLOSE)) {
      if (words) break;
      crossed = true;
    }
    if (isMatch(move) && crossed && direction > 0) break;
    words += Number(isMatch(move));
  }
  return "same";
}

/** The source's words at the moves from `first` to `last`, with some of their sentence. */
export function around(moves: readonly Move[], first: number, last: number): Extent | undefined {
  const inside = moves.slice(first, last + 1).flatMap(({ token }) => (token && token.key !== BREAK ? token : []));
  const side = (start: number, direction: 1 | -1, crosses: boolean): Extent[] => {
    const found: Extent[] = [];
    for (let i = start; moves[i] && found.length < QUOTED * 2; i += direction) {
      const { token, step } = moves[i]!;
      if (!token) continue;
      const stops = token.key === "." && step?.kind === "word";
      if (token.key === BREAK || (stops && direction < 0)) {
        if (!crosses || found.length > 1) break;
      } else found.push(token);
      if ((stops && direction > 0) || (found.length >= QUOTED && /^[,;]$/.test(token.key) && direction > 0)) break;
    }
    return found;
  };
  const [before, after] = [side(first - 1, -1, false), side(last + 1, 1, false)];
  const isAlone = !inside.length && !before.length && !after.length;
  const all = isAlone
    ? [...side(first - 1, -1, true).reverse(), ...side(last + 1, 1, true)]
    : [...before.reverse(), ...inside, ...after];
  return all[0] && { from: all[0].from, to: all.at(-1)!.to };
}

/** Whether it is clear where the blank at these moves ends. In `[A] and [B]` it is not, if either has an `and`. */
export function isFenced(moves: readonly Move[], first: number, last: number): boolean {
  const keysOf = (some: readonly Move[]): string => ` ${some.flatMap(({ token }) => token?.key ?? []).join(" ")} `;
  const isBlank = ({ step, token }: Move): boolean =>
    step?.kind === "blank" && !step.node.mark.box && token !== undefined;
  const own = keysOf(moves.slice(first, last + 1));
  const sides = [moves.slice(Math.max(0, first - 60), first).reverse(), moves.slice(last + 1, last + 61)];
  return sides.every((side, isAfter) => {
    const at = side.findIndex(isBlank);
    if (at < 0) return true;
    const inOrder = (some: Move[]): string => keysOf(isAfter ? some : some.reverse());
    const [fence, other] = [inOrder(side.slice(0, at)), inOrder(side.filter(({ step }) => step === side[at]!.step))];
    return fence !== "  " && !own.includes(fence) && !other.includes(fence);
  });
}
