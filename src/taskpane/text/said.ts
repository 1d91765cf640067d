import { inLanguage, language, type Section } from "./language";

/**
 * What stands for a placeholder is the document's or the user's, and is copied as it is. A sign before the placeholder
 * in a translation says that it is the engine's own, and the entry then fits only a message where that is so:
 * `~{0}` is one of the `PHRASES`, `*{0}` one or more messages, `#{0}` a number, and `+{0}` a list of names. The
 * other signs come with the messages that `learn` is given.
 */
const PLACEHOLDER = /([~*#+@<^]?)\{(\d)\}/g;
const NUMBER = /^(?:\d[\w.,()-]*|\(?(?:[a-z]|[ivxlc]+)\)?)$/i;
const NAMES = /^[^\s,]+(?:(?:, | or )[^\s,]+)*$/;
const MOST_READINGS = 200;
const MOST_REMEMBERED = 5000;

/** Undefined for a text that it does not know. */
type Translator = (english: string) => string | undefined;

interface Pattern {
  /** The English around the placeholders. */
  readonly words: readonly string[];
  /** The placeholders' numbers, in the English order. */
  readonly slots: readonly number[];
  readonly english: string;
  readonly others: Section[string];
}

/** The most exact first. */
function patternsOf(entries: readonly (readonly [string, Section[string]])[]): Pattern[] {
  return entries
    .flatMap(([english, others]) =>
      english.split("|").map((form) => ({
        words: form.split(/\{\d\}/),
        slots: [...form.matchAll(/\{(\d)\}/g)].map(([, slot]) => Number(slot)),
        english,
        others,
      })),
    )
    .sort((a, b) => b.words.join("").length - a.words.join("").length);
}

const known: (readonly [string, Section[string]])[] = [];
let messages: Pattern[] = [];
const signs: Record<string, Translator> = {};
const remembered = new Map<string, string | undefined>();

/** A message of the engine's, which speaks English, in the user's language. One that is not in the catalogue stays. */
export function said(message: string): string {
  return language() === "en" ? message : (translated(message) ?? message);
}

/** Adds the messages of a part of the engine, and what their own signs stand for. */
export function learn(section: Section, ownSigns: Readonly<Record<string, Translator>>): void {
  known.push(...Object.entries(section));
  messages = patternsOf(known);
  Object.assign(signs, ownSigns);
  remembered.clear();
}

export function translatorOf(section: Section): Translator {
  const patterns = patternsOf(Object.entries(section));
  return (english) => firstFit(english, patterns);
}

function translated(message: string): string | undefined {
  const key = `${language()} ${message}`;
  if (!remembered.has(key)) {
    if (remembered.size > MOST_REMEMBERED) remembered.clear();
    remembered.set(key, firstFit(message, messages));
  }
  return remembered.get(key);
}

function firstFit(text: string, patterns: readonly Pattern[]): string | undefined {
  for (const pattern of patterns) {
    const results = new Set(readings(text, pattern.words).flatMap((values) => filled(pattern, values) ?? []));
    // Quoted words that read like the message around them leave it unclear where they end.
    if (results.size) return results.size === 1 ? [...results][0] : undefined;
  }
  return undefined;
}

/** Each way to fill the gaps between `words` so that they make `text`. */
function readings(text: string, [first, ...rest]: readonly string[]): string[][] {
  if (!rest.length) return text === first ? [[]] : [];
  if (!text.startsWith(first!) || !text.slice(first!.length).endsWith(rest.at(-1)!)) return [];
  const tail = text.slice(first!.length);
  if (rest.length === 1) return [[tail.slice(0, tail.length - rest[0]!.length)]];
  const found: string[][] = [];
  for (let at = 0; at <= tail.length && found.length < MOST_READINGS; at++) {
    if (!tail.startsWith(rest[0]!, at)) continue;
    for (const values of readings(tail.slice(at), rest)) found.push([tail.slice(0, at), ...values]);
  }
  return found;
}

function filled({ slots, english, others }: Pattern, found: readonly string[]): string | undefined {
  const values: string[] = [];
  for (const [i, slot] of slots.entries()) values[slot] = found[i]!;
  for (const [, sign, slot] of others[0].matchAll(PLACEHOLDER)) {
    const value = ownWords(sign!, found[slots.indexOf(Number(slot))] ?? "");
    if (value === undefined) return undefined;
    values[Number(slot)] = value;
  }
  const [german, french] = others.map((text) => text.replace(PLACEHOLDER, "{$2}"));
  return inLanguage(english, [german!, french!], values);
}

function ownWords(sign: string, value: string): string | undefined {
  switch (sign) {
    case "":
      return value;
    case "*":
      return sentences(value);
    case "#":
      if (/^\d{1,3}(?:,\d{3})+$/.test(value)) return Number(value.replaceAll(",", "")).toLocaleString(language());
      return NUMBER.test(value) ? value : undefined;
    case "+":
      return NAMES.test(value)
        ? new Intl.ListFormat(language(), { type: "disjunction" }).format(value.split(" or "))
        : undefined;
    default:
      return signs[sign]!(value);
  }
}

/** Messages one after another. */
function sentences(text: string): string | undefined {
  for (const { index } of text.matchAll(/\. /g)) {
    const first = translated(text.slice(0, index + 1));
    if (first === undefined) continue;
    const rest = sentences(text.slice(index + 2));
    return rest === undefined ? translated(text) : `${first} ${rest}`;
  }
  return translated(text);
}
