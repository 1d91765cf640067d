import { difference, type Token, tokensOf } from "../../review/redline/words";
import { quotedLike, withoutMarkdown } from "../write/tidy";

const plain = (token: Token): Token => ({
  ...token,
  key: token.key
    .replace(/\u00ad/g, "")
    .replace(/[^\S\n]/g, " ")
    .replace(/[“”„]/g, '"')
    .replace(/[‘’]/g, "'")
    .replace(/[\u2010-\u2015]/g, "-"),
});

/**
 * A model's new version of `old`, without the changes that nobody asked for: Markdown, quotation marks around it all,
 * and other quotation marks, dashes or spaces among the words that stay. New words are quoted as in `contract`.
 */
export function fitted(old: string, reply: string, contract: string): string {
  let next = (withoutMarkdown(old) === old ? withoutMarkdown(reply) : reply).trim();
  if (!/^\s*["“]/.test(old)) next = next.replace(/^["“]([^"“”]*)["”]$/, "$1");
  if (!next) return "";
  if (!/\n\s*\n/.test(old)) next = next.replace(/(?<!\s)[^\S\n]*\n\s*\n/g, "\n");
  next = quotedLike(contract, /^\s*/.exec(old)![0] + next + old.slice(old.trimEnd().length));
  const { changes } = difference(tokensOf(old).map(plain), tokensOf(next).map(plain), [old.length, next.length]);
  const pieces = changes.map(({ was, is }, i) => {
    const [struck, added] = [old.slice(was.from, was.to), next.slice(is.from, is.to)];
    const isSpacing = /^[^\S\n]+$/.test(struck + added) && (!added || Boolean(struck));
    const joinsWords = !added && /\S/.test(old[was.from - 1] ?? "") && /\S/.test(old[was.to] ?? "");
    return old.slice(changes[i - 1]?.was.to ?? 0, was.from) + (isSpacing && !joinsWords ? struck : added);
  });
  return pieces.join("") + old.slice(changes.at(-1)?.was.to ?? 0);
}

const SKIPS = /\.{3}|…|[[(][^[\]()]*\b(?:unchanged|remainder|rest of|as before|omitted)\b[^[\]()]*[\])]/gi;

/** Whether the model has stood in for words with dots or a remark, so that its redline would strike them. */
export function skipsWords(old: string, next: string): boolean {
  return (next.match(SKIPS)?.length ?? 0) > (old.match(SKIPS)?.length ?? 0);
}
