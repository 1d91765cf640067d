import { makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useMemo } from "react";
import type { Source } from "../../batch/answers";
import { unansweredByColumns } from "../../batch/batch";
import { shorten } from "../../document/text";
import { isAnswered, type Json } from "../../template/answers";
import { Notice } from "../Notice";
import { said } from "../text/said";
import { t } from "../text/t";

/** Enough to warn early without keeping the user waiting. Every row is checked when its document is made. */
const ROWS_TRIED = 10;

const useStyles = makeStyles({
  list: { margin: 0, paddingLeft: tokens.spacingHorizontalL },
});

/** What becomes of the questions that no column answers. */
export function Coverage({ source }: { readonly source: Source }): ReactElement {
  const styles = useStyles();
  const { template, matching, shared } = source;
  const open = useMemo(() => unansweredByColumns(source, ROWS_TRIED), [source]);
  const given = new Set(matching.values());
  const typed = template.questions.filter(({ id }) => !given.has(id) && isAnswered(shared.get(id)));
  return (
    <>
      {open.length > 0 && (
        <Notice intent="warning" title={t("{0} question has no answer|{0} questions have no answer", open.length)}>
          {t("Choose a column, or go back and type one answer for all rows.")}
          <ul className={styles.list}>
            {open.map(({ id, label }) => (
              <li key={id}>{said(label)}</li>
            ))}
          </ul>
        </Notice>
      )}
      {typed.length > 0 && (
        <Notice intent="info" title={t("The same in every document")}>
          <ul className={styles.list}>
            {typed.map(({ id, label }) => (
              <li key={id}>
                {said(label)} – {shorten(inWords(shared.get(id)!), 60)}
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </>
  );
}

function inWords(answer: Json): string {
  if (typeof answer === "boolean") return answer ? t("Yes") : t("No");
  return typeof answer === "object" && answer ? Object.values(answer).map(inWords).join(", ") : String(answer ?? "");
}
