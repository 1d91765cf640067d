import { Button, Link, makeStyles, Text, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Span } from "../../document/edit";
import type { Snapshot } from "../../document/snapshot";
import { placeName } from "../../document/text";
import type { Obstacle } from "../../signing/inspect";
import { Notice } from "../Notice";
import { PHRASES } from "../text/catalogue/engine";
import { said, translatorOf } from "../text/said";
import { t } from "../text/t";

const useStyles = makeStyles({
  list: { display: "grid", gap: tokens.spacingVerticalM, margin: 0, padding: 0, listStyleType: "none" },
  item: { display: "grid", justifyItems: "start", gap: tokens.spacingVerticalXXS },
});

const inWords = translatorOf(PHRASES);

interface Props {
  readonly snapshot: Snapshot;
  readonly obstacles: readonly Obstacle[];
  readonly onShow: (span: Span) => void;
  readonly onKeep: (quote: string) => void;
}

export function Obstacles({ snapshot, obstacles, onShow, onKeep }: Props): ReactElement {
  const styles = useStyles();
  return (
    <>
      <Notice intent="warning" title={t("Not ready for signature")}>
        {t("Settle this in the document first.|Settle these {0} things in the document first.", obstacles.length)}
      </Notice>
      <ul className={styles.list}>
        {obstacles.map(({ message, quote, span, mayStay }, i) => (
          <li key={i} className={styles.item}>
            <Text weight="semibold">{said(message)}</Text>
            {quote && <Text>“{quote}”</Text>}
            {span && (
              <Link as="button" onClick={() => onShow(span)}>
                {inWords(placeName(snapshot, span.paragraph)) ?? placeName(snapshot, span.paragraph)}
              </Link>
            )}
            {mayStay && (
              <Button size="small" onClick={() => onKeep(quote)}>
                {t("This is meant to stay")}
              </Button>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
