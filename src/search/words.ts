import { stemmer } from "stemmer";

/** British spellings as American ones. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/(licen|defen|offen)c/, "$1s"],
  [/(?<=[a-z]{2}(?:[lngd]|or|ar|er|im|it|ic))is(?=e[sd]?$|ing$|ation)/, "iz"],
  [/(?<=fav|lab|hon|endeav|behavi|neighb|col)our/, "or"],
  [/^advisor(?=s?$)/, "adviser"],
];
const IRREGULAR = new Map(
  Object.entries({
    paid: "pay",
    sold: "sell",
    bought: "buy",
    kept: "keep",
    held: "hold",
    withheld: "withhold",
    given: "give",
    sent: "send",
    made: "make",
    told: "tell",
    taken: "take",
    lost: "lose",
    broken: "break",
    goes: "go",
    children: "child",
    died: "die",
    dies: "die",
    built: "build",
    stolen: "steal",
    us: "we",
  }),
);
/** The stemmer would confuse these with `employ`, `govern`, `compete`, `sever`, `exclusive` and the like. */
const WHOLE =
  /^(?:employer|government|executive|competent|severance|several|publicity|personal|exclusion|response|important|university|customer|currently|generally|useful|goods|information|investor)(?=s?$)/;

function stemOf(word: string): string {
  const spelt = SPELLINGS.reduce((each, [british, american]) => each.replace(british, american), word);
  return WHOLE.exec(word)?.[0] ?? stemmer(IRREGULAR.get(word) ?? spelt);
}

/** Lower case, without accents. Scripts with no spaces give a word a character. */
export function wordsOf(text: string): string[] {
  return (
    text
      .toLowerCase()
      .normalize("NFKD")
      .replace(/[\u0300-\u036f\u00ad\u200b]|['’]s\b/g, "")
      .replace(/\b(?:can['’]t|cannot|won['’]t)|n['’]t\b/g, " not")
      .replace(/\b(non|sub|co|pre)[-‐‑] ?(?=\p{L})/gu, "$1")
      // Without its `in`, “step-in” would be any step.
      .replace(/(?<=\p{L})[-‐‑](?=in\b(?![-‐‑]))/gu, "")
      .match(
        /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{M}]){1,40}|\d+(?:[.,]\d+)*/gu,
      ) ?? []
  );
}

/** Gives the stems of a text's words. It remembers them, so it is made for one job. */
export function stemming(): (text: string) => string[] {
  const known = new Map<string, string>();
  return (text) =>
    wordsOf(text).map((word) => {
      if (!known.has(word)) known.set(word, stemOf(word));
      return known.get(word)!;
    });
}

const FUNCTION_WORDS = new Set(
  stemming()(
    `a about all also am an and any anybody anyone anything are as at be been being both but by can could did do does
    doing each either else ever for from get got had has have he her here him his how i if in into is it its just may me
    might must my of on or our ours she shall should so some somebody someone something such than that the their them
    then there these they this those to too upon was we were what whatever when where whether which while who whom whose
    why will with would you your`,
  ),
);

export function isContent(stem: string): boolean {
  return !FUNCTION_WORDS.has(stem);
}

/** What is indexed: the stems that carry meaning, and each with the next. */
export function termsOf(stems: readonly string[]): string[] {
  const content = stems.filter(isContent);
  return [...content, ...content.slice(1).map((stem, i) => `${content[i]} ${stem}`)];
}
