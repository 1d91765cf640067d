import { Button, Field, ProgressBar, Text, Textarea } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { messageOf } from "../document/errors";
import { Notice } from "./Notice";
import { said } from "./text/said";
import { t } from "./text/t";
import { ToolScreen } from "./ToolScreen";

export type SelfCheck = (onProgress: (share: number) => void) => Promise<string>;

interface Props {
  readonly run: SelfCheck;
  readonly onClose: () => void;
}

export function SelfCheckScreen({ run, onClose }: Props): ReactElement {
  const [progress, setProgress] = useState<number>();
  const [result, setResult] = useState<{ report?: string; error?: string }>({});
  const running = progress !== undefined;

  const start = async (): Promise<void> => {
    setProgress(0);
    setResult(
      await run(setProgress).then(
        (report) => ({ report }),
        (error: unknown) => ({ error: messageOf(error) }),
      ),
    );
    setProgress(undefined);
  };

  return (
    <ToolScreen
      title={t("Self-check")}
      onBack={() => running || onClose()}
      bottom={
        <Button appearance="primary" disabledFocusable={running} onClick={() => void start()}>
          {t("Run the self-check")}
        </Button>
      }
    >
      <Text>
        {t("This tries each kind of change that Engross makes, in your own Word. Run it in a new, empty document.")}
      </Text>
      {running && <ProgressBar value={progress} aria-label={t("Self-check")} />}
      {result.error && (
        <Notice intent="error" title={t("The self-check did not run")}>
          {said(result.error)}
        </Notice>
      )}
      {result.report && (
        <Field label={t("Report")} hint={t("Select the report and copy it. It holds none of your text.")}>
          <Textarea
            readOnly
            rows={18}
            textarea={{ style: { maxHeight: "none" } }}
            value={result.report}
            onFocus={(event) => event.target.select()}
          />
        </Field>
      )}
    </ToolScreen>
  );
}
