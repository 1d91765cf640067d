import { z } from "zod";
import { batchesOf, chunksOf } from "../../ai/chunks";
import type { Model } from "../../ai/model";
import { quoteFinder } from "../../ai/quotes";
import { type Extent, overlaps } from "../../document/snapshot";
import { oneLine } from "../../document/text";
import { type Contract, type Passage, passage } from "../../review/contract";
import type { Rule } from "../../review/playbook/format";
import type { Ruling } from "../../review/playbook/judge";
import { withoutMarkdown } from "../write/tidy";
import type { Briefing } from "./statement";

const INSTRUCTIONS = `You hold one part of a contract against a law firm's rules. The firm acts for "us"; the other side is "them".
Give one verdict for each rule, under the rule's id, from this part alone:
- "met": words in this part satisfy the rule.
- "contradicted": words in this part break the rule.
- "missing": this part has nothing on the rule, and a contract that had nothing on it anywhere would break it.
- "silent": this part has nothing on the rule, and a contract that had nothing on it anywhere would keep it.
- "unsure": this part bears on the rule, and you cannot tell which way.
For "met" and "contradicted", "quote" is the one sentence that decides it, and "reason" says why in one short sentence. Otherwise both are null.`;

const REPLY = z.object({
  verdicts: z.array(
    z.object({
      rule: z.string(),
      verdict: z.enum(["met", "contradicted", "missing", "silent", "unsure"]),
      quote: z.string().nullable(),
      reason: z.string().nullable(),
    }),
  ),
});

type Claim = z.infer<typeof REPLY>["verdicts"][number];

/** What a part was found to say on a rule. `open`: the model skipped it, or its “met” was dropped. */
interface Reading {
  readonly verdict: Claim["verdict"] | "open";
  readonly passage?: Passage;
  readonly explanation?: string;
}

export interface Judged {
  /** A rule that the model could not settle either has none. */
  readonly rulings: ReadonlyMap<Rule, Ruling>;
  readonly dropped: number;
}

/** A reply on more rules than this outgrows a small model. */
const MOST_RULES = 12;
/** A redline can change all of a passage, so one quote may not take in much more than a clause. */
const LONGEST_PASSAGE = 1200;
/** A fixed rating: a model's own is worth little. */
const CONFIDENCE = 0.5;

/** Holds each rule against all of the contract. */
export async function judgeRules(
  model: Model,
  contract: Contract,
  rules: readonly Rule[],
  { sides, statement }: Briefing,
): Promise<Judged> {
  const readings = new Map(rules.map((rule) => [rule, [] as Reading[]]));
  const share = model.room / 3;
  const sizeOf = (rule: Rule): number => rule.id.length + statement(rule).length;
  let dropped = 0;
  for (const batch of batchesOf(rules, (rule) => Math.max(sizeOf(rule), share / MOST_RULES), share + 1)) {
    const used = batch.reduce((sum, rule) => sum + sizeOf(rule), 0);
    const chunks = chunksOf(contract.text, Math.floor(Math.max(share, model.room - used)));
    for (const [i, chunk] of chunks.entries()) {
      const text = contract.text.slice(chunk.from, chunk.to);
      const { verdicts } = await model.run({
        name: "judge_rules",
        instructions: INSTRUCTIONS,
        material: {
          ...sides,
          rules: batch.map((rule) => ({ id: rule.id, rule: statement(rule) })),
          part: `${i + 1} of ${chunks.length}`,
          contract: text,
        },
        reply: REPLY,
      });
      dropped += verdicts.filter((claim) => !batch.some(({ id }) => id === claim.rule)).length;
      const locate = sentenceFinder(contract, chunk);
      for (const rule of batch) {
        const claims = verdicts.filter((claim) => claim.rule === rule.id);
        if (!claims.length) readings.get(rule)!.push({ verdict: "open" });
        for (const { verdict, quote, reason } of claims) {
          const isQuoted = verdict === "met" || verdict === "contradicted";
          const found = isQuoted ? locate(quote ?? "") : undefined;
          const isSound = !isQuoted || (found && quotesTruly(reason ?? "", `${text}\n${statement(rule)}`));
          if (!isSound) dropped++;
          readings
            .get(rule)!
            .push(
              isSound
                ? { verdict, passage: found, explanation: oneLine(withoutMarkdown(reason ?? "")) }
                : { verdict: verdict === "met" ? "open" : "unsure" },
            );
        }
      }
    }
  }
  const rulings = [...readings].flatMap(([rule, own]) => {
    const ruling = rulingOf(own);
    return ruling ? [[rule, ruling] as const] : [];
  });
  return { rulings: new Map(rulings), dropped };
}

/**
 * The whole sentences that a quote from a chunk stands in. Words that stand in unlike sentences point at none,
 * and nor do those that run on into a header or a note.
 */
function sentenceFinder(contract: Contract, chunk: Extent): (quote: string) => Passage | undefined {
  const find = quoteFinder(contract.text.slice(chunk.from, chunk.to));
  return (quote) => {
    const passages = find(quote).flatMap(({ from, to }) => {
      const own = contract.sentences.filter((each) => overlaps(each, { from: chunk.from + from, to: chunk.from + to }));
      const extent = own[0] && { from: own[0].from, to: own.at(-1)!.to };
      const strays = own.some(({ block }) => block.story) && own.some(({ block }) => block !== own[0]!.block);
      const isTooLong = own.length > 1 && extent!.to - extent!.from > LONGEST_PASSAGE;
      return extent && !strays && !isTooLong ? passage(contract, extent) : [];
    });
    return new Set(passages.map((each) => each.quote)).size === 1 ? passages[0] : undefined;
  };
}

/** A reason can quote too. */
function quotesTruly(reason: string, source: string): boolean {
  const quotes = [...reason.matchAll(/["“]([^"“”]+?)[.,;]?["”]/g)];
  const find = quotes.length ? quoteFinder(source.toLowerCase()) : undefined;
  return quotes.every(([, words]) => find!(words!.toLowerCase()).length);
}

/** One breach anywhere outweighs the rest, and a rule is absent only if every part was found to say nothing on it. */
function rulingOf(readings: readonly Reading[]): Ruling | undefined {
  const first = (verdict: Reading["verdict"]): Reading | undefined => readings.find((each) => each.verdict === verdict);
  const ruling = (
    verdict: Ruling["verdict"],
    reason: string,
    { passage, explanation = "" }: Partial<Reading> = {},
  ): Ruling => ({
    verdict,
    confidence: CONFIDENCE,
    passage,
    reason,
    model: { explanation, needsWords: first("missing") !== undefined },
  });
  const [breach, proof] = [first("contradicted"), first("met")];
  if (breach) return ruling("contradicted", "The model finds that this breaks the rule.", breach);
  if (first("unsure")) return undefined;
  if (proof) return ruling("met", "The model finds that this meets the rule.", proof);
  return first("open") ? undefined : ruling("absent", "The model found nothing on this in the contract.");
}
