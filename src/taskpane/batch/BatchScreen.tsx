import { Button, Spinner, Text } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { headingsFor } from "../../batch/columns";
import { messageOf } from "../../document/errors";
import { Failure } from "../Failure";
import { chooseFile } from "../files";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";
import { downloadCsv, type Original, readOriginal, readSpreadsheet, type Spreadsheet } from "./files";
import { type Choices, SetupScreen } from "./SetupScreen";

/** Makes a document for each row of a spreadsheet, from a copy of the open one. */
export function BatchScreen({ host, session, onClose }: ToolProps): ReactElement {
  const [original, setOriginal] = useState<Original>();
  const [spreadsheet, setSpreadsheet] = useState<Spreadsheet>();
  const [choices, setChoices] = useState<Choices>({ corrections: new Map() });
  const [busy, setBusy] = useState(true);
  const [error, setError] = useState<string>();

  useEffect(() => {
    readOriginal(host, session)
      .then(setOriginal, (failure: unknown) => setError(messageOf(failure)))
      .finally(() => setBusy(false));
  }, [host, session]);

  if (original && spreadsheet)
    return (
      <SetupScreen
        original={original}
        spreadsheet={spreadsheet}
        choices={choices}
        onChoose={setChoices}
        onBack={() => setSpreadsheet(undefined)}
      />
    );

  const template = original?.template;
  const canStart = template !== undefined && template.questions.length > 0;
  const choose = (): void =>
    chooseFile(".xlsx,.xlsm,.csv,.tsv,.txt", (name, bytes) => {
      setBusy(true);
      setError(undefined);
      readSpreadsheet(name, bytes, template!)
        .then(setSpreadsheet, (failure: unknown) => setError(messageOf(failure)))
        .finally(() => setBusy(false));
    });

  return (
    <ToolScreen
      title={t("Documents from a spreadsheet")}
      onBack={onClose}
      bottom={
        canStart ? (
          <>
            <Button onClick={() => downloadCsv(t("Answers.csv"), [headingsFor(template)])}>
              {t("Download a blank spreadsheet")}
            </Button>
            <Button appearance="primary" disabledFocusable={busy} onClick={choose}>
              {t("Choose a spreadsheet…")}
            </Button>
          </>
        ) : (
          !busy && (
            <Button appearance="primary" onClick={onClose}>
              {t("Back to the questions")}
            </Button>
          )
        )
      }
    >
      <Failure error={error} />
      {canStart && (
        <>
          <Text>
            {t("Each row of an Excel or CSV file becomes one finished document. This document is not changed.")}
          </Text>
          <Text>
            {t(
              "Give each column a question as its heading. Answers that you have typed here go into every document, unless a column gives them.",
            )}
          </Text>
        </>
      )}
      {template && !canStart && <Text>{t("This document has nothing to fill in. Open a template first.")}</Text>}
      {busy && <Spinner label={original ? t("Reading the spreadsheet") : t("Reading the template")} />}
    </ToolScreen>
  );
}
