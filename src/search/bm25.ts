const SATURATION = 1.2;
const LENGTH_EFFECT = 0.5;
/** Texts without the term that are counted too, so that rarity means something in a short contract. */
const UNSEEN = 10;

/** The texts that have a term, and how strongly: from 0 to 1. */
export type Hits = ReadonlyMap<number, number>;

/** BM25 in its two halves, so that a word and its synonyms can count as one term. */
export class Bm25 {
  private readonly postings = new Map<string, number[]>();
  private readonly norms: readonly number[];

  constructor(texts: readonly (readonly string[])[]) {
    const mean = texts.reduce((sum, terms) => sum + terms.length, 0) / texts.length || 1;
    this.norms = texts.map(({ length }) => SATURATION * (1 - LENGTH_EFFECT + (LENGTH_EFFECT * length) / mean));
    for (const [text, terms] of texts.entries()) {
      for (const term of terms) {
        const posting = this.postings.get(term);
        if (posting) posting.push(text);
        else this.postings.set(term, [text]);
      }
    }
  }

  has(term: string): boolean {
    return this.postings.has(term);
  }

  /** Each use of a term counts by the term's weight. */
  hits(weights: Iterable<readonly [string, number]>): Hits {
    const counts = new Map<number, number>();
    for (const [term, weight] of weights) {
      for (const text of this.postings.get(term) ?? []) counts.set(text, (counts.get(text) ?? 0) + weight);
    }
    for (const [text, count] of counts) counts.set(text, count / (count + this.norms[text]!));
    return counts;
  }

  rarity({ size }: Hits): number {
    return Math.log((this.norms.length + UNSEEN) / (size + 1.5));
  }
}
