import type { Model } from "../../ai/model";
import { UserError } from "../../document/errors";
import { type Contract, readContract } from "../../review/contract";
import { fromPlainText } from "../../review/text/plain";
import { ownFigures } from "./figures";

/** What the reader should know of a text that a model wrote from her description. */
export interface Written {
  /** Those that the description does not give. */
  readonly figures: readonly string[];
  /** Values for placeholders that the description does not give. */
  readonly dropped: number;
}

export const DRAFTING = `Write plain text, with no Markdown, no bullets and no clause numbers: Word does the numbering. Refer to another clause by its heading, never by a number.
Use every name, date and figure that the request gives, and make up none. Where one is needed and not given, write what it is in square brackets, such as [Customer address]. Use square brackets for nothing else, and write no notes or remarks.`;

/** A description as a text whose parties can be masked. */
export function describing(description: string): Contract {
  return readContract(fromPlainText(description));
}

export function checkDescription(model: Model, description: string): void {
  if (!description.trim()) throw new UserError("Describe what is to be written.");
  if (description.length > model.room / 2)
    throw new UserError("The description is more than the model can take at once. Shorten it.");
}

export function figuresBeyond(description: string, texts: readonly string[]): string[] {
  const text = texts.join("\n").replace(/\[[^[\]]*\]/g, "");
  return [...new Set(ownFigures(text, [description]).map(({ from, to }) => text.slice(from, to)))];
}
