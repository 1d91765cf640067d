import { Caption1Strong, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, lazy, type ReactElement, Suspense, useMemo, useState } from "react";
import type { Question } from "../../template/model";
import { sentenceAround, shownMark } from "../../template/preview";
import { canMerge, withMerge } from "../../template/corrections";
import { type Session } from "../../template/session";
import { standingAnswers } from "../profile/profile";
import { said } from "../text/said";
import type { Progress } from "./progress";
import { QuestionCard } from "./QuestionCard";
import type { Actions } from "./useSession";

const MergeDialog = lazy(async () => ({ default: (await import("./MergeDialog")).MergeDialog }));

const useStyles = makeStyles({
  clause: {
    margin: `${tokens.spacingVerticalS} 0 0`,
    color: tokens.colorNeutralForeground3,
    textTransform: "uppercase",
  },
});

interface Props {
  /** All of `progress.questions`, or some. */
  readonly questions: readonly Question[];
  readonly session: Session;
  readonly progress: Progress;
  readonly atCursor?: Question;
  readonly actions: Actions;
}

export function GroupHeading({ group }: { group: string }): ReactElement | null {
  const styles = useStyles();
  return group ? (
    <Caption1Strong as="h2" className={styles.clause}>
      {said(group)}
    </Caption1Strong>
  ) : null;
}

export function QuestionList({ questions, session, progress, atCursor, actions }: Props): ReactElement {
  const [merging, setMerging] = useState<Question>();
  const { template, answers } = session;
  const { evaluation, soFar } = progress;
  const standing = useMemo(() => standingAnswers(template), [template]);
  const sentences = useMemo(
    () => questions.map((question) => sentenceAround(template, shownMark(question), soFar)),
    [template, questions, soFar],
  );
  return (
    <>
      {questions.map((question, i) => (
        <Fragment key={question.id}>
          {question.group !== questions[i - 1]?.group && <GroupHeading group={question.group} />}
          <QuestionCard
            question={question}
            answer={answers.get(question.id)}
            complaint={evaluation.invalid.get(question)}
            gap={evaluation.gaps.get(question)}
            locale={template.locale}
            isFromProfile={standing.has(question.id) && standing.get(question.id) === answers.get(question.id)}
            isAtCursor={question === atCursor}
            {...sentences[i]!}
            actions={actions}
            onMerge={setMerging}
          />
        </Fragment>
      ))}
      {merging && (
        <Suspense>
          <MergeDialog
            question={merging}
            others={progress.questions.filter((other) => canMerge(merging, other))}
            onClose={(target) => {
              if (target) actions.update((old) => withMerge(old, merging, target));
              setMerging(undefined);
            }}
          />
        </Suspense>
      )}
    </>
  );
}
