const FORMS = [
  '(?:ARTICLE|Article|SECTION|Section|CLAUSE|Clause|§)\\s{0,3}(?:\\d{1,3}(?:\\.\\d{1,3}){0,4}|[IVXL]{1,7})[.:]?(?=\\s{1,40}[-–—:\\p{Lu}“"[]|\\s{0,40}$)',
  '\\d{1,3}[A-Z]?(?:\\.\\d{1,3}[A-Z]?){1,5}\\.?(?=\\s{0,40}(?:[\\p{Lu}“"([]|$)|\\s\\s|\\t)',
  "\\d{1,3}[A-Z]?[.)](?!\\d)",
  "\\d{1,2}(?=\\t{1,3}\\p{Lu})",
  "\\((?:\\d{1,2}|([a-zA-Z])\\1?|[ivxl]{1,6}|[IVXL]{1,6})\\)",
  "(?:[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5})[.)](?=\\s|$)",
];
const LABEL = new RegExp(`^(?:${FORMS.join("|")})`, "u");

/** The typed clause number that opens `text`: `7.2`, `(a)`, `Article IV`. */
export function labelAt(text: string): string | undefined {
  return LABEL.exec(text.slice(0, 80))?.[0];
}

/** A number as a reference gives it: `7.2` for `Section 7.2.`, and `(a)` for `a)`. */
export function bareNumber(label: string): string {
  const bare = label.replace(/^(?:\p{L}{4,}|§)\s*(?=[\dA-Z])/u, "").replace(/[\s.:–—-]{1,9}$/, "");
  return /^[a-z]{1,6}\)?$|^\w{1,6}\)$/.test(bare) ? `(${bare.replace(")", "")})` : bare;
}

const ROMAN: Record<string, number> = { i: 1, v: 5, x: 10, l: 50 };

export function romanValue(numeral: string): number | undefined {
  if (!/^[ivxl]{1,7}$/i.test(numeral)) return undefined;
  const values = [...numeral.toLowerCase()].map((letter) => ROMAN[letter]!);
  return values.reduce((sum, value, i) => sum + (value < (values[i + 1] ?? 0) ? -value : value), 0);
}
