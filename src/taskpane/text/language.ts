/** In the order of a catalogue entry: its key is the English, and its value the others. */
const LANGUAGES = ["en", "de", "fr"] as const;

export type Language = (typeof LANGUAGES)[number];

/** `{0}`, `{1}` and so on stand for values. A text with `|` has its singular and its plural, chosen by `{0}`. */
export type Section = Readonly<Record<string, readonly [german: string, french: string]>>;

let current: Language = "en";

/** Call it before the first screen is drawn. A language that the catalogue lacks gives English. */
export function setLanguage(tag: string): void {
  current = LANGUAGES.find((each) => each === tag.slice(0, 2).toLowerCase()) ?? "en";
}

export function language(): Language {
  return current;
}

/** An entry in the language in use, with its values put in. */
export function inLanguage(english: string, others: Section[string], values: readonly (string | number)[]): string {
  const [one, many = one] = [english, ...others][LANGUAGES.indexOf(current)]!.split("|");
  const isOne = many === one || new Intl.PluralRules(current).select(Number(values[0])) === "one";
  return (isOne ? one : many)!.replace(/\{(\d)\}/g, (_, index: string) => String(values[Number(index)]));
}
