import { agrees } from "../assist/source/candidates";
import { type Candidate, type Citation, differenceText, isSure, type Proposal } from "../assist/source/proposal";
import type { Proposed } from "../assist/source/propose";
import { counted, oneLine } from "../document/text";
import type { Passage } from "../review/contract";
import { type Answers, isAnswered, type Json, VERSION, VERSION_KEY } from "../template/answers";
import type { Template } from "../template/model";

interface Result extends Proposed {
  readonly template: Template;
  /** The draft's and the profile's. */
  readonly answers: Answers;
  /** Undefined unless a model has replied. */
  readonly dropped?: number;
  readonly warnings: readonly string[];
}

type Status = "sure" | "check" | "conflict" | "answered";

function statusOf(proposal: Proposal, answers: Answers): Status {
  if (isAnswered(answers.get(proposal.question.id))) return "answered";
  return proposal.candidates.length > 1 ? "conflict" : isSure(proposal) ? "sure" : "check";
}

/** Those with one value, for questions that have no answer yet. */
export function answersFile({ proposals, answers }: Result): { json: object; count: number; unsure: number } {
  const taken = proposals.filter((proposal) => /^(?:sure|check)$/.test(statusOf(proposal, answers)));
  return {
    json: {
      [VERSION_KEY]: VERSION,
      ...Object.fromEntries(taken.map(({ question, candidates }) => [question.id, candidates[0]!.answer])),
    },
    count: taken.length,
    unsure: taken.filter((proposal) => !isSure(proposal)).length,
  };
}

function citationJson({ part, quote, place }: Citation): object {
  return { quote, place, file: part.name, part: part.kind };
}

export function proposalsJson({ proposals, differences, answers, dropped, warnings }: Result): object {
  return {
    proposals: proposals.map((proposal) => ({
      question: proposal.question.id,
      label: proposal.question.label,
      status: statusOf(proposal, answers),
      current: answers.get(proposal.question.id),
      candidates: proposal.candidates.map((each) => ({
        value: each.answer,
        ...citationJson(each),
        byModel: each.byModel,
      })),
    })),
    differences: differences.map(({ source, template, ...difference }) => ({
      kind: difference.kind,
      message: differenceText(difference),
      source: source && citationJson(source),
      template: template && { quote: template.quote, place: template.place },
    })),
    dropped,
    warnings,
  };
}

function shown(answer: Json): string {
  return typeof answer === "boolean"
    ? answer
      ? "yes"
      : "no"
    : typeof answer === "string"
      ? oneLine(answer)
      : JSON.stringify(answer);
}

function quoted({ quote, place }: Passage, where: string): string {
  return `    “${oneLine(quote)}” (${where}, ${place})`;
}

function cited(citation: Citation): string {
  const { name, kind } = citation.part;
  return quoted(
    citation,
    kind === "earlier" ? `an earlier message in ${name}` : kind === "attachment" ? `attached ${name}` : name,
  );
}

function proposalLines(proposal: Proposal, answers: Answers): string[] {
  const { question, candidates } = proposal;
  const current = answers.get(question.id)!;
  const note = {
    sure: "",
    check: ": check this",
    conflict: ": choose one",
    answered: candidates.every((each) => isAnswered(current) && agrees(current, each))
      ? ": already answered so"
      : `: its answer stays ${shown(current ?? "")}`,
  }[statusOf(proposal, answers)];
  const lines = (each: Candidate): string[] => [
    `  ${shown(each.answer)}${each.byModel ? " (the model’s)" : ""}`,
    cited(each),
  ];
  return [`${question.label} (${question.id})${note}`, ...candidates.flatMap(lines)];
}

export function proposalsText({ template, proposals, differences, answers, dropped }: Result): string {
  return [
    `The source has answers to ${proposals.length} of ${counted(template.questions.length, "question")}.`,
    ...(dropped ? [`Dropped ${counted(dropped, "answer")} of the model’s that the source does not bear out.`] : []),
    ...proposals.flatMap((proposal) => ["", ...proposalLines(proposal, answers)]),
    ...(differences.length ? ["", `${counted(differences.length, "difference")}:`] : []),
    ...differences.flatMap(({ source, template: own, ...difference }) => [
      `  ${differenceText(difference)}`,
      ...(source ? [cited(source)] : []),
      ...(own ? [quoted(own, "the template")] : []),
    ]),
  ].join("\n");
}
