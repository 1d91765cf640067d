import { Button, Field, ProgressBar } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Batch } from "../../batch/batch";
import { Failure } from "../Failure";
import { download } from "../files";
import { Notice } from "../Notice";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import { downloadCsv } from "./files";
import { reportRows, RowReport } from "./RowReport";
import { useRun } from "./useRun";

interface Props {
  readonly batch: Batch;
  /** What the download is called. */
  readonly stem: string;
  readonly onBack: () => void;
}

export function RunScreen({ batch, stem, onBack }: Props): ReactElement {
  const { done, finished, error } = useRun(batch);
  const total = batch.names.files.length;
  const back = (
    <Button appearance="primary" onClick={onBack}>
      {t("Back to the columns")}
    </Button>
  );

  if (!finished)
    return (
      <ToolScreen
        title={t("Making the documents")}
        onBack={onBack}
        bottom={error ? back : <Button onClick={onBack}>{t("Cancel")}</Button>}
      >
        {error ? (
          <Failure error={error} />
        ) : (
          <Field label={t("Rows done: {0} of {1}", done, total)}>
            <ProgressBar value={done} max={total} thickness="large" />
          </Field>
        )}
      </ToolScreen>
    );

  const { results, archive } = finished;
  const made = results.filter(({ bytes }) => bytes).length;
  const toCheck = results.filter(({ bytes, problems }) => bytes && problems.length).length;
  const hasRemarks = results.some(({ problems, notices }) => problems.length || notices.length);
  return (
    <ToolScreen
      title={made ? t("{0} document is ready|{0} documents are ready", made) : t("No document was made")}
      onBack={onBack}
      bottom={
        <>
          {hasRemarks && (
            <Button onClick={() => downloadCsv(t("{0} report.csv", stem), reportRows(results))}>
              {t("Download this report")}
            </Button>
          )}
          {made ? (
            <Button appearance="primary" onClick={() => download(`${stem}.zip`, archive.toBytes())}>
              {t("Download the documents (zip)")}
            </Button>
          ) : (
            back
          )}
        </>
      }
    >
      {made < total && (
        <Notice intent="error" title={t("{0} row gave no document|{0} rows gave no document", total - made)}>
          {t("Correct what is listed below, then choose the spreadsheet again.")}
        </Notice>
      )}
      {toCheck > 0 && (
        <Notice intent="warning" title={t("{0} document needs checking|{0} documents need checking", toCheck)}>
          {t("Look at the places listed below before you send anything.")}
        </Notice>
      )}
      {made === total && !toCheck && (
        <Notice intent="success" title={t("Every row has its document")}>
          {t("Each was read again and checked against its answers.")}
        </Notice>
      )}
      <RowReport results={results} />
    </ToolScreen>
  );
}
