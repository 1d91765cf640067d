import { UserError } from "../../document/errors";

/** Some 3,000 pages. */
const MAX_CHARACTERS = 10_000_000;
/** Each line of a text counts as one too. */
const MAX_SENTENCES = 200_000;

export function checkCharacters(count: number): void {
  if (count > MAX_CHARACTERS)
    throw new UserError(`The text has more than ${MAX_CHARACTERS.toLocaleString("en")} characters. Split it.`);
}

export function checkSentences(count: number): void {
  if (count > MAX_SENTENCES)
    throw new UserError(`The text has more than ${MAX_SENTENCES.toLocaleString("en")} sentences or lines. Split it.`);
}
