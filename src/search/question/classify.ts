import { isContent, stemming } from "../words";
import { isFiller, mentionsIn } from "./ideas";
import { SIGNS } from "./signs";

/** For each feature, pairs of a topic's place in `topics` and a weight in tenths. */
export interface Weights {
  readonly topics: readonly string[];
  readonly features: Readonly<Record<string, readonly number[]>>;
}

/** It stands for each word that says something and that the weights do not know. */
const UNKNOWN = "?";
/** The log-odds of a sign, and of each of its parts. */
const [SIGN, PART] = [2.2, 1.7];
/** Training with dropout spreads the chances too thinly over so many topics. */
const SHARPNESS = 1.4;
const DETERMINERS = new Set(stemming()("a an the this that these our their my your its any"));
const NAME = /(?<=[\p{Ll},] )\p{Lu}[\p{L}&-]*/gu;

/** Words, pairs of words, ideas and pairs of ideas. Train again after a change. */
export function featuresOf(question: string, isKnown: (word: string) => boolean): string[] {
  const stemsOf = stemming();
  const words = stemsOf(question).filter((word) => !DETERMINERS.has(word));
  const mentions = mentionsIn(stemsOf(question));
  const phrases = mentions.filter(({ stems }) => stems.length > 1);
  // `break` in `break fee` is no breach.
  const whole = mentions.filter(
    ({ from, stems }) => stems.length > 1 || !phrases.some((phrase) => phrase.from === from || phrase.to === from + 1),
  );
  const ideas = [...new Set(whole.map(({ idea }) => `#${idea.name}`))].sort();
  const explained = new Set([
    ...mentions.flatMap(({ stems }) => stems),
    ...stemsOf(question.match(NAME)?.join(" ") ?? ""),
  ]);
  const unknown = words.filter((word) => isContent(word) && !isFiller(word) && !explained.has(word) && !isKnown(word));
  return [
    ...new Set([
      "",
      ...words,
      ...words.map((word, i) => `${words[i - 1] ?? "^"} ${word}`),
      ...mentions.map(({ idea }) => `~${idea.name}`),
      ...ideas,
      ...ideas.flatMap((idea, i) => ideas.slice(i + 1).map((other) => idea + other)),
    ]),
    ...unknown.slice(0, 2).map(() => UNKNOWN),
  ];
}

const signs = Object.entries(SIGNS).map(([topic, all]) => {
  const stemsOf = stemming();
  const feature = (name: string): string =>
    name.startsWith("#") ? name : `${name.startsWith("^") ? "^ " : ""}${stemsOf(name).join(" ")}`;
  const part = (text: string): { wanted: boolean; any: string[] } => ({
    wanted: !text.startsWith("!"),
    any: text.replace("!", "").split("|").map(feature),
  });
  return [topic, all.split(", ").map((sign) => sign.split(" ").map(part))] as const;
});

/** The log-odds that the signs give to each topic, which the weights correct. */
export function priorsOf(topics: readonly string[], features: readonly string[]): number[] {
  const present = new Set(features);
  const strengths = new Map(
    signs.map(([topic, all]) => {
      const held = all.filter((sign) =>
        sign.every(({ wanted, any }) => any.some((each) => present.has(each)) === wanted),
      );
      return [topic, Math.max(0, ...held.map((sign) => SIGN + PART * sign.filter(({ wanted }) => wanted).length))];
    }),
  );
  return topics.map((topic) => strengths.get(topic) ?? 0);
}

export function softmax(logits: readonly number[]): number[] {
  const most = Math.max(...logits);
  const odds = logits.map((logit) => Math.exp(logit - most));
  const total = odds.reduce((sum, each) => sum + each);
  return odds.map((each) => each / total);
}

/** The chance that the question is on each topic, the likeliest first. */
export function classify({ topics, features }: Weights, question: string): [string, number][] {
  const isKnown = (feature: string): boolean => Object.hasOwn(features, feature);
  const present = featuresOf(question, isKnown);
  const logits = priorsOf(topics, present);
  for (const feature of present.filter(isKnown)) {
    const row = features[feature]!;
    for (let i = 0; i < row.length; i += 2) logits[row[i]!]! += row[i + 1]! / 10;
  }
  return softmax(logits.map((logit) => logit * SHARPNESS))
    .map((chance, i): [string, number] => [topics[i]!, chance])
    .sort(([, a], [, b]) => b - a);
}

/** Whether questions on a topic are known to have one of these features. */
export function isUsual({ topics, features }: Weights, topic: string, some: readonly string[]): boolean {
  const label = topics.indexOf(topic);
  return some.some(
    (feature) =>
      Object.hasOwn(features, feature) &&
      features[feature]!.some((value, i, row) => i % 2 === 0 && value === label && row[i + 1]! > 0),
  );
}
