import { oneLine } from "../../document/text";
import { isPlace, placeName } from "../../review/terms/law";
import { literal } from "../../review/text/patterns";
import { looseKey } from "../../template/questions/names";
import { readDay } from "../../template/values/dates";
import { AnswerError } from "../../template/values/locale";
import { readYesNo } from "../../template/values/yes-no";
import { HAS_VERB } from "../../template/vocabulary";
import { clauseOf, isDenied } from "./figures";
import { isSubset, likeness, LIKENESS, nameOf, SUBJECTS, wordsIn } from "./names";
import type { Reading } from "./proposal";
import { isPlaceholder, quantitiesIn } from "./quantities";
import type { Pair } from "./stated/pairs";
import { bareName } from "./stated/parties";
import type { Stated } from "./stated/stated";
import { topicNamed } from "./topics";
import type { Want } from "./wants";

type Answer = Pick<Reading, "answer" | "sure">;

const NO =
  /^(?:no|none|nil|n\/a|not (?:applicable|required|needed|included|offered|eligible|permitted|allowed)|excluded?|omit|delete|remove|waived)\b(?! (?:more|less|later) than)/i;
const YES = /^(?:yes|required|included?|appli(?:es|cable)|agreed|keep|eligible|permitted|allowed)\b/i;
const NAMELESS = /^(?:I|we|you|he|she|it|they|this|that|who|nobody|someone|both|each|either|neither|us|them)$/i;

function isFigure(text: string): boolean {
  return quantitiesIn(text).some(({ from, to }) => to - from === text.length);
}

function likenessTo(want: Want, pair: Pair): number {
  const name = nameOf(pair.label);
  const alike = Math.max(0, ...want.names.map((own) => likeness(own, name)));
  if (alike) return alike;
  if (!want.kind && want.topic && topicNamed(pair.label, want.topic.kind) === want.topic) return LIKENESS.synonym;
  // A passage is known by what it is about.
  const subjects = [...name.words].filter((word) => SUBJECTS.has(word));
  const telling = subjects.length ? subjects : name.words.size > 1 ? [...name.words] : [];
  return want.question.type === "boolean" && telling.length && isSubset(telling, want.words)
    ? LIKENESS.near
    : LIKENESS.none;
}

/** The questions whose names fit a label best. One that only comes near several is for none of them. */
export function bestFor(wants: readonly Want[], pair: Pair): { wants: Want[]; sure: boolean } {
  const scores = wants.map((want) => likenessTo(want, pair));
  const top = Math.max(...scores);
  const best = top ? wants.filter((_, i) => scores[i] === top) : [];
  const isClear = best.length === 1 || top > LIKENESS.near;
  return { wants: isClear ? best : [], sure: pair.sure && best.length === 1 && top > LIKENESS.near };
}

/** Answers in words: names, texts, yes and no, and options. */
export function matchWords(wants: readonly Want[], { pairs }: Stated, locale: string): Reading[] {
  const groups = [
    wants.filter(({ question }) => question.type === "boolean"),
    wants.filter(({ question }) => !/^(?:boolean|list)$/.test(question.type)),
  ];
  return pairs.flatMap((pair) =>
    groups.flatMap((group) => {
      const best = bestFor(group, pair);
      return best.wants.flatMap((want) =>
        answersIn(want, pair, locale).map(({ answer, sure }) => ({
          from: pair.from,
          to: pair.to,
          question: want.question,
          answer,
          sure: sure && best.sure,
        })),
      );
    }),
  );
}

export function yesOrNo(value: string): boolean | undefined {
  return readYesNo(value.replace(/\.$/, "")) ?? (NO.test(value) ? false : YES.test(value) ? true : undefined);
}

function answersIn(want: Want, { value, sure }: Pair, locale: string): Answer[] {
  const { type, options, open } = want.question;
  if (type === "boolean") {
    const said = yesOrNo(value);
    if (said !== undefined) return [{ answer: said, sure: !/\b(?:but|if|unless|except|yet|until)\b|\?/i.test(value) }];
    return sure && !isPlaceholder(value) && !isDenied(value) && want.question.keeps
      ? [{ answer: true, sure: false }]
      : [];
  }
  if (isPlaceholder(value)) return [];
  if (options) {
    const named = optionsIn(value, options);
    if (type === "multichoice") return named.length ? [{ answer: named, sure: !isDenied(value) }] : [];
    if (named.length || !open) return named.map((answer) => ({ answer, sure: looseKey(answer) === looseKey(value) }));
  }
  if (want.kind) return type === "date" && isForeignDate(value, locale) ? [{ answer: value, sure: true }] : [];
  if (type === "email")
    return [...value.matchAll(/(?<![\w.+'-])[\w.+'-]+@[\w-]+(?:\.[\w-]+)+/g)].map(([answer]) => ({
      answer,
      sure: true,
    }));
  return textIn(want, value, sure);
}

/** One in the template's language, such as `3. März 2027`. */
function isForeignDate(value: string, locale: string): boolean {
  try {
    return !quantitiesIn(value).some(({ kind }) => kind === "date") && readDay(value, locale) !== undefined;
  } catch (error) {
    if (error instanceof AnswerError) return false;
    throw error;
  }
}

function textIn({ question, names, around }: Want, value: string, isLabelled: boolean): Answer[] {
  const has = (word: string): boolean => names.some(({ words }) => words.has(word));
  const isName = names.some(({ role, words }) => (role && !words.size) || (words.size === 1 && words.has("signatory")));
  const whole = question.type === "longtext" ? value : value.replace(/[,;]?\n/g, has("address") ? ", " : "; ");
  const text = withoutStop(isName ? bareName(whole) : whole);
  if (has("law") || has("incorporation"))
    return placesIn(text).map((answer, _, all) => ({
      answer,
      sure: all.length === 1 && text.length < answer.length + 20,
    }));
  const isProse = HAS_VERB.test(text.replace(/\b(?:May|Will)\b/g, "")) || text.length > 120;
  if (isName && (isProse || /^\p{Ll}+(?: |$)/u.test(text) || NAMELESS.test(text) || isFigure(text))) return [];
  // `The product is ready` describes it, and does not say which it is.
  if (!isLabelled && !has("purpose") && /^(?!(?:an?|the|\w+ing) )\p{Ll}+(?: |$)/u.test(text)) return [];
  if (/^(?:see|as (?:above|below|per|set out|discussed|before)|same as)\b/i.test(text) || NO.test(text)) return [];
  if (isProse && !isLabelled) return [];
  // `Analyst (full-time)` has a remark, but `Analyst (EMEA)` may all be the answer.
  const bare = question.type === "longtext" || isProse ? text : text.replace(/ \(\p{Ll}[^()]*\)$/u, "");
  const answer = withoutEcho(bare, around.before, around.after);
  return [
    {
      answer,
      sure:
        question.type === "longtext"
          ? !/\bshall\b/.test(text)
          : bare === text && !isProse && !isDenied(text) && !/\bor\b/.test(text),
    },
  ];
}

function withoutStop(text: string): string {
  const bare = text.trim().replace(/[,;]$/, "");
  return /\b(?:Inc|Corp|Co|Jr|Sr|\p{Lu}\.\p{Lu})\.$/u.test(bare) ||
    /\.\s/.test(bare.replace(/\b\p{Lu}\p{L}{0,2}\./gu, ""))
    ? bare
    : bare.replace(/\.$/, "");
}

/** `our [place] office` takes `Leeds` from `Leeds office`. */
function withoutEcho(text: string, before: string, after: string): string {
  const [last, next] = [/(?<!\p{L})(\p{L}+) $/u.exec(before)?.[1], /^ (\p{L}+)/u.exec(after)?.[1]];
  const start = last && text.startsWith(`${last} `) ? last.length + 1 : 0;
  return text.slice(start, next && text.endsWith(` ${next}`) ? -next.length - 1 : undefined);
}

/** `New York` for `the laws of the State of New York`. A place that Engross does not know stays as it is written. */
export function placesIn(text: string): string[] {
  const places = text.split(/[;,(]| or /).flatMap((piece, i) => {
    if (isDenied(piece) || (i > 0 && /court|jurisdiction|venue|arbitrat/i.test(piece))) return [];
    const words = piece.match(/[\p{L}&]+/gu) ?? [];
    const runs = words.flatMap((_, from) => [3, 2, 1].map((length) => words.slice(from, from + length).join(" ")));
    return runs.find((run) => /^\p{Lu}/u.test(run) && isPlace(run)) ?? [];
  });
  if (places.length) return [...new Set(places.map(placeName))];
  const bare = text.replace(/^(?:the )?laws? of (?:the )?(?:State of )?/i, "");
  return bare.length < 40 && /^\p{Lu}/u.test(bare) && !isDenied(bare) ? [bare] : [];
}

/** The options that `text` names and does not deny. `non-exclusive` does not name `exclusive`. */
export function optionsIn(text: string, options: readonly string[]): string[] {
  let rest = oneLine(text);
  return [...options]
    .sort((a, b) => b.length - a.length)
    .filter((option) => {
      const words = option.match(/[\p{L}\p{N}]+/gu)?.map(literal);
      const pattern =
        words &&
        new RegExp(`(?<![\\p{L}\\p{N}-]|non )${words.join("[^\\p{L}\\p{N}]{0,3}")}(?:e?d|s)?(?![\\p{L}\\p{N}])`, "iu");
      const match = pattern?.exec(rest);
      if (!match) return false;
      const { before, after } = clauseOf({
        before: rest.slice(0, match.index),
        after: rest.slice(match.index + match[0].length),
      });
      rest = rest.replace(pattern!, "§");
      return (
        !isDenied(before) &&
        !isDenied(after.replace(/\b(?:not|rather than|instead of) .*/, "").replace(/^ (?:is|was|will|does|do)$/, "not"))
      );
    })
    .sort((a, b) => options.indexOf(a) - options.indexOf(b));
}

/** Short options that a line or sentence names beside the words that the template has beside them. */
export function matchOptions(wants: readonly Want[], { contract, isLong }: Stated): Reading[] {
  const choices = wants.filter(
    ({ question: { type, options } }) => type === "choice" && options!.every((option) => option.length < 40),
  );
  const telling = (text: string): string[] => wordsIn(text).filter((word) => !nameOf(word).role);
  return (isLong ? [] : choices).flatMap(({ question, around }) => {
    const near = new Set([...telling(around.before).slice(-2), ...telling(around.after).slice(0, 2)]);
    const isTelling = question.options!.every((option) => /\w[ -]\w/.test(option));
    return contract.sentences.flatMap(({ text, from, to, block }, i) => {
      const above = contract.sentences[i - 1];
      const label = block.row !== undefined && above?.block.row === block.row ? above : undefined;
      const named = text.endsWith("?") ? [] : optionsIn(text, question.options!);
      const words = named.length ? wordsIn(`${label?.text ?? ""} ${text}`) : [];
      const fits = isTelling || words.some((word) => near.has(word));
      return fits
        ? named.map((answer): Reading => ({ from: label?.from ?? from, to, question, answer, sure: false }))
        : [];
    });
  });
}
