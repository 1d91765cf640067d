import { Button, Caption1, Link, Spinner, Text } from "@fluentui/react-components";
import { lazy, type ReactElement, Suspense, useDeferredValue, useEffect, useMemo, useRef, useState } from "react";
import type { Host } from "../../document/host";
import type { Question } from "../../template/model";
import type { Session } from "../../template/session";
import { Screen, ScreenTitle } from "../Screen";
import { t } from "../text/t";
import { Conversation } from "./Conversation";
import { EditedAnswers } from "./EditedAnswers";
import { FillButtons, type WayProps } from "./FillButtons";
import { OtherMarks } from "./OtherMarks";
import { progressOf } from "./progress";
import { ProgressLine } from "./ProgressLine";
import { cardOf, focusQuestion } from "./QuestionCard";
import { QuestionList } from "./QuestionList";
import { ReportView } from "./ReportView";
import { Summary } from "./Summary";
import { useCursor } from "./useCursor";
import type { SessionState } from "./useSession";

const SourceScreen = lazy(async () => ({ default: (await import("../source/SourceScreen")).SourceScreen }));

/** The ways through the questions. `focus` and `asking` are questions' ids. */
type Way =
  | { readonly name: "list"; readonly focus?: string }
  | { readonly name: "one"; readonly asking?: string }
  | { readonly name: "summary" | "source" };

interface Props extends SessionState {
  readonly host: Host;
  readonly session: Session;
  readonly track: boolean;
}

export function FillScreen({ host, session, busy, report, actions, track }: Props): ReactElement {
  const [chosen, setChosen] = useState<{ way: Way; report?: unknown }>({ way: { name: "list" } });
  // A finished document has nothing left to read over.
  const way: Way = report?.kind === "finished" && chosen.report !== report ? { name: "list" } : chosen.way;
  const go = (next: Way): void => setChosen({ way: next, report });
  // In the list, a keystroke is painted first, and what follows from it after.
  const earlier = useDeferredValue(session);
  const settled =
    way.name === "list" && earlier.template === session.template && earlier.now === session.now ? earlier : session;
  const progress = useMemo(() => progressOf(settled), [settled]);
  const { questions, open, evaluation } = progress;
  const [atCursor, setAtCursor] = useState<Question>();
  const inHand = useRef<Element | null>(null);

  useCursor(host, session, actions, (question) => {
    if (!questions.includes(question)) return;
    if (way.name === "one") go({ name: "one", asking: question.id });
    setAtCursor(question);
    inHand.current = cardOf(question);
    // The keyboard stays in the document, where the user is.
    cardOf(question)?.scrollIntoView({ block: "nearest" });
  });
  const wanted = way.name === "list" ? session.template.questions.find(({ id }) => id === way.focus) : undefined;
  useEffect(() => void (wanted && focusQuestion(wanted)), [wanted, chosen]);

  const shared: WayProps = {
    session,
    progress,
    busy,
    track,
    actions,
    onQuestion: ({ id }) => go({ name: "list", focus: id }),
    onSummary: () => {
      actions.reread();
      go({ name: "summary" });
    },
  };
  const notices = (
    <>
      {report && <ReportView report={report} open={open.length} actions={actions} />}
      {session.now && <EditedAnswers answers={session.now.answers} track={track} actions={actions} />}
    </>
  );
  const toList = (): void => go({ name: "list" });
  if (way.name === "summary") return <Summary {...shared} host={host} notices={notices} onBack={toList} />;
  if (way.name === "source")
    return (
      <Suspense fallback={<Spinner label={t("Working")} style={{ padding: 24 }} />}>
        <SourceScreen host={host} session={session} onUpdate={actions.update} onClose={toList} />
      </Suspense>
    );
  if (way.name === "one")
    return (
      <Conversation
        {...shared}
        host={host}
        asking={way.asking}
        onAsk={(asking) => go({ name: "one", asking })}
        notices={report?.kind !== "recalled" && notices}
        onBack={toList}
      />
    );

  const nextOpen = (): void => {
    const index = questions.findIndex((question) => cardOf(question)?.contains(inHand.current));
    focusQuestion(open.find((question) => questions.indexOf(question) > index) ?? open[0]!);
  };
  return (
    <Screen
      top={
        <>
          <ScreenTitle>
            {questions.length
              ? t("{0} question in this document|{0} questions in this document", questions.length)
              : t("No questions in this document")}
          </ScreenTitle>
          <ProgressLine progress={progress}>
            {open[0] && (
              <Link as="button" onClick={nextOpen}>
                <Caption1>{t("Next unanswered")}</Caption1>
              </Link>
            )}
          </ProgressLine>
          {questions.length > 1 && (
            <div style={{ display: "flex", flexWrap: "wrap", gap: 8 }}>
              <Button size="small" onClick={() => go({ name: "one", asking: (open[0] ?? questions[0]!).id })}>
                {t("One at a time")}
              </Button>
              <Button size="small" onClick={shared.onSummary}>
                {t("Summary")}
              </Button>
              <Button size="small" onClick={() => go({ name: "source" })}>
                {t("From a source")}
              </Button>
            </div>
          )}
        </>
      }
      bottom={
        questions.length > 0 || progress.canFill || progress.isWritten ? (
          <FillButtons {...shared} />
        ) : (
          <Button appearance="primary" disabledFocusable={busy} onClick={actions.reread}>
            {t("Read the document again")}
          </Button>
        )
      }
    >
      {notices}
      {!questions.length && !report && (
        <Text>
          {t(
            "Engross looks for blanks such as [Company Name] or ______, and for optional passages in square brackets. Open a template to begin.",
          )}
        </Text>
      )}
      <div
        style={{ display: "contents" }}
        onFocus={({ target }) => {
          inHand.current = target;
          setAtCursor(undefined);
        }}
      >
        <QuestionList
          questions={questions}
          session={session}
          progress={progress}
          atCursor={atCursor}
          actions={actions}
        />
      </div>
      <OtherMarks
        template={session.template}
        evaluation={evaluation.faults.length ? evaluation : undefined}
        actions={actions}
      />
    </Screen>
  );
}
