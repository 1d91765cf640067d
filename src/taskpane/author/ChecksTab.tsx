import { Body1, Button, Caption1, mergeClasses } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Span } from "../../document/edit";
import { shorten } from "../../document/text";
import type { Finding } from "../../template/check";
import { Notice } from "../Notice";
import { said } from "../text/said";
import { t } from "../text/t";
import { useAuthorStyles } from "./styles";

interface Props {
  readonly findings: readonly Finding[];
  readonly onShow: (span: Span) => void;
}

export function ChecksTab({ findings, onShow }: Props): ReactElement {
  const styles = useAuthorStyles();
  if (!findings.length)
    return (
      <Notice intent="success" title={t("Nothing to correct")}>
        {t(
          "Engross looks for unclosed brackets and conditions, names that are nearly the same, words that can never appear, and references to clauses that can go.",
        )}
      </Notice>
    );
  return (
    <>
      <Caption1 className={styles.quiet}>{t("Choose one to see its place in the document.")}</Caption1>
      <ul className={mergeClasses(styles.list, styles.stack)}>
        {findings.map(({ message, quote, span }, i) => (
          <li key={i} className={styles.row}>
            <Button className={styles.entry} onClick={() => onShow(span)}>
              <Body1>{said(message)}</Body1> <Caption1 className={styles.quiet}>{shorten(quote, 120)}</Caption1>
            </Button>
          </li>
        ))}
      </ul>
    </>
  );
}
