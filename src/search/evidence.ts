import type { Extent } from "../document/snapshot";
import type { Rated } from "../review/contract";
import { proseOf } from "../review/learned/features";
import { judgePoints } from "../review/nda/judge";
import { fits } from "../review/text/patterns";
import { inContext } from "../review/text/sentences";
import type { Topic } from "./question/topics";
import { type Index, piecesIn, type Volume } from "./shelf";

/** For some of the pieces of an index, a number from 0 to 1. */
export type Evidence = ReadonlyMap<number, number>;

/** How sure each sign makes it that a piece is on a topic. Beside the clause classifier, they count for less. */
const ALONE = { term: 1, heading: 0.4, wording: 0.5 };
const BESIDE = { term: 0.5, heading: 0.3, wording: 0.2 };
const IN_OPENING = 0.3;
/** In characters. */
const OPENING = 4000;

/** The chance of one or both of two things. */
export function either(a: number, b: number): number {
  return a + b - a * b;
}

/** How likely each piece is to be on a topic, whatever the question's words. */
export async function evidenceOf(index: Index, topic: Topic): Promise<Evidence> {
  const known = index.evidence.get(topic);
  if (known) return known;
  const evidence = new Map<number, number>();
  for (const volume of index.documents.filter(({ contract }) => contract.english)) {
    for (const source of await sourcesOf(volume, topic)) {
      for (const i of piecesIn(volume, source)) evidence.set(i, either(evidence.get(i) ?? 0, source.confidence));
    }
  }
  index.evidence.set(topic, evidence);
  return evidence;
}

async function sourcesOf(volume: Volume, topic: Topic): Promise<(Extent & { confidence: number })[]> {
  const { types, points, heading, wording, opening } = topic;
  const { contract, clauses, pieces } = volume;
  const worth = types ? BESIDE : ALONE;
  if (points) volume.points ??= await judgePoints(contract);
  const rate = ({ from, to }: Extent, confidence: number): Extent & { confidence: number } => ({
    from,
    to,
    confidence,
  });
  const prose = proseOf(contract).filter(({ from }) => !opening || from < OPENING);
  return [
    clauses.filter(({ type }) => types?.includes(type)),
    (points ?? []).flatMap((point) => {
      const { passage, confidence } = volume.points!.get(point)!;
      return passage ? rate(passage, confidence) : [];
    }),
    statementsOf(volume, topic).map((term) => rate(term, term.confidence * worth.term)),
    pieces.flatMap((piece) => (heading?.test(piece.headings[0] ?? "") ? rate(piece, worth.heading) : [])),
    wording
      ? prose.flatMap((each) =>
          fits(wording, inContext(each)) ? rate(each, opening ? IN_OPENING : worth.wording) : [],
        )
      : [],
  ].flat();
}

/** The extracted terms that answer a topic, each with its value. */
export function statementsOf(
  { terms, title, contract }: Volume,
  { term }: Topic,
): (Omit<Rated, "quote" | "place"> & { value?: string })[] {
  const described = (name: string, what?: string): string => (what ? `${name} (${what})` : name);
  switch (term) {
    case undefined:
      return [];
    case "title":
      return title ? [{ ...title, value: title.text, confidence: 0.8 }] : [];
    case "parties":
      return terms.parties.map((party) => ({ ...party, value: described(party.name, party.role) }));
    case "signatories":
      return [
        ...terms.signatories.map((each) => ({ ...each, value: described(each.name, each.title) })),
        ...contract.outline.flatMap(({ kind, from, to }) =>
          kind === "signatures" ? { from, to, confidence: 0.6 } : [],
        ),
      ];
    default:
      return terms[term] ? [terms[term]] : [];
  }
}
