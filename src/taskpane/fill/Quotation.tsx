import { Caption1, Link, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Sentence } from "../../template/preview";
import { t } from "../text/t";

const useStyles = makeStyles({
  quotation: {
    borderLeft: `2px solid ${tokens.colorNeutralStroke2}`,
    paddingLeft: tokens.spacingHorizontalS,
    color: tokens.colorNeutralForeground2,
    whiteSpace: "pre-line",
  },
  // A high-contrast theme has no tints, and shows this line instead.
  mark: { borderBottom: `2px solid ${tokens.colorTransparentStroke}` },
  open: { backgroundColor: tokens.colorPaletteYellowBackground2, color: tokens.colorNeutralForeground1 },
  answered: { backgroundColor: tokens.colorBrandBackground2, color: tokens.colorNeutralForeground1 },
  removed: {
    backgroundColor: "transparent",
    color: tokens.colorNeutralForeground3,
    textDecorationLine: "line-through",
  },
});

interface Props extends Omit<Sentence, "isDropped"> {
  readonly state: "open" | "answered" | "removed";
  readonly className?: string;
}

/** A sentence of the document, with the place in question marked. */
export function Quotation({ before, text, after, state, className }: Props): ReactElement {
  const styles = useStyles();
  return (
    <Caption1 className={mergeClasses(styles.quotation, className)}>
      {before}
      <mark className={mergeClasses(styles.mark, styles[state])}>
        <Folded text={text.trim() ? text.replace(/\n\s*/g, "\n") : "____"} most={220} />
      </mark>
      {after}
    </Caption1>
  );
}

/** Long text, cut short until the reader asks for the rest. */
export function Folded({ text, most }: { text: string; most: number }): ReactElement {
  const [whole, setWhole] = useState(false);
  if (text.length <= most + 30) return <span style={{ whiteSpace: "pre-line" }}>{text}</span>;
  return (
    <span style={{ whiteSpace: "pre-line" }}>
      {whole ? text : `${text.slice(0, most).replace(/\s+\S*$/, "")}…`}{" "}
      <Link as="button" inline style={{ fontSize: "inherit" }} onClick={() => setWhole(!whole)}>
        {t(whole ? "Show less" : "Show all")}
      </Link>
    </span>
  );
}
