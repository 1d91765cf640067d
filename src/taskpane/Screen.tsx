import { makeStyles, mergeClasses, Subtitle2, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  screen: { display: "flex", flexDirection: "column", height: "100%", backgroundColor: tokens.colorNeutralBackground1 },
  part: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalS, padding: tokens.spacingHorizontalM },
  top: { borderBottom: `1px solid ${tokens.colorNeutralStroke2}` },
  middle: {
    flexGrow: 1,
    overflowY: "auto",
    overflowWrap: "anywhere",
    gap: tokens.spacingVerticalM,
    position: "relative",
  },
  bottom: { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
});

interface Props {
  readonly top: ReactNode;
  readonly children: ReactNode;
  /** The screen's one primary button, and what goes with it. */
  readonly bottom?: ReactNode;
}

export function Screen({ top, children, bottom }: Props): ReactElement {
  const styles = useStyles();
  return (
    <div className={styles.screen}>
      <header className={mergeClasses(styles.part, styles.top)}>{top}</header>
      <main className={mergeClasses(styles.part, styles.middle)}>{children}</main>
      {bottom && <footer className={mergeClasses(styles.part, styles.bottom)}>{bottom}</footer>}
    </div>
  );
}

export function ScreenTitle({ children }: { children: ReactNode }): ReactElement {
  return (
    <Subtitle2 as="h1" style={{ margin: 0 }}>
      {children}
    </Subtitle2>
  );
}
