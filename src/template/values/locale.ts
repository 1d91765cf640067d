/** An answer that cannot be written as given. Its message is for the person who typed it. */
export class AnswerError extends Error {}

export function isLocale(tag: string): boolean {
  // The first question to `Intl` loads its list of all locales, a tenth of a short command's time.
  if (tag === "en-US" || tag === "en-GB") return true;
  try {
    return Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

/** Files carry language tags such as `x-none`, which name no formats. */
export function usableLocale(tag: string): string {
  return isLocale(tag) ? Intl.getCanonicalLocales(tag)[0]! : "en-US";
}

/** Full-width digits and their punctuation, as East Asian keyboards type them, in their usual forms. */
export function narrow(text: string): string {
  return text.replace(/[\uff0b-\uff19]/g, (character) => character.normalize("NFKC"));
}

/** Making an `Intl` formatter is slow, so each is made once. */
export function cached<Value>(make: (key: string) => Value): (key: string) => Value {
  const made = new Map<string, Value>();
  return (key) => {
    if (!made.has(key)) made.set(key, make(key));
    return made.get(key)!;
  };
}
