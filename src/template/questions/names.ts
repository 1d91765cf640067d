import { isFieldName, namesParty } from "../vocabulary";

/** Too common to say what a blank is for: its surroundings must. */
const GENERIC =
  /^(?:(?:full|print(?:ed)?|legal) )?(?:name|date|title|position|capacity|address|amount|number|no|sum|figure|value|text|details?|information|description|time|year|month|day|period|percentage|url|link|email(?: address)?|(?:tele)?phone(?: number)?|location|place|city|state|country|price|quantity|signatory|x+|nom|datum)$/;

/** `companyName`, `company_name` and `Company-Name` as words. */
export function wordsOf(name: string): string[] {
  const spaced = name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").replace(/['’]s\b/gi, "");
  return spaced.match(/[\p{L}\p{N}\p{M}]+/gu) ?? [];
}

/** The same for keys that differ only in letter case, spaces and punctuation. */
export function looseKey(name: string): string {
  if (/^[a-zA-Z\d]*$/.test(name)) return name.toLowerCase();
  return name
    .normalize("NFC")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}\p{M}]/gu, "");
}

/** The same for every spelling of a blank's name: `Company Name`, `name of the company`, `COMPANY`. */
export function nameKey(name: string): string {
  if (name.includes("/")) return name.split("/").map(nameKey).sort().join("/");
  const words = wordsOf(name)
    .map((word) => word.toLowerCase())
    .filter((word) => word !== "the");
  const of = words.indexOf("of");
  const ordered = of > 0 && of === words.lastIndexOf("of") ? [...words.slice(of + 1), ...words.slice(0, of)] : words;
  return (ordered.length > 1 || !namesParty(ordered[0] ?? "") ? ordered : [...ordered, "name"]).join("");
}

export function isGeneric(name: string): boolean {
  return GENERIC.test(wordsOf(name).join(" ").toLowerCase());
}

/** A name as a label: `Company name` for `company_name` or `COMPANY NAME`. */
export function labelOf(name: string): string {
  const isCode = !/\s/.test(name) && /_|\.\p{L}|\p{Ll}\p{Lu}|^\p{Ll}+(?:-\p{Ll}+)+$/u.test(name);
  const words = isCode ? wordsOf(name).join(" ").toLowerCase() : name.replace(/\s+/g, " ").trim();
  return capitalised(/\p{Ll}/u.test(words) || (words.length <= 5 && !isFieldName(words)) ? words : words.toLowerCase());
}

export function capitalised(text: string): string {
  return text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());
}

export function slug(label: string): string {
  return wordsOf(label.replace(/['’]/g, "")).slice(0, 8).join("-").toLowerCase().slice(0, 60).replace(/-$/, "");
}
