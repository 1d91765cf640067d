import { Caption1, Field, makeStyles, mergeClasses, Text, tokens } from "@fluentui/react-components";
import { type FocusEvent, memo, type ReactElement } from "react";
import { isAnswered, type Json } from "../../template/answers";
import { isDoubtful } from "../../template/doubts";
import type { Question, QuestionType } from "../../template/model";
import { type Sentence, shownMark } from "../../template/preview";
import { usesOf, withAnswer } from "../../template/corrections";
import { said } from "../text/said";
import { t, type TextKey } from "../text/t";
import { asShown, labelText } from "./answer-text";
import { AnswerControl } from "./AnswerControl";
import { Folded, Quotation } from "./Quotation";
import { QuestionMenu } from "./QuestionMenu";
import type { Actions } from "./useSession";

const useStyles = makeStyles({
  card: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    scrollMargin: tokens.spacingVerticalM,
    rowGap: tokens.spacingVerticalXS,
    paddingBottom: tokens.spacingVerticalM,
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  atCursor: { boxShadow: `-8px 0 0 ${tokens.colorNeutralBackground1}, -11px 0 0 ${tokens.colorCompoundBrandStroke}` },
  wide: { gridColumn: "1 / 3" },
  menu: { gridArea: "1 / 2" },
  quiet: { color: tokens.colorNeutralForeground3 },
});

interface Props extends Sentence {
  readonly question: Question;
  readonly answer: Json | undefined;
  readonly complaint: string | undefined;
  readonly gap: string | undefined;
  readonly locale: string;
  readonly isFromProfile: boolean;
  /** The user's cursor is on its place in the document. */
  readonly isAtCursor: boolean;
  readonly actions: Actions;
  readonly onMerge: (question: Question) => void;
}

const DOUBTS: Partial<Record<QuestionType, TextKey>> = {
  date: "This is not read as a date, and will be written as you typed it.",
  email: "This does not look like an e-mail address.",
  duration: "This is not read as a length of time, and will be written as you typed it.",
};

const idOf = (question: Question): string => `question-${question.id}`;

export function cardOf(question: Question): HTMLElement | null {
  return document.getElementById(idOf(question));
}

export function focusQuestion(question: Question): void {
  const within = (selector: string): HTMLElement | null | undefined =>
    cardOf(question)?.querySelector<HTMLElement>(selector);
  (within("input:checked") ?? within("input, textarea, select") ?? within("button"))?.focus();
}

function Card({
  question,
  answer,
  complaint,
  gap,
  locale,
  isFromProfile,
  isAtCursor,
  actions,
  onMerge,
  ...sentence
}: Props): ReactElement {
  const styles = useStyles();
  const mark = shownMark(question);
  const uses = usesOf(question);
  const labelId = `${idOf(question)}-label`;
  const hasDefault = question.setting?.default !== undefined && !isAnswered(answer);
  const remark = [
    uses > 1 && mark?.form !== "footnote" && t("Used {0} times", uses),
    hasDefault ? t("Default") : !question.required && t("Optional"),
    isFromProfile && t("From your profile"),
  ]
    .filter(Boolean)
    .join(" · ");
  const quotesItself =
    !mark ||
    mark.form === "footnote" ||
    mark.box !== undefined ||
    (mark.kind === "logic" && (!sentence.text || (/^\{/.test(sentence.text) && question.type === "list"))) ||
    (mark.kind === "choice" && !sentence.before && sentence.after.length < 3);
  const own = asShown(question, answer);
  const doubt =
    typeof own === "string" && !question.options && own !== question.drafted && isDoubtful(question.type, own, locale)
      ? t(DOUBTS[question.type] ?? "This is not read as a number, and will be written as you typed it.")
      : undefined;
  const show = (event: FocusEvent): void => {
    if (!event.currentTarget.contains(event.relatedTarget)) actions.showQuestion(question);
  };

  return (
    <section
      id={idOf(question)}
      className={mergeClasses(styles.card, isAtCursor && styles.atCursor)}
      role="group"
      aria-labelledby={labelId}
      aria-current={isAtCursor || undefined}
      onFocus={show}
    >
      <div>
        <Text id={labelId} weight="semibold">
          {labelText(question)}
        </Text>{" "}
        {remark && <Caption1 className={styles.quiet}>{remark}</Caption1>}
      </div>
      {!quotesItself && (
        <Quotation
          className={styles.wide}
          {...sentence}
          state={
            sentence.isDropped ? "removed" : (isAnswered(answer) || hasDefault) && !complaint ? "answered" : "open"
          }
        />
      )}
      <Field
        className={styles.wide}
        validationMessage={complaint ? said(complaint) : doubt}
        validationState={complaint ? "error" : doubt ? "warning" : "none"}
        hint={gap && said(gap)}
      >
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
        <QuestionMenu question={question} answer={answer} actions={actions} onMerge={onMerge} />
      </div>
    </section>
  );
}

export const QuestionCard = memo(Card);
