import { Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  passage: {
    display: "grid",
    gap: tokens.spacingVerticalXS,
    borderLeft: `2px solid ${tokens.colorNeutralStroke2}`,
    paddingLeft: tokens.spacingHorizontalS,
    whiteSpace: "pre-line",
  },
});

/** A document's own words. */
export function Passage({ label, children }: { label: string; children: ReactNode }): ReactElement {
  return (
    <Caption1 className={useStyles().passage} role="group" aria-label={label}>
      {children}
    </Caption1>
  );
}
