import { Button, Caption1, makeStyles, Text, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Action, Entry } from "../../audit/entry";
import type { Line } from "../../audit/verify";
import { language } from "../text/language";
import { t, type TextKey } from "../text/t";
import { UNNAMED } from "./record";

const useStyles = makeStyles({
  list: { listStyleType: "none", margin: 0, padding: 0 },
  entry: {
    display: "grid",
    padding: `${tokens.spacingVerticalS} 0`,
    borderTop: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  quiet: { color: tokens.colorNeutralForeground3 },
});

const ACTIONS: Record<Action, TextKey> = {
  fill: "Filled in a document",
  finish: "Finished a draft",
  accept: "Accepted a suggestion",
  comment: "Wrote a comment",
  dismiss: "Dismissed a suggestion",
  redline: "Wrote tracked changes",
  model: "Asked a language model",
  library: "Changed the library",
  handoff: "Prepared for signature",
  write: "Wrote a document",
};

const AT_A_TIME = 50;

/** The newest first. */
export function EntryList({ entries }: { entries: readonly Line[] }): ReactElement {
  const styles = useStyles();
  const [shown, setShown] = useState(AT_A_TIME);
  return (
    <>
      <ol className={styles.list}>
        {entries
          .slice(-shown)
          .reverse()
          .map(({ line, entry }) => (
            <li key={line} className={styles.entry}>
              <Text weight="semibold">
                {line}. {titleOf(entry)}
              </Text>
              <Caption1>
                {new Date(entry.time).toLocaleString(language(), { dateStyle: "medium", timeStyle: "short" })}
                {entry.who !== UNNAMED && ` · ${entry.who}`}
              </Caption1>
              {entry.document && (
                <Caption1 className={styles.quiet}>{t("Fingerprint {0}", entry.document.slice(0, 12))}</Caption1>
              )}
            </li>
          ))}
      </ol>
      {shown < entries.length && (
        <Button onClick={() => setShown(shown + AT_A_TIME)}>{t("Show earlier entries")}</Button>
      )}
    </>
  );
}

function titleOf({ action, detail }: Entry): string {
  if (detail.undone) return t("Undid a fill");
  return Object.hasOwn(ACTIONS, action) ? t(ACTIONS[action]) : action;
}
