import { isAnswered } from "../../template/answers";
import type { Question } from "../../template/model";
import { evaluate, type Evaluation, hasChanges } from "../../template/plan/evaluate";
import { isWritten, type Session } from "../../template/session";

/** How far the answers have come. Every way through the questions shows the same. */
export interface Progress {
  readonly evaluation: Evaluation;
  /** What a fill would write now, which leaves undecided conditions as they are. */
  readonly soFar: Evaluation;
  /** Those that matter now. */
  readonly questions: readonly Question[];
  readonly open: readonly Question[];
  readonly required: number;
  /** The first question with an answer that cannot be used. */
  readonly wrong: Question | undefined;
  readonly canFill: boolean;
  readonly canKeepRest: boolean;
  readonly isWritten: boolean;
}

export function progressOf(session: Session): Progress {
  const { template, answers, now } = session;
  const evaluation = evaluate(template, answers);
  const questions = template.questions.filter((question) => evaluation.reached.has(question));
  const open = evaluation.unanswered;
  const [wrong] = evaluation.invalid.keys();
  const written = isWritten(session);
  // Only names in tags count as no when they are unanswered.
  const soFar = open.some(({ variable }) => variable) ? evaluate(template, answers, { provisional: true }) : evaluation;
  return {
    evaluation,
    soFar,
    questions,
    open,
    required: new Set([...questions.filter(({ required }) => required), ...open]).size,
    wrong,
    canFill: !wrong && (now?.draft.written ? !written : answers.size > 0 || hasChanges(soFar)),
    canKeepRest: open.some(({ id, drafted }) => drafted !== undefined && !isAnswered(answers.get(id))),
    isWritten: written,
  };
}
