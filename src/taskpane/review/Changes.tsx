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
  const { kept } = difference(tokensOf(old), tokensOf(next), [old.length, next.length]);
  const ends = [
    ...kept,
    [
      { from: old.length, to: old.length },
      { from: next.length, to: next.length },
    ] as const,
  ];
  return (
    <Caption1 className={styles.text} role="group" aria-label={t("The change")}>
      {ends.map(([was, is], i) => {
        const [struck, added] = [
          old.slice(ends[i - 1]?.[0].to ?? 0, was.from),
          next.slice(ends[i - 1]?.[1].to ?? 0, is.from),
        ];
        return (
          <Fragment key={i}>
            {struck && <del className={styles.struck}>{struck}</del>}
            {added && <ins className={styles.added}>{added}</ins>}
            {old.slice(was.from, was.to)}
          </Fragment>
        );
      })}
    </Caption1>
  );
}
