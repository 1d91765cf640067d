import Big from "big.js";
import { decodeText } from "../document/decode";
import { messageOf, UserError } from "../document/errors";
import type { Json } from "./answers";
import { isObject, type JsonObject } from "./schema/schema";

export { decodeText };

const TOKEN = /"(?:[^"\\]|\\.)*"(\s*:)?|-?\d[\d.eE+-]*|[{}]/g;

export function readJsonObject(bytes: Uint8Array, what: string): JsonObject {
  const parsed = readJson(decodeText(bytes), what);
  if (!isObject(parsed)) throw new UserError(`The ${what} must be one JSON object, in braces.`);
  return parsed;
}

/** What `JSON.parse` would lose in silence is refused: a repeated key, and digits beyond a float's. */
export function readJson(text: string, what: string): Json {
  let parsed: Json;
  try {
    parsed = JSON.parse(text) as Json;
  } catch (error) {
    const position = /position (\d+)/.exec(messageOf(error))?.[1];
    const line = position ? ` on line ${text.slice(0, Number(position)).split("\n").length}` : "";
    throw new UserError(
      `The ${what} cannot be read: it is not valid JSON${line} (${messageOf(error).replace(/\s+/g, " ")}). Correct it and try again.`,
    );
  }
  const open: Set<string>[] = [];
  for (const [token, colon] of text.matchAll(TOKEN)) {
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon) {
      const key = JSON.parse(token.slice(0, -colon.length)) as string;
      if (open.at(-1)!.has(key)) throw new UserError(`The ${what} gives “${key}” twice. Remove one of them.`);
      open.at(-1)!.add(key);
    } else if (token[0] !== '"' && (!Number.isFinite(Number(token)) || !new Big(token).eq(Number(token)))) {
      throw new UserError(`The number ${token} has more digits than JSON keeps. Put it in quotes.`);
    }
  }
  return parsed;
}
