import type { ZodType } from "zod";
import type { Mask } from "./mask";
import { ModelError } from "./model";

/** Some models think aloud first. */
function afterThinking(text: string): string {
  if (!text.trimStart().startsWith("<think>")) return text;
  const end = text.indexOf("</think>");
  return end < 0 ? "" : text.slice(end);
}

function parse(json: string, mask: Mask | undefined): unknown {
  return JSON.parse(json, (_, value: unknown) => (mask && typeof value === "string" ? mask.reveal(value) : value));
}

/** Small models put fences or a sentence around their JSON. */
export function readReply<Reply>(text: string, schema: ZodType<Reply>, mask?: Mask): Reply {
  const words = afterThinking(text);
  let data: unknown;
  try {
    data = parse(words.slice(words.indexOf("{"), words.lastIndexOf("}") + 1), mask);
  } catch (error) {
    if (error instanceof ModelError) throw error;
    throw new ModelError("bad-reply", "The model’s reply is not valid JSON. Try again, or use a more capable model.");
  }
  const checked = schema.safeParse(data);
  if (checked.success) return checked.data;
  throw new ModelError(
    "bad-reply",
    "The model’s reply is not of the form that was asked for. Try again, or use a more capable model.",
  );
}

/** The objects in the list of a reply that is still arriving, if it has stopped after one of them. */
export function itemsSoFar(text: string, mask?: Mask): unknown[] {
  const words = afterThinking(text);
  try {
    const reply = parse(`${words.slice(words.indexOf("{"), words.lastIndexOf("}") + 1)}]}`, mask);
    return Object.values(reply as object).find(Array.isArray) ?? [];
  } catch {
    return [];
  }
}
