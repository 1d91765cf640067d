import { Button, Caption1, makeStyles } from "@fluentui/react-components";
import { Attach16Regular, Dismiss16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { messageOf } from "../../document/errors";
import type { Named } from "../../search/ask";
import { CONTRACT_FILES, openAttached } from "../contracts";
import { chooseFile } from "../files";
import { Notice } from "../Notice";
import { ScreenTitle } from "../Screen";
import { said } from "../text/said";
import { t } from "../text/t";

const useStyles = makeStyles({
  row: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: "8px", overflowWrap: "anywhere" },
  button: { flexShrink: 0 },
});

export interface Attached extends Named {
  readonly warnings: readonly string[];
}

interface Props {
  readonly attached: readonly Attached[];
  readonly onChange: (change: (attached: readonly Attached[]) => readonly Attached[]) => void;
}

export function Attachments({ attached, onChange }: Props): ReactElement {
  const styles = useStyles();
  const [failure, setFailure] = useState<{ name: string; message: string }>();
  const attach = async (name: string, bytes: Promise<Uint8Array>): Promise<void> => {
    try {
      const opened = await openAttached(name, await bytes);
      onChange((old) => [...old, { name, ...opened }]);
      setFailure(undefined);
    } catch (error) {
      setFailure({ name, message: messageOf(error) });
    }
  };
  return (
    <>
      <div className={styles.row}>
        <ScreenTitle>{t("Ask the contract")}</ScreenTitle>
        <Button
          size="small"
          className={styles.button}
          icon={<Attach16Regular />}
          onClick={() => chooseFile(CONTRACT_FILES, (name, bytes) => void attach(name, bytes))}
        >
          {t("Attach…")}
        </Button>
      </div>
      {attached.map((each, i) => (
        <div key={i} className={styles.row}>
          <Caption1>{[each.name, ...each.warnings.map(said)].join(" · ")}</Caption1>
          <Button
            appearance="subtle"
            size="small"
            icon={<Dismiss16Regular />}
            aria-label={t("Remove {0}", each.name)}
            onClick={() => onChange((old) => old.filter((other) => other !== each))}
          />
        </div>
      ))}
      {failure && (
        <Notice intent="error" title={failure.name}>
          {said(failure.message)}
        </Notice>
      )}
    </>
  );
}
