import { z } from "zod";
import type { Model } from "../../ai/model";
import { quoteFinder } from "../../ai/quotes";
import { oneLine } from "../../document/text";
import { passage } from "../../review/contract";
import type { Citation, Named } from "../ask";
import { figuresBeyond } from "./figures";
import { CLAIM, type JobName, JOBS, route } from "./jobs";
import { type Cited, readingFor, wholeReading } from "./reading";

/** The model's words, all of whose quotes are in the documents. */
export interface Claim {
  readonly text: string;
  readonly citations: readonly Cited[];
  /** Its numbers that its quotes do not have. The model may have worked them out, or made them up. */
  readonly unquoted: readonly string[];
}

export interface ModelAnswer {
  readonly job: JobName;
  readonly claims: readonly Claim[];
  /** How many claims were left out, for want of a quote or for one that is not in the documents. */
  readonly dropped: number;
  /** Otherwise the model read only the passages that fit the question best. */
  readonly isWhole: boolean;
}

/** How many passages to rank for a model. */
export const RANKED = 60;

/** `onClaim` is told each claim as soon as it has arrived and been checked. */
export async function answerWithModel(
  documents: readonly Named[],
  request: string,
  ranked: readonly Citation[],
  model: Model,
  onClaim?: (claim: Claim) => void,
): Promise<ModelAnswer> {
  const job = await route(request, model);
  const { parts, isWhole } =
    job === "question" ? readingFor(documents, ranked, model.room) : wholeReading(documents, model.room);
  const claims: Claim[] = [];
  let dropped = 0;
  for (const part of parts) {
    const check = checkerFor(documents, part);
    let seen = 0;
    const take = (items: readonly unknown[]): void => {
      for (; seen < items.length; seen++) {
        const claim = check(items[seen]);
        if (claim) onClaim?.(claim);
      }
    };
    const passages = part.map(({ document, place, quote }, i) => ({
      passage: i + 1,
      document: documents[document]!.name.split(/[/\\]/).at(-1),
      place,
      text: quote,
    }));
    const reply = await model.run({
      name: job,
      instructions: JOBS[job],
      request,
      material: { passages },
      reply: z.object({ claims: z.array(CLAIM) }),
      onItems: take,
    });
    take(reply.claims);
    const checked = reply.claims.flatMap((each) => check(each) ?? []);
    claims.push(...checked);
    dropped += reply.claims.length - checked.length;
  }
  return { job, claims, dropped, isWhole };
}

function checkerFor(documents: readonly Named[], part: readonly Cited[]): (item: unknown) => Claim | undefined {
  // A quote may run on from one passage into the next.
  const stretches: { document: number; from: number; to: number }[] = [];
  for (const { document, from, to } of part) {
    const last = stretches.at(-1);
    if (last?.document === document && last.to === from) last.to = to;
    else stretches.push({ document, from, to });
  }
  const finders = stretches.map(({ document, from, to }) => ({
    document,
    start: from,
    find: quoteFinder(documents[document]!.contract.text.slice(from, to)),
  }));
  const cite = ({ passage: number, words }: z.infer<typeof CLAIM>["quotes"][number]): Cited | undefined => {
    const hits = finders.flatMap(({ document, start, find }) =>
      find(words).map(({ from, to }) => ({ document, from: start + from, to: start + to })),
    );
    const named = part[number - 1];
    const hit =
      hits.find(({ document, from }) => document === named?.document && from >= named.from && from < named.to) ??
      (hits.length === 1 ? hits[0] : undefined);
    return hit && { ...passage(documents[hit.document]!.contract, hit), document: hit.document };
  };
  return (item) => {
    const { text = "", quotes = [] } = CLAIM.safeParse(item).data ?? {};
    const citations = quotes.flatMap((quote) => cite(quote) ?? []);
    if (!text.trim() || !quotes.length || citations.length < quotes.length) return undefined;
    const source = citations.map(({ quote, place }) => `${quote}; ${place}`).join("; ");
    return { text: oneLine(text), citations, unquoted: figuresBeyond(text, source) };
  };
}
