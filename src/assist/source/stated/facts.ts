import { addTo } from "../../../document/collections";
import { contains, type Extent, overlaps } from "../../../document/snapshot";
import type { Contract } from "../../../review/contract";
import { type KeyTerms, type TermName } from "../../../review/terms/key-terms";
import { extentIn, normalise } from "../../../review/text/sentences";
import { type Around, aroundIn, clauseOf, isDenied, type Rate, rateOf, textOf, topicAround } from "../figures";
import { nameOf, wordsIn } from "../names";
import { isPlaceholder, quantitiesIn, type Quantity, type Value } from "../quantities";
import { FIGURE, type Topic, topicIn, topicNamed, topicTitled } from "../topics";
import type { Pair } from "./pairs";

/** A figure that a text affirms, and what it is for. The extent is that of the words to quote. */
export interface Fact extends Extent {
  readonly value: Value;
  /** The label that it stands under, unless its own words say that it is for something else. */
  readonly pair?: Pair;
  readonly topic?: Topic;
  readonly rate?: Rate;
  readonly role?: string;
  /** Those of its label and its clause. */
  readonly words: ReadonlySet<string>;
  /** It is all that its label has to say. */
  readonly sure: boolean;
  /** Where the figure itself stands, if that is clear. */
  readonly figure?: Extent;
}

const KEY_TOPICS: Partial<Record<TermName, string>> = {
  effectiveDate: "Effective date",
  term: "Term",
  renewalTerm: "Renewal term",
  renewalNotice: "Notice to stop renewal",
  terminationNotice: "Notice to terminate",
  paymentTerm: "Time to pay",
  liabilityCap: "Liability cap",
};

const HEDGE =
  /\b(?:about|around|approx\w*|circa|roughly|estimat\w+|indicative|provisional|tentative|subject to|or|between|from|each|per (?:user|seat|unit|head|\w+ per)|(?:great|less|high|low)e(?:r|st)|times|TB[ACD])\b|[~?×]|\d ?[-–] ?\D?\d/i;

/** In a long text many periods look like a key term, and only the review can tell which one is. */
export function factsOf(contract: Contract, pairs: readonly Pair[], terms: KeyTerms, isLong: boolean): Fact[] {
  const labelled = pairs.flatMap((pair) => factsUnder(pair, contract.text));
  const keyed = Object.entries(KEY_TOPICS).flatMap(([name, title]) => {
    const term = terms[name as TermName];
    return term ? { term, topic: topicTitled(title) } : [];
  });
  const short = pairs.filter(isBrief);
  const plain = contract.sentences.flatMap((sentence) => {
    const { text } = sentence;
    if (text.endsWith("?")) return [];
    const all = quantitiesIn(text);
    const isAlone = (kind: string): boolean =>
      all.find((each) => each.kind === kind) === all.findLast((each) => each.kind === kind);
    return affirmed(text, all).flatMap(({ quantity, around }): Fact[] => {
      const figure = extentIn(contract, sentence, quantity.from, quantity.to);
      if (quantity.kind === "number" && !/^ \p{L}/u.test(around.after)) return [];
      if (short.some((pair) => pair.sure && contains(pair, figure) && isWhole(pair, text))) return [];
      const key = keyed.find(
        ({ term, topic }) =>
          topic.kind === quantity.kind &&
          overlaps(term.words ?? term, figure) &&
          (term.words ?? isAlone(quantity.kind)),
      )?.topic;
      const cued = topicAround(around, quantity.kind);
      const topic = isLong
        ? (key ?? (Object.values(KEY_TOPICS).includes(cued?.title ?? "") ? undefined : cued))
        : (cued ?? key);
      const words = new Set(wordsIn(textOf(clauseOf(around)).replace(FIGURE, "")));
      return [
        {
          from: sentence.from,
          to: sentence.to,
          value: quantity,
          topic,
          rate: rateOf(around, topic?.title ?? ""),
          words,
          sure: false,
          figure,
        },
      ];
    });
  });
  return [...labelled, ...plain];
}

/** A clause under its heading is read as sentences. */
function isBrief({ value }: Pair): boolean {
  return value.length <= 300;
}

function isWhole({ value, label }: Pair, sentence: string): boolean {
  return sentence.length <= value.length + label.length + 12 || sentence.includes(normalise(value));
}

/** The figures of `text` that its words do not deny, each with the words that are not another's. */
function affirmed(text: string, all = quantitiesIn(text)): { quantity: Quantity; around: Around }[] {
  const kept = all.filter((quantity) => {
    const around = aroundIn(text, quantity);
    const isOld =
      /\bfrom $/i.test(around.before) && quantity.kind !== "date" && /^[^,;]{0,20}\bto \D{0,4}\d/.test(around.after);
    return !isOld && !isDenied(textOf(clauseOf(around)));
  });
  // One figure can have several readings, such as the two of `03/04/2027`.
  const figures = new Map<string, Extent[]>();
  const ranks = kept.map((quantity) => {
    if (figures.get(quantity.kind)?.at(-1)?.from !== quantity.from) addTo(figures, quantity.kind, quantity);
    return figures.get(quantity.kind)!.length - 1;
  });
  return kept.map((quantity, i) => {
    const near = figures.get(quantity.kind)!.slice(Math.max(0, ranks[i]! - 2), ranks[i]! + 3);
    const rivals = near.filter(({ from }) => from !== quantity.from);
    // `30 or 45 days` and `£5,000 to £6,000` are two values for one thing.
    const others = rivals.filter(
      (other) =>
        !/^ ?(?:or|to|[-–]) ?$/.test(text.slice(Math.min(other.to, quantity.to), Math.max(other.from, quantity.from))),
    );
    return { quantity, around: aroundIn(text, quantity, others) };
  });
}

function factsUnder(pair: Pair, whole: string): Fact[] {
  const { label, from, to } = pair;
  const text = pair.value.replace(/[^\S\n]+/g, " ");
  if (!isBrief(pair) || isDenied(clauseOf({ before: "", after: text }).after)) return [];
  const figures = affirmed(text).filter(({ quantity }) => quantity.kind !== "number" || quantity.from < 12);
  // `Original price` is not the price, but it answers a question of that very name.
  if (isDenied(label))
    return figures.map(({ quantity }) => ({ from, to, value: quantity, pair, words: new Set(), sure: false }));
  const { role } = nameOf(label);
  return figures.map(({ quantity, around }): Fact => {
    const { kind } = quantity;
    const clause = textOf(clauseOf(around));
    const named = topicNamed(label, kind);
    const cued = topicIn(clause, kind);
    const isFirst = figures.find((each) => each.quantity.kind === kind)!.quantity.from === quantity.from;
    // `£2,000 per month` says nothing of what it is for, so under a label it is not the fee.
    const own = cued?.title === "Fee" || (isFirst && named && !around.before.trim()) ? undefined : cued;
    const isAside = !isFirst && !own && /\p{L}{4}/u.test(clause.replace(FIGURE, "").replace(/\b(?:per|a) \w+/, ""));
    const byLabel = named ?? topicIn(`${label} ${clause}`, kind);
    const topic = own ?? (isAside || (!named && byLabel?.title === "Fee") ? undefined : byLabel);
    const isOwn = !isAside && (!own || own === (byLabel ?? own));
    const isPlain =
      pair.sure &&
      !HEDGE.test(text.replace(/\d{4}-\d\d-\d\d/, "").replace(/(?<=days?|months?|years?) from\b/i, "")) &&
      !isDenied(text) &&
      !isPlaceholder(text) &&
      quantity.from < 25;
    const sure = isPlain && isFirst && (topic === undefined || topic === named || !own);
    const words = new Set(wordsIn(`${label} ${clause.replace(FIGURE, "")}`));
    return {
      from,
      to,
      value: quantity,
      pair: isOwn ? pair : undefined,
      topic,
      rate: rateOf(around, `${label} ${topic?.title ?? ""}`),
      role,
      words,
      sure,
      figure: onlyPlace(text.slice(quantity.from, quantity.to), pair, whole),
    };
  });
}

function onlyPlace(words: string, within: Extent, whole: string): Extent | undefined {
  const [before, ...rest] = whole.slice(within.from, within.to).split(words);
  const from = within.from + before!.length;
  return rest.length === 1 ? { from, to: from + words.length } : undefined;
}
