import type { Span } from "../document/edit";
import type { Point } from "../document/host";
import type { Extent } from "../document/snapshot";
import { tagFor } from "./draft/tags";
import type { Flow } from "./flow";
import type { Mark, Question } from "./model";
import { placeOf, shownMark } from "./preview";
import type { Session } from "./session";

/** Where a span of the template stands in the document, which may be a draft. */
export function inDocument({ now }: Session, span: Span): Span | undefined {
  return now ? now.follow(span) : span;
}

/** The first words of a mark that are still there: in a draft, a kept passage has lost its brackets. */
function spansOf(session: Session, flow: Flow, extent: Extent, mark: Mark): Span[] {
  const own = flow
    .linesOf(extent)
    .map((line) => flow.spanOf({ from: Math.max(line.from, extent.from), to: extent.to }));
  if (!session.now) return own;
  const starts = mark.kind === "value" ? [] : (mark.bodies ?? [{ from: extent.to - 1, to: extent.to }]);
  return [...own, ...starts.map((body) => flow.spanOf(body))].flatMap((span) => inDocument(session, span) ?? []);
}

function answersTo({ now }: Session, question: Question): Span[] {
  const { tag } = tagFor(question);
  return now?.answers.flatMap((answer) => (answer.tag.tag === tag && answer.span) || []) ?? [];
}

/** The place in the document that best shows what a question is for. */
export function spanFor(session: Session, question: Question): Span | undefined {
  const mark = shownMark(question);
  return answersTo(session, question)[0] ?? (mark && spansOf(session, mark.flow, placeOf(mark), mark)[0]);
}

/** The question whose place, or whose answer, holds a point. Of nested places, the innermost counts. */
export function questionAt(session: Session, { paragraph, at }: Point): Question | undefined {
  let best: { question: Question; size: number } | undefined;
  for (const question of session.template.questions) {
    const places = [
      ...answersTo(session, question).map((span) => ({ span, size: 0 })),
      ...question.marks.flatMap((mark) =>
        spansOf(session, mark.flow, mark, mark).map((span) => ({ span, size: mark.to - mark.from })),
      ),
    ];
    for (const { span, size } of places) {
      const holds = span.paragraph === paragraph && span.from <= at && at <= span.to;
      if (holds && size < (best?.size ?? Infinity)) best = { question, size };
    }
  }
  return best?.question;
}
