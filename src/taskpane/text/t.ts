import { CATALOGUE } from "./catalogue";
import { inLanguage } from "./language";

export type TextKey = keyof typeof CATALOGUE;

/** A text of the catalogue, in the user's language. */
export function t(english: TextKey, ...values: (string | number)[]): string {
  return inLanguage(english, CATALOGUE[english], values);
}
