import { z } from "zod";
import { chunksOf } from "../../ai/chunks";
import type { Model } from "../../ai/model";
import { quoteFinder } from "../../ai/quotes";
import { groupBy } from "../../document/collections";
import { UserError } from "../../document/errors";
import { contains, type Extent, overlaps } from "../../document/snapshot";
import { labelAt } from "../../review/text/labels";
import { obstacleToBlank, occurrencesOf, type Passage, passageOf } from "../../template/authoring/passage";
import type { Place } from "../../template/authoring/rewrite";
import { allQuestions } from "../../template/authoring/settings";
import { isAllWording } from "../../template/authoring/wording";
import type { Flow } from "../../template/flow";
import type { QuestionType, Template } from "../../template/model";
import { looseKey } from "../../template/questions/names";
import { freeLabel, labelFrom } from "./names";

export interface SuggestedBlank {
  readonly kind: "blank";
  readonly label: string;
  readonly type: QuestionType;
  /** All read alike, and the first is the one that the model quoted. */
  readonly places: readonly Place[];
}

export interface SuggestedPassage {
  readonly kind: "optional";
  readonly label: string;
  readonly places: readonly [Passage];
}

export type SuggestedMark = SuggestedBlank | SuggestedPassage;

export interface Suggested<Item> {
  readonly suggestions: readonly Item[];
  /** How many of the model's were not in the document, or could not be used. */
  readonly dropped: number;
}

const INSTRUCTIONS = `You help a lawyer to make a template from one part of a finished contract.
"blanks" are the words that would differ in the next deal: names, addresses, dates, amounts, periods, places. "words" is only the value itself, with its currency sign or unit, and never a defined term such as Supplier. "sentence" is the sentence that it stands in. "label" names the question in a few words, such as "Customer name"; the same value has the same label each time, and "labelsSoFar" has those of earlier parts. "everywhere" is true only if the words mean the same wherever they stand, as a party's name does and "30 days" does not.
"optional" are the sentences or clauses that some deals would leave out, and without which the contract still reads well. "first" is the first few words of the passage, its heading included, and "last" is its last few words. "label" is a short question that yes answers by keeping it.
Leave alone what is already in square brackets or braces. Write labels in the contract's language.`;

const REPLY = z.object({
  blanks: z.array(
    z.object({
      words: z.string(),
      sentence: z.string(),
      label: z.string(),
      type: z.enum(["text", "longtext", "number", "money", "percent", "date", "duration", "email"]),
      everywhere: z.boolean(),
    }),
  ),
  optional: z.array(z.object({ first: z.string(), last: z.string(), label: z.string() })),
});

type Reply = z.infer<typeof REPLY>;

/** Blanks and optional passages for a finished contract, in the document's order. No two get in each other's way. */
export async function suggestMarks(model: Model, template: Template): Promise<Suggested<SuggestedMark>> {
  const flows = [...template.trees.keys()];
  const text = flows.map((flow) => flow.text).join("");
  const blanks: SuggestedBlank[] = [];
  const passages: SuggestedPassage[] = [];
  let dropped = 0;
  const keep = <Mark>(marks: Mark[], mark: Mark | undefined): unknown => (mark ? marks.push(mark) : dropped++);

  for (const chunk of chunksOf(text, Math.floor(model.room * 0.8))) {
    const contract = text.slice(chunk.from, chunk.to);
    if (!contract.trim()) continue;
    let used = 0;
    const labelsSoFar = [...new Set(blanks.map(({ label }) => label))].filter(
      ({ length }) => (used += length + 3) < model.room * 0.2,
    );
    const reply = await model.run({
      name: "suggest_marks",
      instructions: INSTRUCTIONS,
      material: { labelsSoFar, contract },
      reply: REPLY,
    });
    const find = placeFinder(flows, contract, chunk.from);
    for (const each of reply.blanks) keep(blanks, blankOf(template, each, find));
    for (const each of reply.optional) keep(passages, optionalOf(template, each, find));
  }

  const marks = reconciled(blanks, passages);
  const taken = new Set(allQuestions(template).flatMap(({ id, label }) => [looseKey(id), looseKey(label)]));
  const order = ({ places: [first] }: SuggestedMark): [number, number] => [flows.indexOf(first!.flow), first!.from];
  const suggestions = marks
    .sort((a, b) => order(a)[0] - order(b)[0] || order(a)[1] - order(b)[1])
    .map((mark) => ({ ...mark, label: freeLabel(mark.label, taken) }));
  return { suggestions, dropped };
}

type Finder = (quote: string) => Place[];

/** For a chunk that starts at `offset` of the stories, one after another. */
function placeFinder(flows: readonly Flow[], chunk: string, offset: number): Finder {
  const find = quoteFinder(chunk);
  const placeOf = ({ from, to }: Extent): Place[] => {
    let start = -offset;
    for (const flow of flows) {
      if (from >= start && to <= start + flow.text.length) return [{ flow, from: from - start, to: to - start }];
      start += flow.text.length;
    }
    return [];
  };
  return (quote) => find(quote).flatMap(placeOf);
}

const meet = (a: Place, b: Place): boolean => a.flow === b.flow && overlaps(a, b);

function blankOf(template: Template, claim: Reply["blanks"][number], find: Finder): SuggestedBlank | undefined {
  const label = labelFrom(claim.label);
  const [sentence] = find(claim.sentence);
  const own = sentence ? find(claim.words).filter((each) => meet(each, sentence) && contains(sentence, each)) : [];
  const [place] = own;
  // Twice in one sentence, the words may mean two things.
  if (!label || !place || (own.length > 1 && !claim.everywhere) || obstacleToBlank(template, place)) return undefined;
  const others = claim.everywhere ? occurrencesOf(template, place).filter((each) => each !== place) : [];
  return { kind: "blank", label, type: claim.type, places: [place, ...others] };
}

function optionalOf(template: Template, claim: Reply["optional"][number], find: Finder): SuggestedPassage | undefined {
  const label = labelFrom(claim.label);
  const [firsts, lasts] = [find(claim.first), find(claim.last)];
  const leadsTo = (a: Place, b: Place): boolean => a.flow === b.flow && a.from <= b.from && a.to <= b.to;
  // One end must be certain, and the other is then the nearest.
  const first =
    firsts.length > 1 && lasts.length === 1 ? firsts.findLast((each) => leadsTo(each, lasts[0]!)) : firsts[0];
  const last = first && lasts.find((each) => leadsTo(first, each));
  if (!label || !first || !last || (firsts.length > 1 && lasts.length > 1)) return undefined;
  const { flow } = first;
  // Models leave out the number before a clause, and the full stop after it.
  const lead = flow.before(first.from, Infinity);
  const isOpening = lead.trim() === (labelAt(lead.trimStart() + "X") ?? "");
  const to = last.to + /^[.;”"’)]*/.exec(flow.after(last.to))![0].length;
  const from = isOpening && !flow.after(to, Infinity).trim() ? first.from - lead.length : first.from;
  const point = (at: number): { paragraph: number; at: number } => {
    const span = flow.spanOf({ from: at, to: at });
    return { paragraph: span.paragraph, at: span.from };
  };
  try {
    const passage = passageOf(template, { start: point(from), end: point(to) })!;
    const isWording = (at: number): boolean => isAllWording(template, flow, { from: at, to: at + 1 });
    return isWording(passage.from) && isWording(passage.to - 1)
      ? { kind: "optional", label, places: [passage] }
      : undefined;
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/**
 * One blank for each label and wording. Of two that want a place, the longer has it: `Ash` is no blank within
 * `Ash Retail`. A passage gives way to an earlier one that it repeats or crosses.
 */
function reconciled(blanks: readonly SuggestedBlank[], passages: readonly SuggestedPassage[]): SuggestedMark[] {
  const wordsOf = ({ places: [first] }: SuggestedBlank): string => first!.flow.slice(first!);
  const crosses = (a: Place, b: Place): boolean => meet(a, b) && contains(a, b) === contains(b, a);
  const kept = passages.filter(
    ({ places: [own] }, i) => !passages.slice(0, i).some(({ places }) => crosses(own, places[0])),
  );
  const taken: Place[] = [];
  const isFree = (place: Place): boolean =>
    !taken.some((each) => meet(each, place)) &&
    kept.every(({ places: [passage] }) => !meet(passage, place) || contains(passage, place));
  const merged = [...groupBy(blanks, (blank) => `${looseKey(blank.label)} ${wordsOf(blank)}`).values()]
    .sort((a, b) => wordsOf(b[0]!).length - wordsOf(a[0]!).length)
    .map((group) => ({
      ...group[0]!,
      places: group.flatMap(({ places }) => places).filter((place) => isFree(place) && taken.push(place)),
    }));
  return [...kept, ...merged.filter(({ places }) => places.length)];
}
