import { Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Part } from "../../assist/source/proposal";
import { joinLines } from "../../document/text";
import type { Passage } from "../../review/contract";
import { Folded } from "../fill/Quotation";
import { saidPlace } from "../text/said-in-review";
import { t } from "../text/t";

const useStyles = makeStyles({
  quotation: {
    borderLeft: `2px solid ${tokens.colorNeutralStroke2}`,
    paddingLeft: tokens.spacingHorizontalS,
    color: tokens.colorNeutralForeground2,
  },
  place: { display: "block", color: tokens.colorNeutralForeground3 },
});

function whereIn(part: Part | undefined, place: string): string {
  if (!part) return t("This document, {0}", place);
  if (part.kind === "earlier") return t("An earlier message, {0}", place);
  return part.kind === "attachment" ? t("Attachment “{0}”, {1}", part.name, place) : t("The source, {0}", place);
}

/** A quote with its place. Without a part, it is from the open document. */
export function Cited({ passage, part }: { passage: Passage; part?: Part }): ReactElement {
  const styles = useStyles();
  const place = saidPlace(passage.place).replace(/\bline (\d+)$/, (_, line: string) => t("line {0}", line));
  const quote = part?.contract.guessed ? passage.quote.replace(/\s+/g, " ") : joinLines(passage.quote, "\n");
  return (
    <Caption1 className={styles.quotation}>
      <Folded text={quote} most={240} />
      <span className={styles.place}>{whereIn(part, place)}</span>
    </Caption1>
  );
}
