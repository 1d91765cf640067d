import { fromBase64, toBase64 } from "../../document/base64";
import { UserError } from "../../document/errors";
import type { Json } from "../answers";
import { isObject } from "../schema/schema";
import type { StoredFilling } from "./filling";

const VERSION = 1;

/** Its answers cannot be changed, but it can still be finished. */
export class UnreadableDraft extends UserError {}

/** What a draft carries inside its file. A filling of `null` is the template before anything was written. */
export interface StoredDraft {
  /** The file as it was before the first fill. */
  readonly template: Uint8Array;
  readonly written: StoredFilling | null;
  /** What the last fill replaced; absent once that is undone. */
  readonly before?: StoredFilling | null;
  /** Some fill was written as tracked changes. */
  readonly isTracked: boolean;
}

export function draftText({ template, ...rest }: StoredDraft): string {
  // XML has no room for some characters that JSON leaves as they are.
  return JSON.stringify({ version: VERSION, ...rest, template: toBase64(template) }).replace(
    /[\ufffe\uffff]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16)}`,
  );
}

export function isStoredFilling(json: Json | undefined): boolean {
  const isPlace = (place: Json | undefined): boolean =>
    Array.isArray(place) && place.length === 3 && place.every(Number.isInteger);
  const isList = (list: Json | undefined, fits: (item: Record<string, Json | undefined>) => boolean): boolean =>
    Array.isArray(list) && list.every((item: Json) => isObject(item) && fits(item));
  return (
    isObject(json) &&
    isList(json.answers, ({ id, answer }) => typeof id === "string" && answer !== undefined) &&
    isList(json.adjustments, ({ place }) => isPlace(place))
  );
}

export function readDraft(text: string): StoredDraft {
  let json: Json;
  try {
    json = JSON.parse(text) as Json;
  } catch {
    json = null;
  }
  const { version, template, written, before, isTracked } = isObject(json)
    ? json
    : ({} as Record<string, Json | undefined>);
  if (typeof version === "number" && version > VERSION)
    throw new UnreadableDraft("This draft was saved by a later Engross. Update Engross to change its answers.");
  const bytes = typeof template === "string" ? fromBase64(template) : undefined;
  if (
    version !== VERSION ||
    !bytes ||
    ![written, before ?? null].every((each) => each === null || isStoredFilling(each))
  )
    throw new UnreadableDraft(
      "What Engross keeps inside this draft is damaged, so its answers cannot be changed. Its text is unharmed, and it can still be finished.",
    );
  return { template: bytes, written, before, isTracked: isTracked === true } as StoredDraft;
}
