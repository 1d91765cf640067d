import { Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { shorten } from "../../document/text";
import type { Answer } from "../../search/ask";
import { Notice } from "../Notice";
import { t } from "../text/t";
import { Cite } from "./Cite";

const useStyles = makeStyles({
  summary: { cursor: "pointer", fontSize: tokens.fontSizeBase200, color: tokens.colorNeutralForeground2 },
  inner: {
    display: "grid",
    gap: tokens.spacingVerticalS,
    padding: `${tokens.spacingVerticalS} 0 0 ${tokens.spacingHorizontalM}`,
  },
});

/** What was found with no model. Beside a model's answer, it passes no verdict of its own. */
export function Passages({
  answer: { found, answer, citations, nearest },
  isAlone,
}: {
  answer: Answer;
  isAlone: boolean;
}): ReactElement {
  const styles = useStyles();
  const shown = found ? citations : nearest.slice(0, 3);
  return (
    <>
      {isAlone && !found && (
        <Notice intent="info" title={t("Not found")}>
          {t("The contract seems to be silent on this. Try other words, or see its key terms and risks under Review.")}
        </Notice>
      )}
      {isAlone && found && answer !== citations[0]!.quote && <Text size={400}>{shorten(answer, 300)}</Text>}
      {shown.length > 0 && <Caption1>{t(found ? "The passages that fit best" : "The nearest passages")}</Caption1>}
      {shown.map((citation) => (
        <Cite key={`${citation.document} ${citation.from} ${citation.to}`} cited={citation} title={citation.heading}>
          {citation.related.length > 0 && (
            <details>
              <summary className={styles.summary}>
                {t("Refers to {0}", citation.related.map(({ name }) => name).join(", "))}
              </summary>
              <div className={styles.inner}>
                {citation.related.map((each, i) => (
                  <Cite key={i} cited={each} title={each.kind === "definition" ? each.name : undefined} />
                ))}
              </div>
            </details>
          )}
        </Cite>
      ))}
    </>
  );
}
