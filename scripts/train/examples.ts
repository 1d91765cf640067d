// Measures clause types that are given by examples, with each of CUAD's standing in for a firm's own. It writes nothing.
import { CUAD_TYPES } from "../../src/review/clauses/candidates";
import { exampleClauses } from "../../src/review/clauses/examples";
import { readContract } from "../../src/review/contract";
import { fromPlainText } from "../../src/review/text/plain";
import { covers, generator, type Range, shuffled, trainingSet } from "./data";

const EXAMPLES = 3;

const documents = shuffled(trainingSet<{ text: string; spans: Record<string, Range[]> }>("cuad"), generator(3));
const [givers, others] = [documents.slice(0, documents.length / 2), documents.slice(documents.length / 2)];
const types = Object.fromEntries(
  CUAD_TYPES.map((type) => [
    type,
    givers.flatMap(({ text, spans }) => spans[type]!.slice(0, 1).map((span) => text.slice(...span))).slice(0, EXAMPLES),
  ]),
);
const count = { right: 0, listed: 0, found: 0, present: 0 };
for (const { text, spans } of others) {
  const clauses = exampleClauses(readContract(fromPlainText(text)), types).filter(({ doubtful }) => !doubtful);
  const right = clauses.filter((clause) => spans[clause.type]!.some((span) => covers(span, clause)));
  count.listed += clauses.length;
  count.right += right.length;
  count.found += new Set(right.map(({ type }) => type)).size;
  count.present += CUAD_TYPES.filter((type) => spans[type]!.length).length;
}
console.log(
  `In ${others.length} contracts, ${count.right} of ${count.listed} listed clauses are right, and ${count.found} of ${count.present} types present are found`,
);
