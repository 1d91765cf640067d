import { Button, Caption1, Caption1Strong, Spinner } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { placeDraft } from "../../assist/write/place";
import type { Host } from "../../document/host";
import { readable } from "../../document/text";
import { slug } from "../../template/questions/names";
import { record } from "../audit/record";
import { download } from "../files";
import { type Result, ResultNotice, useWriting } from "../review/useWriting";
import { said } from "../text/said";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import type { Made } from "./make-draft";
import { WrittenNotice } from "./WrittenNotice";

interface Props {
  readonly host: Host;
  readonly draft: Made;
  readonly result: Result | undefined;
  readonly onDone: (result: Result) => void;
  readonly onBack: () => void;
}

export function DraftScreen({ host, draft, result, onDone, onBack }: Props): ReactElement {
  const { bytes, snapshot, questions, slips, fits } = draft;
  const { busy, failure, write } = useWriting();
  const title = draft.document.title!;
  const detail = { job: "draft", questions: questions.length };
  const save = (): void => {
    download(`${slug(title) || "draft"}.docx`, bytes);
    void record({ action: "write", document: bytes, detail });
  };
  const place = (): void =>
    write(
      () => placeDraft(host, snapshot),
      (problems) => {
        void record({ action: "write", document: host, detail });
        onDone({ title: t("The draft is in this document."), problems });
      },
    );
  return (
    <ToolScreen
      title={t("First draft")}
      onBack={onBack}
      bottom={
        <>
          {failure}
          <Button appearance={fits ? "secondary" : "primary"} onClick={save}>
            {t("Download the draft")}
          </Button>
          {fits && (
            <Button
              appearance="primary"
              disabledFocusable={busy}
              icon={busy ? <Spinner size="tiny" /> : undefined}
              onClick={place}
            >
              {t("Put it in this document")}
            </Button>
          )}
        </>
      }
    >
      <ResultNotice result={result} />
      <WrittenNotice written={draft}>
        {questions.length > 0 && (
          <div>
            {t("It leaves {0} question for the Fill tab.|It leaves {0} questions for the Fill tab.", questions.length)}
          </div>
        )}
        {slips.map(({ message }, i) => (
          <div key={i}>{said(message)}</div>
        ))}
      </WrittenNotice>
      <div role="document" tabIndex={0} aria-label={title} style={{ display: "grid", gap: 6 }}>
        {snapshot.stories[0]!.paragraphs.map(({ id, text, number, list, outline, style, cell }) => {
          const Line = outline !== undefined || style === "title" ? Caption1Strong : Caption1;
          return (
            text &&
            !cell?.rowIndex && (
              <Line key={id} style={{ paddingInlineStart: 10 * (list?.level ?? 0) }}>
                {number} {readable(text)}
              </Line>
            )
          );
        })}
      </div>
    </ToolScreen>
  );
}
