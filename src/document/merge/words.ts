import { commonItems } from "../common";
import type { Format, Replace } from "../edit";
import { contains, type Extent, type Look } from "../snapshot";
import type { Line } from "./tree";
import type { Holder, Token, Version } from "./version";

/** Tokens of the old line, and those that the new one has in their place. */
interface Stretch {
  readonly old: readonly Token[];
  readonly next: readonly Token[];
  readonly was: Extent;
  readonly is: Extent;
  readonly isSame: boolean;
}

export interface Change extends Stretch {
  /** How to write it as text. Without this, it has to be brought over from the new version. */
  readonly plain?: Pick<Replace, "format" | "tag" | "checked"> & { readonly isInside: boolean };
}

export interface Comparison {
  readonly changes: readonly Change[];
  readonly kept: readonly (readonly [Token, Token])[];
}

/** Notes, pictures, page breaks, and symbols that only their own markup can make. */
const NOT_PLAIN = /[\u0002\ufffc\f\u00ad\u2011\uf000-\uf0ff]/;

/** What makes one line of the other, in whole words and whole answers. */
export function compareWords(old: Version, oldLine: Line, next: Version, nextLine: Line): Comparison {
  const tokens = [old.tokens(oldLine), next.tokens(nextLine)] as const;
  const holders = [old.holdersIn(oldLine), next.holdersIn(nextLine)] as const;
  const waiting = stretches(...tokens).reverse();
  const done: Change[] = [];
  const cuts = (edge: "from" | "to", { was, is }: Stretch): boolean =>
    [was, is].some((extent, side) => holders[side]!.some(({ from, to }) => from < extent[edge] && extent[edge] < to));
  const isFree = (stretch: Stretch | undefined): boolean =>
    stretch?.old.every((token) => !token.holders.length && !NOT_PLAIN.test(oldLine.text[token.from]!)) === true;

  for (let stretch = waiting.pop(); stretch; stretch = waiting.pop()) {
    for (;;) {
      const before = done.at(-1)?.old.at(-1);
      const plain: Change["plain"] = stretch.isSame ? undefined : plainly(stretch, before, nextLine.text);
      // New words beside a control or field would land in it, so they take the place of a neighbour.
      const clings = !stretch.old.length && (before ?? waiting.at(-1)?.old[0])?.holders.length;
      if (stretch.isSame || !stretch.next.length || plain?.isInside) done.push({ ...stretch, plain });
      else if (cuts("from", stretch) || (clings && done.length && !isFree(waiting.at(-1)))) {
        stretch = joined(done.pop()!, stretch);
        continue;
      } else if (cuts("to", stretch) || clings) {
        stretch = joined(stretch, waiting.pop()!);
        continue;
      } else done.push({ ...stretch, plain });
      break;
    }
  }
  return {
    changes: done.filter(({ isSame }) => !isSame),
    kept: done.filter(({ isSame }) => isSame).map((each) => [each.old[0]!, each.next[0]!]),
  };
}

/** Each token that stays is a stretch of its own. */
function stretches(old: readonly Token[], next: readonly Token[]): Stretch[] {
  const found: Stretch[] = [];
  let [i, j] = [0, 0];
  const take = (olds: number, nexts: number, isSame: boolean): Stretch => {
    const extent = (tokens: readonly Token[], start: number, count: number): Extent => {
      const from = tokens[start - 1]?.to ?? 0;
      return { from, to: count ? tokens[start + count - 1]!.to : from };
    };
    const [was, is] = [extent(old, i, olds), extent(next, j, nexts)];
    return { old: old.slice(i, (i += olds)), next: next.slice(j, (j += nexts)), was, is, isSame };
  };
  const differUpTo = (x: number, y: number): void => {
    if (i < x || j < y) found.push(take(x - i, y - j, false));
  };
  for (const [x, y] of commonItems(
    old.map(({ key }) => key),
    next.map(({ key }) => key),
  )) {
    differUpTo(x, y);
    found.push(take(1, 1, true));
  }
  differUpTo(old.length, next.length);
  return found;
}

function joined(a: Stretch, b: Stretch): Stretch {
  return {
    old: [...a.old, ...b.old],
    next: [...a.next, ...b.next],
    was: { from: a.was.from, to: b.was.to },
    is: { from: a.is.from, to: b.is.to },
    isSame: false,
  };
}

/** New text takes the look of the first character that it replaces, or of the one before it. */
function plainly({ old, next, was, is }: Stretch, before: Token | undefined, text: string): Change["plain"] {
  const [model, first] = [old[0] ?? before, next[0]];
  if (!model || !first || first.texture === undefined || NOT_PLAIN.test(text.slice(is.from, is.to))) return undefined;
  const names = (holders: readonly Holder[]): string => holders.map(({ key }) => key).join();
  const isEven = next.every(
    (token) =>
      token.texture === first.texture &&
      JSON.stringify(token.look) === JSON.stringify(first.look) &&
      token.holders.length === first.holders.length &&
      first.holders.every((holder) => contains(holder, token)) &&
      (!token.answer || next.length === 1),
  );
  if (!isEven || first.holders.some(({ control }) => control?.prompt)) return undefined;

  const isInside =
    old.length > 0 &&
    first.holders.length > 0 &&
    names(model.holders) === names(first.holders) &&
    model.holders.every((holder) => contains(holder, was));
  const isBare = first.holders.every(({ control }) => control && control.tag === first.answer?.tag.tag);
  // A prompt has a style of its own, which the host leaves behind.
  const isPrompt = isInside && model.holders.some(({ control }) => control?.prompt);
  if (
    !(isInside || isBare) ||
    (!isPrompt &&
      (model.texture !== first.texture || (first.look.shading && first.look.shading !== model.look.shading)))
  )
    return undefined;
  const box = isInside ? first.holders.find(({ isCheckbox }) => isCheckbox) : undefined;
  return {
    isInside,
    format: isPrompt
      ? formatBetween({ highlight: model.look.highlight }, { highlight: first.look.highlight })
      : formatBetween(model.look, first.look),
    tag: first.answer?.tag,
    checked: box && (box.control?.box?.checked ?? text[is.from] === "☒"),
  };
}

export function formatBetween(old: Look, next: Look): Format | undefined {
  const format: Format = {
    ...(old.highlight !== next.highlight && { highlight: next.highlight ?? null }),
    ...(old.shading && !next.shading && { shading: null }),
    ...(old.color !== next.color && { color: next.color ?? null }),
    ...(Boolean(old.italic) !== Boolean(next.italic) && { italic: Boolean(next.italic) }),
  };
  return Object.keys(format).length ? format : undefined;
}
