import { z } from "zod";
import { type Model, ModelError } from "../../ai/model";
import { UserError } from "../../document/errors";
import type { Contract } from "../../review/contract";
import { styleOf } from "../write/context";
import { fitted, skipsWords } from "./fit";

const INSTRUCTIONS = `You reword the "selection", a passage of a contract, as the request asks.
Change as few words as will do it, and copy all the others exactly, with the passage's language, numbers and line ends.
Do not change names, figures, negations or defined terms unless the request needs it. Make up no facts.
"before" and "after" are the words around the selection: your wording must fit between them, and must not repeat them.
Give the whole selection as "text", in plain text, with no remarks and nothing left out.`;

const AROUND = 300;

/** The selected words of a contract, and the rest of the paragraphs that they start and end in. */
export interface Selected {
  readonly before: string;
  readonly text: string;
  readonly after: string;
}

/** New wording for a selection, which differs from it only where the model has changed words. */
export async function rewrite(model: Model, contract: Contract, selected: Selected, request: string): Promise<string> {
  const { before, text, after } = selected;
  if (!request.trim()) throw new UserError("Say how the selection is to change.");
  // In parts, a request such as “add a cure period” would be met once in each.
  if (text.length + request.length > model.room / 2)
    throw new UserError("This is more than the model can reword at once. Select less.");
  const reply = await model.run({
    name: "rewrite_selection",
    instructions: INSTRUCTIONS,
    request,
    material: {
      before: before.slice(-AROUND),
      selection: text,
      after: after.slice(0, AROUND),
      ...styleOf(contract, model.room / 4),
    },
    reply: z.object({ text: z.string() }),
  });
  const next = fitted(text, reply.text, contract.text);
  if (!next || skipsWords(text, next))
    throw new ModelError("bad-reply", "The model left out words of the selection, so its wording was not used.");
  return next;
}
