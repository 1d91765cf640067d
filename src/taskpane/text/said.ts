import { CATALOGUE } from "./catalogue";
import { inLanguage, language } from "./language";

/** A message of the engine's, which speaks English, in the user's language. One that is not in the catalogue stays. */
export function said(message: string): string {
  if (language() === "en") return message;
  for (const [english, others] of Object.entries(CATALOGUE)) {
    const pattern = english.replace(/[.*+?^$()|[\]\\]/g, "\\$&").replace(/\{\d\}/g, "([^]*?)");
    const found = new RegExp(`^${pattern}$`).exec(message);
    if (found) return inLanguage(english, others, found.slice(1));
  }
  return message;
}
