import { Caption1, makeStyles, tokens } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import { difference, tokensOf } from "../../review/redline/words";
import { t } from "../text/t";

const useStyles = makeStyles({
  text: {
    borderLeft: `2px solid ${tokens.colorNeutralStroke2}`,
    paddingLeft: tokens.spacingHorizontalS,
    whiteSpace: "pre-line",
  },
  struck: { color: tokens.colorPaletteRedForeground2 },
  added: { color: tokens.colorPaletteGreenForeground2 },
});

/** The redline as it will look. */
export function Changes({ old, next }: { old: string; next: string }): ReactElement {
  const styles = useStyles();
  const { changes } = difference(tokensOf(old), tokensOf(next), [old.length, next.length]);
  return (
    <Caption1 className={styles.text} role="group" aria-label={t("The change")}>
      {changes.map(({ was, is }, i) => (
        <Fragment key={i}>
          {old.slice(changes[i - 1]?.was.to ?? 0, was.from)}
          {was.from < was.to && <del className={styles.struck}>{old.slice(was.from, was.to)}</del>}
          {is.from < is.to && <ins className={styles.added}>{next.slice(is.from, is.to)}</ins>}
        </Fragment>
      ))}
      {old.slice(changes.at(-1)?.was.to ?? 0)}
    </Caption1>
  );
}
