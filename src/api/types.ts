// The library's public types. They import nothing, so that the package ships only this file's declarations.

export type Json = string | number | boolean | null | readonly Json[] | { readonly [key: string]: Json | undefined };

export type JsonObject = { readonly [key: string]: Json | undefined };

export interface ScanOptions {
  /** Question settings, as in a `--schema` file. By default, those inside the template. */
  readonly schema?: JsonObject;
}

export interface Question {
  readonly id: string;
  readonly label: string;
  /** `text`, `money`, `date`, `boolean`, `choice`, `list` and others. A later release may add more. */
  readonly type: string;
  readonly required: boolean;
  readonly options?: readonly string[];
  /** An answer need not be one of the options. */
  readonly open?: boolean;
  /** What each item of a list of records has. */
  readonly fields?: readonly Question[];
  readonly default?: Json;
  /** The clause of its first place. */
  readonly group: string;
  readonly help?: string;
  /** How many places take its answer. */
  readonly uses: number;
}

export interface Mark {
  readonly kind: "value" | "optional" | "choice" | "note" | "logic";
  readonly text: string;
  readonly part: string;
  /** The id of its question. */
  readonly question?: string;
}

/** A fault of a template. */
export interface Fault {
  readonly rule: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly quote: string;
  readonly place: string;
}

export interface ScanResult {
  readonly questions: readonly Question[];
  readonly marks: readonly Mark[];
  readonly findings: readonly Fault[];
  /** Those that a draft holds. */
  readonly answers?: JsonObject;
}

export interface RedlineOptions {
  /** Of tracked changes and comments. By default, Engross. */
  readonly author?: string;
}

export interface FillOptions extends ScanOptions, RedlineOptions {
  /** For formats, such as `en-GB`. By default, the document's language. */
  readonly locale?: string;
  /** Write even if questions are unanswered or a tag cannot be honoured. Their marks stay. */
  readonly partial?: boolean;
  /** Write every change as a tracked change. */
  readonly track?: boolean;
}

export interface DocumentResult {
  /** A .docx file. */
  readonly document: Uint8Array;
  /** What a person should look at. */
  readonly warnings: readonly string[];
}

export interface FillResult extends DocumentResult {
  /** Ids of questions. Empty without `partial`. */
  readonly unanswered: readonly string[];
}

export interface Edit {
  readonly find: string;
  readonly replace?: string;
  readonly comment?: string;
  /** From 1. */
  readonly occurrence?: number;
}

export interface ReviewOptions {
  /** A built-in playbook's name, or the content of a playbook file. */
  readonly playbook?: string | JsonObject;
  /** The name or role of the party that you act for. */
  readonly party?: string;
}

export interface Quoted {
  readonly quote: string | null;
  readonly start?: number;
  readonly end?: number;
  readonly place?: string;
}

export interface Finding extends Quoted {
  readonly rule: string;
  readonly severity: "high" | "medium" | "low";
  readonly message: string;
  readonly suggestion?: string;
  /** Whether the wording replaces the quote, or is a new clause. */
  readonly action?: "replace" | "add";
  readonly fallbacks: readonly string[];
  /** For the other side. */
  readonly comment?: string;
  /** Not for the other side. */
  readonly rationale?: string;
}

export interface Position extends Quoted {
  readonly rule: string;
  readonly verdict: "met" | "contradicted" | "absent" | "unsure";
  readonly confidence: number;
}

export interface ReviewResult {
  readonly playbook: string;
  readonly party: string | null;
  readonly findings: readonly Finding[];
  /** One for each rule of the playbook. */
  readonly positions: readonly Position[];
  readonly warnings: readonly string[];
}
