import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowLeft20Regular } from "@fluentui/react-icons";
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { Screen } from "./Screen";
import { t } from "./text/t";

const useStyles = makeStyles({
  row: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalXS },
  title: { ...typographyStyles.subtitle2, margin: 0, outlineStyle: "none", overflowWrap: "anywhere" },
});

interface Props {
  readonly title: string;
  readonly onBack: () => void;
  /** Stays in view under the title. */
  readonly top?: ReactNode;
  readonly children: ReactNode;
  readonly bottom?: ReactNode;
}

/** A screen that the user opens from another. Its title takes the focus, so that a screen reader says where she is. */
export function ToolScreen({ title, onBack, top, children, bottom }: Props): ReactElement {
  const styles = useStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [title]);
  return (
    <Screen
      top={
        <>
          <div className={styles.row}>
            <Button appearance="subtle" icon={<ArrowLeft20Regular />} aria-label={t("Back")} onClick={onBack} />
            <h1 ref={heading} tabIndex={-1} className={styles.title}>
              {title}
            </h1>
          </div>
          {top}
        </>
      }
      bottom={bottom}
    >
      {children}
    </Screen>
  );
}
