import type { Span } from "../document/edit";
import { placeName, shorten } from "../document/text";
import { type Fault, type Mark, type Template, textOf } from "./model";

import type { Evaluation } from "./plan/evaluate";

export interface Finding {
  readonly rule: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly quote: string;
  readonly place: string;
  readonly span: Span;
}

const LEFTOVERS = {
  value: ["leftover-blank", "A blank is not filled in."],
  optional: ["leftover-option", "An optional passage is still marked."],
  choice: ["leftover-choice", "An alternative is still marked."],
  note: ["leftover-note", "A drafting note is still in the document."],
  logic: ["leftover-tag", "A template tag is still in the document."],
} as const;

function placeOf(template: Template, place: Mark | Fault): Pick<Finding, "place" | "span"> {
  const span = place.flow.spanOf(place);
  return { span, place: placeName(template.snapshot, span.paragraph) };
}

export function faultFindings(template: Template, evaluation?: Evaluation): Finding[] {
  const faults = [...template.faults, ...(evaluation?.faults ?? [])];
  return faults
    .sort((a, b) => a.flow.spanOf(a).paragraph - b.flow.spanOf(b).paragraph || a.from - b.from)
    .map((fault) => {
      const { flow, from, to, rule, message } = fault;
      const quote =
        to - from > 1 ? textOf(fault) : flow.text[from] === "]" ? flow.before(to, 60) : flow.after(from, 60);
      return {
        rule,
        severity: rule === "unbalanced-bracket" ? "warning" : "error",
        message,
        quote: shorten(quote, 200),
        ...placeOf(template, fault),
      };
    });
}

/** What keeps a document from being finished: faults in its marks, and marks that are left. */
export function check(template: Template): Finding[] {
  const leftovers = template.marks.flatMap((mark): Finding[] => {
    if (mark.kind === "text" || mark.box || mark.suggested) return [];
    const [rule, message] = LEFTOVERS[mark.kind];
    return [
      {
        rule,
        severity: "error",
        message,
        quote: shorten(textOf(mark), 200) || shorten(mark.flow.before(mark.from, 60)),
        ...placeOf(template, mark),
      },
    ];
  });
  return [...faultFindings(template), ...leftovers];
}

export function findingLine({ place, message, quote }: Finding): string {
  return `${place}: ${message} “${quote}”`;
}

export function findingJson({ rule, severity, message, quote, place }: Finding): Omit<Finding, "span"> {
  return { rule, severity, message, quote, place };
}
