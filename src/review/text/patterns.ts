/**
 * A pattern that ignores case and starts at the start of a word. In its source, ` … ` stands for up to 100 characters
 * and ` ~ ` for up to 35, so that no gap is ever unbounded.
 */
export function phrase(...alternatives: readonly string[]): RegExp {
  const source = alternatives.join("|").replaceAll(" … ", ".{0,100}?\\b").replaceAll(" ~ ", ".{0,35}?\\b");
  return new RegExp(`\\b(?:${source})`, "i");
}

/** Matches if all of its patterns do. */
export type Cue = readonly RegExp[];

export function fits(cue: Cue, text: string): boolean {
  return cue.every((pattern) => pattern.test(text));
}

export function literal(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
