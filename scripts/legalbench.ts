// Scores the ranking and plain BM25 on LegalBench-RAG:
// node scripts/train/run.mjs scripts/legalbench.ts contractnli|maud [across]
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { chunksOf } from "../src/ai/chunks";
import type { Extent } from "../src/document/snapshot";
import { readContract } from "../src/review/contract";
import { fromPlainText } from "../src/review/text/plain";
import { indexOf } from "../src/search/ask";
import { Bm25 } from "../src/search/bm25";
import { rank } from "../src/search/rank";
import { isContent, stemming } from "../src/search/words";
import type { Range } from "./train/data";

interface Labelled {
  readonly id: string;
  readonly text: string;
  readonly queries: readonly { readonly query: string; readonly spans: readonly Range[] }[];
}

type Found = Extent & { readonly document: number };

const CHUNK = 500;
/** Passages differ in length, so recall is taken over as much text as eight chunks hold. */
const BUDGET = 8 * CHUNK;

function baselineOf(documents: readonly Labelled[]): (question: string) => Found[] {
  const stemsOf = stemming();
  const chunks = documents.flatMap(({ text }, document) =>
    chunksOf(text, CHUNK).map((each) => ({ ...each, document })),
  );
  const bm25 = new Bm25(chunks.map(({ document, from, to }) => stemsOf(documents[document]!.text.slice(from, to))));
  return (question) => {
    const scores = new Map<number, number>();
    for (const stem of new Set(stemsOf(question).filter(isContent))) {
      const hits = bm25.hits([[stem, 1]]);
      for (const [i, hit] of hits) scores.set(i, (scores.get(i) ?? 0) + hit * bm25.rarity(hits));
    }
    return [...scores].sort(([, a], [, b]) => b - a).map(([i]) => chunks[i]!);
  };
}

/** In characters: the precision of the first passage, and the recall within the budget. */
function scoresOf(ranked: readonly Found[], own: number, spans: readonly Range[]): [number, number] {
  const wanted = new Set(spans.flatMap(([start, end]) => Array.from({ length: end - start }, (_, i) => start + i)));
  const right = ({ document, from, to }: Found): number =>
    document === own ? [...wanted].filter((at) => at >= from && at < to).length : 0;
  let [left, recalled] = [BUDGET, 0];
  for (const found of ranked) {
    if (left <= 0) break;
    recalled += right({ ...found, to: Math.min(found.to, found.from + left) });
    left -= found.to - found.from;
  }
  const [first] = ranked;
  return [first ? right(first) / (first.to - first.from) : 0, recalled / wanted.size];
}

async function measure(part: string, across: boolean): Promise<void> {
  const path = join(process.env.ENGROSS_SHARED ?? "../shared", "benchmarks", "legalbench-rag.jsonl.gz");
  const all = gunzipSync(readFileSync(path))
    .toString()
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line) as Labelled)
    .filter(({ id }) => id.startsWith(`${part}/`));
  if (!all.length) throw new Error("Name a part of the data set: contractnli or maud.");
  const rows: number[][] = [];
  for (const documents of across ? [all] : all.map((each) => [each])) {
    // The files' names would give their parties away.
    const index = await indexOf(
      documents.map(({ text }) => ({ name: "", contract: readContract(fromPlainText(text)) })),
    );
    const baseline = baselineOf(documents);
    for (const [own, { queries }] of documents.entries()) {
      for (const { query, spans } of queries) {
        // A query reads “Consider <document>; <question>”.
        const question = across ? query : query.slice(query.lastIndexOf("; ") + 2);
        const { nearest, answering } = await rank(index, question);
        const ranked = nearest.map((i) => index.pieces[i]!);
        rows.push([...scoresOf(ranked, own, spans), ...scoresOf(baseline(question), own, spans), +!answering.length]);
      }
    }
  }
  const mean = (column: number): string =>
    ((100 * rows.reduce((sum, row) => sum + row[column]!, 0)) / rows.length).toFixed(1);
  console.log(`${all.length} documents, ${rows.length} questions`);
  console.log(`Engross: precision ${mean(0)}%, recall ${mean(1)}%, “not found” ${mean(4)}%`);
  console.log(`BM25: precision ${mean(2)}%, recall ${mean(3)}%`);
}

void measure(process.argv[2] ?? "", process.argv[3] === "across");
