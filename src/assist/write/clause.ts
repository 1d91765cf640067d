import { z } from "zod";
import { type Model, ModelError } from "../../ai/model";
import type { Contract } from "../../review/contract";
import { styleOf } from "./context";
import { checkDescription, DRAFTING, figuresBeyond, type Written } from "./description";
import { settled } from "./placeholders";
import { headingOf, paragraphsOf, quotedLike } from "./tidy";

const INSTRUCTIONS = `You write one clause for a contract, as the request describes it: a "heading" of a few words, and its "paragraphs", each in whole sentences and none a list.
Use the contract's defined terms, and the language and style of its sample sentences.
${DRAFTING}`;

export interface WrittenClause extends Written {
  readonly heading: string;
  /** `\n` parts its paragraphs. */
  readonly text: string;
}

export async function clauseFrom(model: Model, description: string, contract: Contract): Promise<WrittenClause> {
  checkDescription(model, description);
  const reply = await model.run({
    name: "write_clause",
    instructions: INSTRUCTIONS,
    request: description,
    material: styleOf(contract, model.room / 4),
    reply: z.object({ heading: z.string(), paragraphs: z.array(z.string()) }),
  });
  const heading = headingOf(reply.heading);
  const paragraphs = reply.paragraphs.flatMap(paragraphsOf).filter((line) => headingOf(line) !== heading);
  if (!paragraphs.length)
    throw new ModelError("bad-reply", "The model wrote nothing. Try again, or describe it in more detail.");
  const { texts, dropped } = await settled(model, description, [heading, ...paragraphs]);
  const [title, ...lines] = texts.map((text) => quotedLike(contract.text, text));
  return { heading: title!, text: lines.join("\n"), figures: figuresBeyond(description, texts), dropped };
}
