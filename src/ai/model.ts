import type { ZodType } from "zod";
import { UserError } from "../document/errors";

/** A language model. It has no tools: all that it can do is give a reply of the shape that a job asks for. */
export interface Model {
  /** Throws a `ModelError` unless the reply fits the job's schema. */
  run<Reply>(job: Job<Reply>): Promise<Reply>;
  /** One vector a text. Only there if the user has named a model for it. */
  readonly embed?: (texts: readonly string[]) => Promise<number[][]>;
  /** How many characters of documents one job may carry. */
  readonly room: number;
}

export interface Job<Reply> {
  /** Letters, digits and `_`. */
  readonly name: string;
  /** Engross's own words, and never a document's or a user's. */
  readonly instructions: string;
  /** What the user asks for, in her words. */
  readonly request?: string;
  /** Everything else. It is sent as JSON, so no text in it can pass for a part of the prompt. */
  readonly material: Readonly<Record<string, Data>>;
  /** An object with no optional property, as strict servers demand. Use `nullable`. */
  readonly reply: ZodType<Reply>;
  /** Is told the objects in the reply's list that have arrived so far. Nothing has checked them yet. */
  readonly onItems?: (soFar: readonly unknown[]) => void;
}

export type Data = string | number | boolean | null | undefined | readonly Data[] | { readonly [key: string]: Data };

export type Cause =
  | "settings"
  | "key"
  | "address"
  | "cors"
  | "mixed-content"
  | "rate-limit"
  | "server"
  | "rejected"
  | "too-long"
  | "time-out"
  | "broken-stream"
  | "refusal"
  | "bad-reply"
  | "cancelled";

export class ModelError extends UserError {
  constructor(
    override readonly cause: Cause,
    message: string,
  ) {
    super(message);
  }
}
