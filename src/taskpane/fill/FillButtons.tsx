import { Button, Caption1, Link, Spinner } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { keepRestAsDrafted } from "../../template/answers";
import type { Question } from "../../template/model";
import type { Session } from "../../template/session";
import { t } from "../text/t";
import { labelText } from "./answer-text";
import type { Progress } from "./progress";
import type { Actions } from "./useSession";

/** What every way through the questions is given. */
export interface WayProps {
  readonly session: Session;
  readonly progress: Progress;
  readonly busy: boolean;
  readonly track: boolean;
  readonly actions: Actions;
  /** Goes to a question in the list. */
  readonly onQuestion: (question: Question) => void;
  readonly onSummary: () => void;
}

const keepRest = (old: Session): Session => ({
  ...old,
  answers: keepRestAsDrafted(old.answers, old.template.questions),
});

/** The next step: to write the answers or, once the document holds them, to read them over and finish. */
export function FillButtons({
  session,
  progress,
  busy,
  track,
  actions,
  onQuestion,
  onSummary,
}: WayProps): ReactElement {
  const { wrong, canKeepRest, canFill, open, isWritten } = progress;
  const draft = session.now?.draft;
  const label = draft?.written
    ? "Update the document"
    : open.length && canFill
      ? "Fill in what is answered"
      : "Fill in";
  return (
    <>
      {wrong && (
        <Link as="button" onClick={() => onQuestion(wrong)}>
          {t("Correct the answer to “{0}”", labelText(wrong))}
        </Link>
      )}
      {isWritten && (
        <Caption1>
          {t("This is a draft: it still holds the removed passages, out of sight. Finish it before you send it.")}
        </Caption1>
      )}
      {isWritten && draft!.before !== undefined && (
        <Button disabledFocusable={busy} onClick={() => actions.undo({ track })}>
          {t("Undo the last fill")}
        </Button>
      )}
      {canKeepRest && (
        <Button disabledFocusable={busy} onClick={() => actions.update(keepRest)}>
          {t("Keep the rest as drafted")}
        </Button>
      )}
      <Button
        appearance="primary"
        disabledFocusable={busy || !(canFill || isWritten)}
        icon={busy ? <Spinner size="tiny" /> : undefined}
        onClick={isWritten ? onSummary : () => actions.fill({ track })}
      >
        {t(busy ? "Working" : isWritten ? "Read over and finish" : label)}
      </Button>
    </>
  );
}
