import { isContent, stemming, termsOf } from "../words";
import { isFiller, type Mention, mentionsIn } from "./ideas";

/** Something that a passage should have if it answers the question. */
export interface Need {
  /** The question's own words, as indexed terms. */
  readonly own: readonly string[];
  readonly synonyms: readonly string[];
  /** The words and ideas by which the question's topic is told. */
  readonly features?: readonly string[];
  /** It helps a passage's rank by this much, but a passage can answer without it. */
  readonly optional?: number;
}

/** Terms that are indexed for a passage that states one. */
export const [PERIOD, AMOUNT] = ["#period", "#amount"];

const KINDS: readonly (readonly [RegExp, string])[] = [
  [
    /\bhow (?:long|soon|quickly|fast|often|much notice|many (?:\w+ )?(?:hours|days|weeks|months|years))|^\W*(?:by )?when\b|deadline/i,
    PERIOD,
  ],
  [/\bhow much\b(?! notice)|\bwhat(?: is|['’]s| are) .{0,40}\b(?:amount|price|fee|rate|rent|salary|cap)s?\b/i, AMOUNT],
];

/** `names` are the stems of the parties' names and roles, which a passage may well leave out. */
export function needsOf(question: string, names: ReadonlySet<string>): Need[] {
  const words = stemming()(question);
  const mentions = mentionsIn(words).sort((a, b) => b.stems.length - a.stems.length);
  const taken = new Set<number>();
  const needs: Need[] = [];
  const synonymsOf = (stems: readonly string[]): string[] => [
    ...new Set(mentions.flatMap((each) => (each.stems.join() === stems.join() ? each.idea.terms : []))),
  ];
  const featuresOf = (stems: readonly string[]): string[] => [
    ...stems.filter(isContent),
    ...mentions.flatMap((each) =>
      each.stems.join() === stems.join() ? [`#${each.idea.name}`, `~${each.idea.name}`] : [],
    ),
  ];
  for (const mention of mentions.filter(({ stems }) => stems.length > 1)) {
    const places = placesOf(mention, words);
    if (places.some((at) => taken.has(at))) continue;
    for (const at of places) taken.add(at);
    const terms = termsOf(mention.stems);
    // In `late fee`, either word is a weaker sign of the same thing.
    const parts = terms.filter((term) => !term.includes(" ") && !isFiller(term));
    const synonyms = synonymsOf(mention.stems);
    const optional = mention.stems[0] === "how" ? 0.3 : undefined;
    needs.push({
      own: terms.length > 1 ? terms.slice(-1) : [],
      synonyms,
      optional,
      features: featuresOf(mention.stems),
    });
    needs.push(...parts.map((part) => ({ own: [part], synonyms: [], optional: 0.3 })));
  }
  for (const word of new Set(words.filter((each, at) => !taken.has(at) && isContent(each)))) {
    const synonyms = synonymsOf([word]);
    const optional = names.has(word) ? 0.4 : isFiller(word) ? (synonyms.length ? 0.3 : 0.15) : undefined;
    needs.push({ own: [word], synonyms, optional, features: featuresOf([word]) });
  }
  const pairs = new Set(termsOf(words).filter((term) => term.includes(" ") && !term.split(" ").every(isFiller)));
  return [
    // In “What is the address?”, a filler is all that there is to go by.
    ...(needs.some(({ optional }) => !optional) ? needs : needs.map((need) => promoted(need, names))),
    ...[...pairs].map((pair) => ({ own: [pair], synonyms: [], optional: 0.35 })),
    ...KINDS.flatMap(([asks, term]) => (asks.test(question) ? { own: [term], synonyms: [], optional: 0.7 } : [])),
  ];
}

function placesOf({ from, stems }: Mention, words: readonly string[]): number[] {
  let at = from - 1;
  return stems.map((stem) => (at = words.indexOf(stem, at + 1)));
}

function promoted(need: Need, names: ReadonlySet<string>): Need {
  const [word] = need.own;
  return word && (need.synonyms.length || names.has(word)) ? { ...need, optional: undefined } : need;
}
