import {
  Button,
  Caption1,
  Link,
  makeStyles,
  ProgressBar,
  Spinner,
  Subtitle2,
  Text,
  tokens,
} from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { counted } from "../../document/text";
import { isAnswered, keepRestAsDrafted } from "../../template/answers";
import { evaluate, hasChanges } from "../../template/plan/evaluate";
import type { Session } from "../../template/session";
import { Screen } from "../Screen";
import type { Tool } from "../tools";
import { OtherMarks } from "./OtherMarks";
import { PaneMenu } from "./PaneMenu";
import { focusQuestion } from "./QuestionCard";
import { QuestionList } from "./QuestionList";
import { ReportView } from "./ReportView";
import type { SessionState } from "./useSession";

const useStyles = makeStyles({
  row: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
  title: { margin: 0 },
});

interface Props {
  readonly state: SessionState;
  readonly canTrack: boolean;
  readonly onTool: (tool: Tool) => void;
  readonly onSelfCheck?: () => void;
}

export function FillScreen({ state, canTrack, onTool, onSelfCheck }: Props): ReactElement {
  const { session, busy, report, actions } = state;
  const styles = useStyles();
  const [track, setTrack] = useState(false);
  const evaluation = useMemo(() => session && evaluate(session.template, session.answers), [session]);
  const forced = session?.template.snapshot.tracking === true && onSelfCheck !== undefined;
  const heading = (title: string): ReactElement => (
    <div className={styles.row}>
      <Subtitle2 as="h1" className={styles.title}>
        {title}
      </Subtitle2>
      <PaneMenu
        track={track || forced}
        canTrack={canTrack && !forced}
        onTrack={setTrack}
        onTool={onTool}
        onReread={actions.reread}
        onSettings={session && actions.loadSettings}
        onSelfCheck={onSelfCheck}
      />
    </div>
  );

  if (!session || !evaluation) {
    return (
      <Screen
        top={heading("Engross")}
        bottom={
          !busy && (
            <Button appearance="primary" onClick={actions.reread}>
              Try again
            </Button>
          )
        }
      >
        {busy ? (
          <Spinner label="Reading the document" />
        ) : (
          report && <ReportView report={report} open={0} actions={actions} />
        )}
      </Screen>
    );
  }

  const questions = session.template.questions.filter((question) => evaluation.reached.has(question));
  const open = evaluation.unanswered;
  const required = questions.filter((question) => question.required || open.includes(question)).length;
  const canFill =
    hasChanges(open.length ? evaluate(session.template, session.answers, { provisional: true }) : evaluation) &&
    !evaluation.invalid.size;
  const canKeepRest = open.some(({ id, drafted }) => drafted !== undefined && !isAnswered(session.answers.get(id)));
  const keepRest = (old: Session): Session => ({
    ...old,
    answers: keepRestAsDrafted(old.answers, old.template.questions),
  });
  const [wrong] = evaluation.invalid.keys();

  return (
    <Screen
      top={
        <>
          {heading(
            questions.length
              ? `${counted(questions.length, "question")} in this document`
              : "No questions in this document",
          )}
          {required > 0 && (
            <>
              <ProgressBar
                value={(required - open.length) / required}
                thickness="large"
                aria-label="Questions answered"
              />
              <div className={styles.row}>
                <Caption1 role="status">
                  {required - open.length} of {required} answered
                </Caption1>
                {open[0] && (
                  <Link as="button" onClick={() => focusQuestion(open[0]!)}>
                    <Caption1>First unanswered</Caption1>
                  </Link>
                )}
              </div>
            </>
          )}
        </>
      }
      bottom={
        questions.length > 0 || canFill ? (
          <>
            {wrong && (
              <Link as="button" onClick={() => focusQuestion(wrong)}>
                Correct the answer to “{wrong.label}”
              </Link>
            )}
            {canKeepRest && (
              <Button disabledFocusable={busy} onClick={() => actions.update(keepRest)}>
                Keep the rest as drafted
              </Button>
            )}
            <Button
              appearance="primary"
              disabledFocusable={busy || !canFill}
              icon={busy ? <Spinner size="tiny" /> : undefined}
              onClick={() => actions.fill(track)}
            >
              {busy ? "Working" : open.length && canFill ? "Fill in what is answered" : "Fill in"}
            </Button>
          </>
        ) : (
          <Button appearance="primary" disabledFocusable={busy} onClick={actions.reread}>
            Read the document again
          </Button>
        )
      }
    >
      {report && <ReportView report={report} open={open.length} actions={actions} />}
      {!questions.length && !report && (
        <Text>
          Engross looks for blanks such as [Company Name] or ______, and for optional passages in square brackets. Open
          a template to begin.
        </Text>
      )}
      <QuestionList questions={questions} session={session} evaluation={evaluation} actions={actions} />
      <OtherMarks
        template={session.template}
        evaluation={evaluation.faults.length ? evaluation : undefined}
        actions={actions}
      />
    </Screen>
  );
}
