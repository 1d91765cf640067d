import { Button, Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import {
  type KeyboardEvent,
  lazy,
  type ReactElement,
  type ReactNode,
  Suspense,
  useEffect,
  useRef,
  useState,
} from "react";
import type { Host } from "../../document/host";
import { shorten } from "../../document/text";
import { isAnswered } from "../../template/answers";
import type { Question } from "../../template/model";
import { useSavedModel } from "../model/saved";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import { answerText, labelText } from "./answer-text";
import { FillButtons, type WayProps } from "./FillButtons";
import { ProgressLine } from "./ProgressLine";
import { focusQuestion } from "./QuestionCard";
import { QuestionList } from "./QuestionList";

const OwnWords = lazy(async () => ({ default: (await import("../source/OwnWords")).OwnWords }));

const useStyles = makeStyles({
  turn: { display: "grid", gap: tokens.spacingVerticalXXS, justifyItems: "start" },
  asked: { color: tokens.colorNeutralForeground3 },
  reply: {
    justifySelf: "end",
    maxWidth: "85%",
    minWidth: 0,
    textAlign: "start",
    whiteSpace: "pre-line",
    fontWeight: tokens.fontWeightRegular,
    backgroundColor: tokens.colorBrandBackground2,
  },
});

interface Props extends WayProps {
  readonly host: Host;
  /** The id of the question in hand; undefined when all have been asked. */
  readonly asking: string | undefined;
  readonly onAsk: (id: string | undefined) => void;
  readonly onBack: () => void;
  readonly notices: ReactNode;
}

/** The same questions, one at a time, under those that have been asked. */
export function Conversation(props: Props): ReactElement {
  const { host, session, progress, actions, asking, onAsk, onBack, notices } = props;
  const styles = useStyles();
  const end = useRef<HTMLDivElement>(null);
  const hasModel = useSavedModel() !== undefined;
  /** The ids of the questions that she has answered ahead of their turn. */
  const [heard, setHeard] = useState<readonly string[]>([]);
  const { questions, evaluation, open } = progress;
  const order = session.template.questions;
  // An answer can take the question in hand out of play, and the next one then takes its place.
  const place = order.findIndex(({ id }) => id === asking);
  const index = place < 0 ? -1 : questions.findIndex((each) => order.indexOf(each) >= place);
  const question = questions[index];
  useEffect(() => {
    if (question) focusQuestion(question);
    end.current?.scrollIntoView({ block: "end" });
  }, [question]);

  const answerTo = (each: Question): string | undefined =>
    isAnswered(session.answers.get(each.id))
      ? shorten(answerText(each, session.answers.get(each.id)!), 120)
      : undefined;
  const isStuck = question !== undefined && evaluation.invalid.has(question);
  const goOn = (answered: readonly string[]): void =>
    onAsk(questions.slice(index + 1).find(({ id }) => !answered.includes(id))?.id);
  const next = (): void => (isStuck ? undefined : goOn(heard));
  const onHeard = (ids: readonly string[]): void => {
    setHeard([...heard, ...ids]);
    if (ids.includes(question!.id)) goOn([...heard, ...ids]);
    else focusQuestion(question!);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (
      event.key === "Enter" &&
      event.target instanceof HTMLInputElement &&
      question?.type !== "list" &&
      !event.nativeEvent.isComposing
    )
      next();
  };

  return (
    <ToolScreen
      title={t("One at a time")}
      onBack={onBack}
      top={<ProgressLine progress={progress} />}
      bottom={
        question ? (
          <Button appearance="primary" disabledFocusable={isStuck} onClick={next}>
            {t(open.includes(question) ? "Skip for now" : "Next")}
          </Button>
        ) : (
          <FillButtons {...props} onQuestion={({ id }) => onAsk(id)} />
        )
      }
    >
      {questions.slice(0, question ? index : undefined).map((each) => (
        <div key={each.id} className={styles.turn}>
          <Caption1 className={styles.asked}>{labelText(each)}</Caption1>
          <Button
            appearance="subtle"
            size="small"
            className={styles.reply}
            aria-label={t("Change the answer to “{0}”: {1}", labelText(each), answerTo(each) ?? t("Not answered"))}
            onClick={() => onAsk(each.id)}
          >
            {answerTo(each) ?? t("Not answered")}
          </Button>
        </div>
      ))}
      {question ? (
        <div onKeyDown={onKeyDown} style={{ display: "grid", gap: 8 }}>
          <QuestionList questions={[question]} session={session} progress={progress} actions={actions} />
        </div>
      ) : (
        <>
          <Text role="status" weight="semibold">
            {t("That was the last question.")}
          </Text>
          {open[0] && <Button onClick={() => onAsk(open[0]!.id)}>{t("Go back to what I skipped")}</Button>}
        </>
      )}
      {question && hasModel && (
        <Suspense>
          <OwnWords host={host} session={session} asking={question} onUpdate={actions.update} onHeard={onHeard} />
        </Suspense>
      )}
      {notices}
      <div ref={end} />
    </ToolScreen>
  );
}
