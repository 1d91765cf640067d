import type { Extent } from "../../document/snapshot";
import { phrase } from "../../review/text/patterns";
import type { Kind } from "./quantities";
import { FIGURE, type Topic, topicIn } from "./topics";

/** What an amount is paid for. */
export type Rate = "hour" | "day" | "week" | "month" | "quarter" | "year" | "once";

/** The words on either side of a figure or a blank. */
export interface Around {
  readonly before: string;
  readonly after: string;
}

const JOINT = /[,;:()\n]|\s[-–—]\s|—|\s(?:and|but|with|plus|while|whereas|then|although|though|so|or)\s/g;

/** The figure's own clause. `Errors and omissions` and `return or destroy` are not two. */
export function clauseOf({ before, after }: Around): Around {
  const joints = (text: string): RegExpExecArray[] =>
    [...text.matchAll(JOINT)].filter(({ index }) => !/(?:errors|return(?:ed)?)$/i.test(text.slice(0, index)));
  const start = joints(before).at(-1);
  return {
    before: before.slice(start ? start.index + start[0].length : 0),
    after: after.slice(0, joints(after)[0]?.index),
  };
}

export function aroundIn(text: string, { from, to }: Extent, others: readonly Extent[] = []): Around {
  const start = Math.max(0, from - 240, ...others.map((other) => (other.to <= from ? other.to : 0)));
  const end = Math.min(to + 160, ...others.map((other) => (other.from >= to ? other.from : Infinity)));
  const [before, after] = [text.slice(start, from), text.slice(to, end)];
  // Next to another figure of its kind, the nearer words are that one's.
  return {
    before: others.some((other) => other.to === start)
      ? before.replace(/^[^,;]*[,;]|^.*?\s(?=and |but |plus )/, "")
      : before,
    after: others.some((other) => other.from === end) ? clauseOf({ before, after }).after : after,
  };
}

export function textOf({ before, after }: Around): string {
  return `${before}${FIGURE}${after}`.replace(/\s+/g, " ").trim();
}

/** By its own clause, or else by the rest of the sentence. */
export function topicAround(around: Around, kind: Kind): Topic | undefined {
  return topicIn(textOf(clauseOf(around)), kind) ?? topicIn(textOf(around), kind);
}

const RATES: readonly (readonly [Rate, string, string])[] = [
  ["hour", "hour|hr|h", "hourly"],
  ["day", "day|diem", "daily|day rate"],
  ["week", "week|wk", "weekly|pw"],
  ["month", "month|mth|mo|m", "monthly|pcm|p/?m"],
  ["quarter", "quarter", "quarterly"],
  ["year", "year|annum|yr", "annual(?:ly)?|yearly|p\\.?a"],
  ["once", "(?!)", "one.(?:off|time)|(?:in )?total|lump sum|up.?front"],
];
const PER = "(?:/ ?|\\b(?:per|a|an|each|every|in any|for each) (?:calendar |contract |working )?)";
const TAX = "(?:\\(?(?:\\+|plus|ex(?:cl\\w*)?\\.?|inc(?:l\\w*)?\\.?) ?(?:VAT|GST|tax)\\)?|gross|net)";
const AFTER = RATES.map(
  ([rate, unit, word]) => [rate, new RegExp(`^ ?${TAX}? ?\\(?(?:${PER}(?:${unit})|${word})\\b`, "i")] as const,
);
const BEFORE = RATES.map(
  ([rate, unit, word]) => [rate, new RegExp(`(?:${PER}(?:${unit})|\\b(?:${word}))\\b`, "i")] as const,
);

/** `label` is what the figure is called. Salaries are yearly unless more is said. */
export function rateOf(around: Around, label: string): Rate | undefined {
  const named = `${label.replaceAll("_", " ")} ${clauseOf(around).before.slice(-60)}`;
  const stated =
    AFTER.find(([, pattern]) => pattern.test(around.after)) ?? BEFORE.find(([, pattern]) => pattern.test(named));
  return stated?.[0] ?? (/salary/i.test(named) ? "year" : undefined);
}

/** These set a bound, and deny nothing. */
const BOUND =
  /\b(?:(?:not?|never) (?:to )?(?:exceed\w*|(?:be )?(?:later|more|less|fewer|earlier|longer) than)|(?:neither|in no event|no party)\b(?=.*\bexceed)|(?:not|neither party shall) (?=solicit|compete|poach)|(?:not|no)[- ](?=poach|hire|solicit)|if (?=the other)|does not (?=remedy|cure)|(?:if |is )?not (?=remedied|cured|paid))/gi;
const DENIAL = phrase(
  "(?:not|no(?!\\.? ?\\d|\\. FIGURE)|never|neither|cannot|without(?! cause)|rather than|instead of|unless|if|whether|might|maybe|perhaps)\\b",
  "\\w+n['’]t\\b|(?:un|not )(?:able|acceptable|willing)|reject|declin|refus|withdr|turned down|too (?:high|low|long|short|much|soon|late)|ignore",
  "previous|former|old\\b|original|earlier|current|existing|used to|last (?:year|time)|initially (?:ask|offer|propos|said)",
  "(?:asked|asking|pushed|pushing|hoping|hoped) for|wanted|requested|quoted (?:\\w+ )?FIGURE|(?:they|he|she) (?:wants?|proposed|offered|suggested)|(?:was|were) (?:\\w+ )?FIGURE|(?:up|down|increased?|reduced?|raised?|changed?|moved?)(?: \\w+){0,3} from FIGURE",
);

/** Whether the words deny, doubt or only recall what they name. */
export function isDenied(text: string): boolean {
  return DENIAL.test(text.replace(BOUND, ""));
}
