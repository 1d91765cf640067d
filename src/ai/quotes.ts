import { type Extent, NOTE, OBJECT } from "../document/snapshot";

const UNSEEN = new RegExp(`[${NOTE}${OBJECT}\u00ad\u200b\ufeff]`);

/** Models straighten quotation marks and dashes, and join lines. Letters, their case and digits must be exact. */
function plain(char: string): string {
  if (char > " " && char <= "~") return char;
  if (UNSEEN.test(char)) return "";
  if (/\s/.test(char)) return " ";
  if (/[“”„‟]/.test(char)) return '"';
  if (/[‘’‚‛]/.test(char)) return "'";
  return /[\u2010-\u2015]/.test(char) ? "-" : char;
}

function flatten(text: string): { flat: string; origins: number[] } {
  const chars: string[] = [];
  const origins: number[] = [];
  for (let i = 0; i < text.length; i++) {
    const char = plain(text[i]!);
    if (!char || (char === " " && chars.at(-1) === " ")) continue;
    chars.push(char);
    origins.push(i);
  }
  return { flat: chars.join(""), origins };
}

/** Whether a word or a number goes on across `at`. */
function splits(text: string, at: number): boolean {
  const [before, after] = [text.slice(Math.max(0, at - 2), at), text.slice(at, at + 2)];
  return (
    (/[\p{sc=Latin}\d]$/u.test(before) && /^[\p{sc=Latin}\d]/u.test(after)) ||
    (/\d$/.test(before) && /^[.,]\d/.test(after)) ||
    (/\d[.,]$/.test(before) && /^\d/.test(after))
  );
}

/** Each place where `text` has a model's quote, as whole words: “$5,000” is no quote from “$5,000,000”. */
export function quoteFinder(text: string): (quote: string) => Extent[] {
  const { flat, origins } = flatten(text);
  return (quote) => {
    const sought = flatten(quote).flat.trim();
    if (!/[\p{L}\p{N}]/u.test(sought)) return [];
    const found: Extent[] = [];
    for (let at = flat.indexOf(sought); at >= 0; at = flat.indexOf(sought, at + 1)) {
      const end = at + sought.length;
      if (!splits(flat, at) && !splits(flat, end)) found.push({ from: origins[at]!, to: origins[end - 1]! + 1 });
    }
    return found;
  };
}
