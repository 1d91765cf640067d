import { Caption1, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { RowProblem } from "../../batch/answers";
import type { RowResult } from "../../batch/batch";
import { labelText } from "../fill/answer-text";
import { said } from "../text/said";
import { t } from "../text/t";

const MOST_SHOWN = 50;

const useStyles = makeStyles({
  report: { display: "grid", gap: tokens.spacingVerticalM },
  heading: { ...typographyStyles.body1Strong, margin: 0 },
  list: { margin: 0, paddingLeft: tokens.spacingHorizontalL },
});

/** The rows that have something to be said about them, the gravest first. */
export function RowReport({ results }: { readonly results: readonly RowResult[] }): ReactElement | null {
  const styles = useStyles();
  const gravity = ({ bytes, problems }: RowResult): number => (bytes ? Math.min(1, problems.length) : 2);
  const remarked = results
    .filter(({ problems, notices }) => problems.length || notices.length)
    .sort((a, b) => gravity(b) - gravity(a));
  if (!remarked.length) return null;
  return (
    // It has nothing else to take the focus, and the keyboard must be able to scroll it.
    <section className={styles.report} tabIndex={0} aria-label={t("Report on the rows")}>
      {remarked.slice(0, MOST_SHOWN).map(({ row, name, bytes, problems, notices }) => (
        <div key={row}>
          <h2 className={styles.heading}>{bytes ? t("Row {0} – {1}", row, name) : t("Row {0} – no document", row)}</h2>
          <ul className={styles.list}>
            {[...problems, ...notices].map((problem, i) => (
              <li key={i}>{[placeOf(problem), wordsOf(problem)].filter(Boolean).join(" – ")}</li>
            ))}
          </ul>
        </div>
      ))}
      {remarked.length > MOST_SHOWN && (
        <Caption1>
          {t(
            "The report that you can download has {0} more row.|The report that you can download has {0} more rows.",
            remarked.length - MOST_SHOWN,
          )}
        </Caption1>
      )}
    </section>
  );
}

/** For a spreadsheet: every row, with a line for each thing to be said about it. */
export function reportRows(results: readonly RowResult[]): string[][] {
  const lines = results.flatMap(({ row, name, bytes, problems, notices }) => {
    const remarks = [...problems, ...notices].map((problem) => [placeOf(problem), wordsOf(problem)]);
    return (remarks.length ? remarks : [["", ""]]).map((remark) => [String(row), bytes ? name : "", ...remark]);
  });
  return [[t("Row"), t("File made"), t("Column or question"), t("Remark")], ...lines];
}

function placeOf({ heading, cell, question }: RowProblem): string {
  return question ? labelText(question) : cell ? `${heading} (${cell})`.trim() : "";
}

function wordsOf({ message, quote }: RowProblem): string {
  return said(message) + (quote ? ` “${quote}”` : "");
}
