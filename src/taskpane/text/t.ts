import type { CATALOGUE } from "./catalogue";
import { inLanguage, type Section } from "./language";

export type TextKey = keyof typeof CATALOGUE;

let catalogue: Section = {};

/** Until this is called, all text is English. */
export function setCatalogue(entries: typeof CATALOGUE): void {
  catalogue = entries;
}

/** A text of the catalogue, in the user's language. */
export function t(english: TextKey, ...values: (string | number)[]): string {
  return inLanguage(english, catalogue[english] ?? [english, english], values);
}
