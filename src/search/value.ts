import { TRUSTED } from "../review/contract";
import { statementsOf } from "./evidence";
import type { Topic } from "./question/topics";
import { amendmentsOf } from "./related";
import { type Index, piecesIn } from "./shelf";

const PERIOD = /^how (?:long|many|much notice|soon)|^what(?: is|'s| are) .*\b(?:terms?|period|duration|length)\W*$/i;

/** A value answers only a question that asks for one: “30 days” is no answer to “Can we cancel?”. */
const ASKS: Readonly<Record<NonNullable<Topic["term"]>, RegExp>> = {
  title: /^what/i,
  parties: /^(?:who|which|name|list|identify)/i,
  signatories: /^(?:who|which)/i,
  effectiveDate: /^(?:when|what|(?:on|from) wh)/i,
  term: PERIOD,
  renewalTerm: PERIOD,
  renewalNotice: PERIOD,
  terminationNotice: PERIOD,
  paymentTerm: PERIOD,
  liabilityCap: /^(?:how much|what(?: is|'s) .*\b(?:cap|maximum|most))/i,
  governingLaw: /^(?:under )?(?:which|what|whose)\b/i,
};

/** The extracted term that the question asks for, if the best passage states it and no other document differs. */
export function valueFor(
  index: Index,
  question: string,
  topic: Topic | undefined,
  cited: readonly number[],
): string | undefined {
  if (!topic?.term || !ASKS[topic.term].test(question.trim().replaceAll("’", "'"))) return undefined;
  const [best] = cited;
  const values = index.documents.map((volume) => {
    const stated = statementsOf(volume, topic).filter(({ value }) => value !== undefined);
    const places = stated.flatMap((statement) => piecesIn(volume, statement));
    return { stated, places, text: stated.map(({ value }) => value).join("; ") };
  });
  const own = values[index.pieces[best!]!.document]!;
  const sure = own.places.includes(best!) && own.stated.every(({ confidence }) => confidence >= TRUSTED);
  const disputed = values.some(({ places, text }) => text !== own.text && places.some((at) => cited.includes(at)));
  return sure && !disputed && !amendmentsOf(index, best!).length ? own.text : undefined;
}
