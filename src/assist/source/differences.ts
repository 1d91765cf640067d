import { type Extent, overlaps } from "../../document/snapshot";
import { shorten } from "../../document/text";
import { type Contract, passage, readContract, spansOf } from "../../review/contract";
import { keeps } from "../../review/playbook/measures";
import { isPlace } from "../../review/terms/law";
import { fromSnapshot } from "../../review/text/source";
import type { Json } from "../../template/answers";
import type { Template } from "../../template/model";
import type { Refused } from "./candidates";
import { deliverablesApart } from "./deliverables";
import type { Rate } from "./figures";
import { limitsPassed } from "./limits";
import type { Misfit } from "./match-figures";
import { placesIn } from "./match-words";
import { nameOf } from "./names";
import { cite, type Difference, type Part } from "./proposal";
import { valueText } from "./quantities";
import type { Fact } from "./stated/facts";
import { type Stated, statedIn } from "./stated/stated";
import type { Want } from "./wants";
import type { Change } from "./wording/changes";

export type Profile = readonly (readonly [name: string, answer: Json])[];

interface Read {
  readonly part: Part;
  readonly stated: Stated;
  readonly misfits: readonly Misfit[];
  /** Only a part that was made from the template has these. */
  readonly changes?: readonly Change[];
}

interface Compared {
  readonly template: Template;
  readonly wants: readonly Want[];
  readonly read: readonly Read[];
  readonly refused: readonly Refused[];
  readonly profile: Profile;
}

export function differencesOf({ template, wants, read, refused, profile }: Compared): Difference[] {
  const own = statedIn(readContract(fromSnapshot(template.snapshot)));
  const fixed = fixedFacts(template, own);
  const all = [
    ...read.flatMap(({ part, stated, changes }) => [
      ...(changes?.map((change) => changed(change, part, own.contract)) ??
        termsApart(fixed, wants, own.contract, part, stated)),
      ...lawApart(own, wants, part, stated),
      // In plain text it is a guess where a list ends, and the same list would seem to differ from itself.
      ...(changes && part.contract.guessed ? [] : deliverablesApart(own, part, stated)),
    ]),
    ...read.flatMap(({ part, misfits }) => misfits.map((misfit) => unusable(misfit, part))),
    ...refused.map(({ question, candidate, reason }): Difference => ({
      kind: "unusable",
      subject: question.label,
      message: `“${shorten(String(candidate.answer))}” cannot be used. ${reason}`,
      source: candidate,
    })),
    ...read.flatMap(({ part, stated }) =>
      limitsPassed(profile, stated.facts, (fact) => ({ source: cite(part, fact) })),
    ),
    ...limitsPassed(profile, fixed, (fact) => ({ template: passage(own.contract, fact) })),
  ];
  return all.filter(
    ({ subject, message }, i) => all.findIndex((other) => other.subject === subject && other.message === message) === i,
  );
}

/** The template's figures that no answer can change. */
function fixedFacts({ marks }: Template, { contract, facts }: Stated): Fact[] {
  const open = marks
    .filter(({ kind }) => /^(?:value|choice|note)$/.test(kind))
    .flatMap(({ flow, from, to }) =>
      flow
        .linesOf({ from, to })
        .map((line) => ({ paragraph: line.paragraph.id, from: from - line.from, to: to - line.from })),
    );
  const isOpen = (extent: Extent): boolean =>
    spansOf(contract, extent).some((span) =>
      open.some((other) => other.paragraph === span.paragraph && overlaps(other, span)),
    );
  return facts.filter((fact) => fact.topic && !isOpen(fact.figure ?? fact));
}

function rateText(rate: Rate): string {
  return rate === "once" ? "in total" : `per ${rate}`;
}

function factText({ value, rate }: Fact): string {
  const text = valueText(value, "en-GB");
  return value.kind === "money" && rate ? `${text} ${rateText(rate)}` : text;
}

function isSame(a: Fact, b: Fact): boolean {
  const [one, other] = [valueText(a.value, "en"), valueText(b.value, "en")];
  const isEqual = one === other || keeps(one, { atLeast: other, atMost: other }) === true;
  return isEqual && (a.value.kind !== "money" || !a.rate || !b.rate || a.rate === b.rate);
}

function termsApart(
  fixed: readonly Fact[],
  wants: readonly Want[],
  contract: Contract,
  part: Part,
  { facts }: Stated,
): Difference[] {
  return facts.flatMap((fact): Difference[] => {
    const ours = fixed.filter(({ topic }) => topic === fact.topic);
    if (!ours[0] || ours.some((each) => isSame(each, fact)) || wants.some(({ topic }) => topic === fact.topic))
      return [];
    const message = `The source has ${factText(fact)}, but the template has ${factText(ours[0])}.`;
    return [
      {
        kind: "term",
        subject: fact.topic!.title,
        message,
        source: cite(part, fact),
        template: passage(contract, ours[0]),
      },
    ];
  });
}

function lawApart(own: Stated, wants: readonly Want[], part: Part, { pairs }: Stated): Difference[] {
  const isLaw = ({ words }: { words: ReadonlySet<string> }): boolean => words.size === 1 && words.has("law");
  const laws = (given: Stated["pairs"]): (Extent & { place: string })[] =>
    given
      .filter(({ label }) => isLaw(nameOf(label)))
      .flatMap(({ value, from, to }) =>
        placesIn(value).flatMap((place) => (isPlace(place) ? { from, to, place } : [])),
      );
  const ours = laws(own.pairs);
  if (!ours[0] || wants.some(({ names }) => names.some(isLaw))) return [];
  return laws(pairs)
    .filter(({ place }) => !keeps(place, { oneOf: ours.map((each) => each.place) }))
    .map((law) => ({
      kind: "term",
      subject: "Governing law",
      message: `The source has ${law.place}, but the template has ${ours[0]!.place}.`,
      source: cite(part, law),
      template: passage(own.contract, ours[0]!),
    }));
}

function changed({ theirs, ours, source, paragraph }: Change, part: Part, contract: Contract): Difference {
  return {
    kind: "term",
    message: `The source has ${theirs}, but the template has ${ours}.`,
    source: cite(part, source),
    template: passage(
      contract,
      contract.blocks.find((block) => block.paragraph === paragraph)!,
    ),
  };
}

function unusable({ want, fact }: Misfit, part: Part): Difference {
  const wanted = want.unit ? `${want.unit}s` : rateText(want.rate!);
  return {
    kind: "unusable",
    subject: want.question.label,
    message: `The source has ${factText(fact)}, but the template asks for “${wanted}”.`,
    source: cite(part, fact),
  };
}
