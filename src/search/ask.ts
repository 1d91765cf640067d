import type { Model } from "../ai/model";
import { type Contract, type Passage, passage } from "../review/contract";
import { Bm25 } from "./bm25";
import { type Piece, piecesOf } from "./passages";
import { stemming, termsOf } from "./words";

export interface Named {
  readonly name: string;
  readonly contract: Contract;
}

export interface Index {
  readonly documents: readonly Named[];
  readonly pieces: readonly (Piece & { readonly document: number })[];
  readonly words: Bm25;
}

/** A definition or a clause that a passage refers to. */
export interface Related extends Passage {
  readonly document: number;
  readonly kind: "definition" | "clause";
  readonly name: string;
}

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
  const stems = stemming();
  const pieces = documents.flatMap(({ contract }, document) =>
    piecesOf(contract).map((piece) => ({ ...piece, document })),
  );
  const texts = pieces.map(({ document, from, to, headings }) =>
    termsOf(stems(`${headings.join(" ")} ${documents[document]!.contract.text.slice(from, to)}`)),
  );
  return { documents, pieces, words: new Bm25(texts) };
}

export async function ask(index: Index, question: string, { top = 5 }: Asking = {}): Promise<Answer> {
  const scores = new Map<number, number>();
  for (const term of termsOf(stemming()(question))) {
    const hits = index.words.hits([[term, 1]]);
    for (const [i, hit] of hits) scores.set(i, (scores.get(i) ?? 0) + hit * index.words.rarity(hits));
  }
  const nearest = [...scores]
    .sort(([, a], [, b]) => b - a)
    .slice(0, top)
    .map(([i]): Citation => {
      const piece = index.pieces[i]!;
      const { document, headings } = piece;
      return { ...passage(index.documents[document]!.contract, piece), document, heading: headings[0], related: [] };
    });
  return { found: nearest.length > 0, answer: nearest[0]?.quote ?? SILENT, citations: nearest, nearest };
}
