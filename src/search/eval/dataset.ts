import { UserError } from "../../document/errors";

export type DocumentGiven = { readonly file: string } | { readonly text: string };

export interface Sample {
  readonly id: string;
  readonly question: string;
  /** Undefined where the document is silent. */
  readonly expected: string | undefined;
  readonly document: DocumentGiven;
}

type Fields = Readonly<Record<string, unknown>>;

/** LexEval's format: one document with its samples, or a list of such. A sample may have a document of its own. */
export function readDataset(json: unknown): Sample[] {
  const sets = (Array.isArray(json) ? json : [json]).map((set) => Object(set) as Fields);
  const samples = sets.flatMap((set) => {
    if (!Array.isArray(set.samples)) throw new UserError("The dataset needs “samples”, a list of questions.");
    return set.samples.map((sample, i) => readSample(Object(sample) as Fields, set, i));
  });
  if (!samples.length) throw new UserError("The dataset has no samples.");
  return samples;
}

function readSample(sample: Fields, set: Fields, i: number): Sample {
  const id = textOf(sample.id) ?? String(i + 1);
  const [question, expected] = [textOf(sample.question), textOf(sample.expected_answer)];
  const document = documentOf(sample) ?? documentOf(set);
  if (!question) throw new UserError(`Sample ${id} has no “question”.`);
  if (!expected) throw new UserError(`Sample ${id} has no “expected_answer”. Give the answer, or NOT_FOUND.`);
  if (!document) throw new UserError(`Sample ${id} has no document. Give “document_file” or “document_text”.`);
  return { id, question, expected: /^not[_ ]found$/i.test(expected) ? undefined : expected, document };
}

function textOf(value: unknown): string | undefined {
  if (typeof value === "boolean") return value ? "Yes" : "No";
  return typeof value === "string" || typeof value === "number" ? String(value).trim() || undefined : undefined;
}

function documentOf({ document_file: file, document_text: text }: Fields): DocumentGiven | undefined {
  if (typeof text === "string" && text.trim()) return { text };
  return typeof file === "string" && file ? { file } : undefined;
}
