import { Caption1Strong, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement, useState } from "react";
import type { Question } from "../../template/model";
import type { Evaluation } from "../../template/plan/evaluate";
import { sentenceAround, shownMark } from "../../template/preview";
import { canMerge, withMerge } from "../../template/corrections";
import { type Session } from "../../template/session";
import { MergeDialog } from "./MergeDialog";
import { QuestionCard } from "./QuestionCard";
import type { Actions } from "./useSession";

const useStyles = makeStyles({
  clause: {
    margin: `${tokens.spacingVerticalS} 0 0`,
    color: tokens.colorNeutralForeground3,
    textTransform: "uppercase",
  },
});

interface Props {
  readonly questions: readonly Question[];
  readonly session: Session;
  readonly evaluation: Evaluation;
  readonly actions: Actions;
}

export function QuestionList({ questions, session, evaluation, actions }: Props): ReactElement {
  const styles = useStyles();
  const [merging, setMerging] = useState<Question>();
  return (
    <>
      {questions.map((question, i) => (
        <Fragment key={question.id}>
          {question.group !== (questions[i - 1]?.group ?? "") && (
            <Caption1Strong as="h2" className={styles.clause}>
              {question.group}
            </Caption1Strong>
          )}
          <QuestionCard
            question={question}
            answer={session.answers.get(question.id)}
            complaint={evaluation.invalid.get(question)}
            gap={evaluation.gaps.get(question)}
            {...sentenceAround(shownMark(question), evaluation)}
            actions={actions}
            onMerge={setMerging}
          />
        </Fragment>
      ))}
      {merging && (
        <MergeDialog
          question={merging}
          others={questions.filter((other) => canMerge(merging, other))}
          onClose={(target) => {
            if (target) actions.update((old) => withMerge(old, merging, target));
            setMerging(undefined);
          }}
        />
      )}
    </>
  );
}
