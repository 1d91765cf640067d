import { Caption1, Field, makeStyles, mergeClasses, Text, tokens } from "@fluentui/react-components";
import { type FocusEvent, memo, type ReactElement } from "react";
import { isAnswered, type Json } from "../../template/answers";
import type { Question } from "../../template/model";
import { placeOf, type Sentence, shownMark } from "../../template/preview";
import { usesOf, withAnswer } from "../../template/corrections";
import { AnswerControl } from "./AnswerControl";
import { Folded, Quotation } from "./Quotation";
import { QuestionMenu } from "./QuestionMenu";
import type { Actions } from "./useSession";

const useStyles = makeStyles({
  card: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    rowGap: tokens.spacingVerticalXS,
    paddingBottom: tokens.spacingVerticalM,
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  wide: { gridColumn: "1 / 3" },
  menu: { gridArea: "1 / 2" },
  quiet: { color: tokens.colorNeutralForeground3 },
});

interface Props extends Sentence {
  readonly question: Question;
  readonly answer: Json | undefined;
  readonly complaint: string | undefined;
  readonly gap: string | undefined;
  readonly actions: Actions;
  readonly onMerge: (question: Question) => void;
}

const idOf = (question: Question): string => `question-${question.id}`;

export function focusQuestion(question: Question): void {
  document.getElementById(idOf(question))?.querySelector<HTMLElement>("input, textarea, button")?.focus();
}

function Card({ question, answer, complaint, gap, actions, onMerge, ...sentence }: Props): ReactElement {
  const styles = useStyles();
  const mark = shownMark(question);
  const uses = usesOf(question);
  const labelId = `${idOf(question)}-label`;
  const remark = [uses > 1 && mark?.form !== "footnote" && `Used ${uses} times`, !question.required && "Optional"]
    .filter(Boolean)
    .join(" · ");
  const quotesItself =
    !mark ||
    mark.form === "footnote" ||
    mark.box !== undefined ||
    (mark.kind === "logic" && mark.form !== "cyan") ||
    (mark.kind === "choice" && !sentence.before && sentence.after.length < 3);
  const show = (event: FocusEvent): void => {
    if (mark && !event.currentTarget.contains(event.relatedTarget)) actions.show(mark.flow.spanOf(placeOf(mark)));
  };

  return (
    <section id={idOf(question)} className={styles.card} aria-labelledby={labelId} onFocus={show}>
      <div>
        <Text id={labelId} weight="semibold">
          {question.label}
        </Text>{" "}
        {remark && (
          <Caption1 wrap={false} className={styles.quiet}>
            {remark}
          </Caption1>
        )}
      </div>
      {!quotesItself && (
        <Quotation
          className={styles.wide}
          {...sentence}
          state={
            answer === false && question.keeps ? "removed" : isAnswered(answer) && !complaint ? "answered" : "open"
          }
        />
      )}
      <Field className={styles.wide} validationMessage={complaint} hint={gap}>
        <AnswerControl
          question={question}
          answer={answer}
          labelId={labelId}
          onAnswer={(given) => actions.update((old) => withAnswer(old, question, given))}
        />
      </Field>
      {question.help.length > 0 && (
        <Caption1 className={mergeClasses(styles.wide, styles.quiet)}>
          <Folded text={question.help.join("\n")} most={140} />
        </Caption1>
      )}
      <div className={styles.menu}>
        <QuestionMenu question={question} actions={actions} onMerge={onMerge} />
      </div>
    </section>
  );
}

export const QuestionCard = memo(Card);
