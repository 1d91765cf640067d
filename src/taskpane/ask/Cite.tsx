import { Caption1, Caption1Strong, Link, makeStyles, tokens } from "@fluentui/react-components";
import { createContext, type ReactElement, type ReactNode, use, useState } from "react";
import type { Host } from "../../document/host";
import { spansNow } from "../../review/decide/places";
import { fromSnapshot } from "../../review/text/source";
import type { Cited } from "../../search/answer/reading";
import type { Named } from "../../search/ask";
import { Folded } from "../fill/Quotation";
import { saidPlace } from "../text/said-in-review";
import { t } from "../text/t";

const useStyles = makeStyles({
  cite: { display: "grid", gap: tokens.spacingVerticalXXS, justifyItems: "start" },
  link: { fontSize: tokens.fontSizeBase200, fontWeight: tokens.fontWeightSemibold, textAlign: "start" },
  quote: {
    borderLeft: `2px solid ${tokens.colorNeutralStroke2}`,
    paddingLeft: tokens.spacingHorizontalS,
    color: tokens.colorNeutralForeground2,
  },
});

/** The first of the documents is the open one. */
export const Asked = createContext<{ readonly host: Host; readonly documents: readonly Named[] }>(undefined!);

interface Props {
  readonly cited: Cited;
  readonly title?: string;
  readonly children?: ReactNode;
}

/** A quote under its place, which shows it in the document. */
export function Cite({ cited, title, children }: Props): ReactElement {
  const styles = useStyles();
  const { host, documents } = use(Asked);
  const [isGone, setGone] = useState(false);
  const { name, contract } = documents[cited.document]!;
  const label = [cited.document > 0 && name, saidPlace(cited.place), title].filter(Boolean).join(" · ");
  const show = async (): Promise<void> => {
    const snapshot = await host.read();
    // A passage may start with its heading.
    const [span] = spansNow(contract, cited, fromSnapshot(snapshot)).sort((a, b) => b.to - b.from - (a.to - a.from));
    setGone(!span);
    if (span) await host.select(snapshot, span);
  };
  return (
    <div className={styles.cite}>
      {cited.document > 0 ? (
        <Caption1Strong>{label}</Caption1Strong>
      ) : (
        // Showing a place changes nothing, so when Word is too busy for it there is nothing to tell.
        <Link as="button" className={styles.link} onClick={() => void show().catch(() => undefined)}>
          {label}
        </Link>
      )}
      {isGone && <Caption1 role="status">{t("These words have changed since you asked.")}</Caption1>}
      <Caption1 className={styles.quote}>
        <Folded text={cited.quote.trim()} most={400} />
      </Caption1>
      {children}
    </div>
  );
}
