import type { Model } from "../ai/model";
import { type Passage, passage } from "../review/contract";
import { understand } from "../review/understand";
import { rank } from "./rank";
import { type Related, relatedTo } from "./related";
import { type Index, type Named, shelve } from "./shelf";
import { valueFor } from "./value";

export type { Index, Named, Related };

export interface Citation extends Passage {
  /** Its place in `Index.documents`. */
  readonly document: number;
  readonly heading?: string;
  readonly related: readonly Related[];
}

export interface Answer {
  readonly found: boolean;
  /** An extracted term's value, the best passage, or `SILENT`. */
  readonly answer: string;
  /** Best first. None unless `found`. */
  readonly citations: readonly Citation[];
  /** The best passages, whether or not they answer. */
  readonly nearest: readonly Citation[];
}

export interface Asking {
  readonly top?: number;
  readonly embed?: Model["embed"];
}

export const SILENT = "Not found: the contract seems to be silent on this.";

export async function indexOf(documents: readonly Named[]): Promise<Index> {
  return shelve(
    await Promise.all(documents.map(async ({ name, contract }) => ({ name, ...(await understand(contract)) }))),
  );
}

export async function ask(index: Index, question: string, { top = 5, embed }: Asking = {}): Promise<Answer> {
  const ranking = await rank(index, question, embed);
  const cite = (at: number): Citation => {
    const piece = index.pieces[at]!;
    const { document, headings } = piece;
    return {
      ...passage(index.documents[document]!.contract, piece),
      document,
      heading: headings[0],
      related: relatedTo(index, at),
    };
  };
  const answering = ranking.answering.slice(0, top);
  const citations = answering.map(cite);
  return {
    found: citations.length > 0,
    answer: citations.length ? (valueFor(index, question, ranking.topic, answering) ?? citations[0]!.quote) : SILENT,
    citations,
    nearest: ranking.nearest.slice(0, top).map(cite),
  };
}
