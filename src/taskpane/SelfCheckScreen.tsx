import { Button, Field, ProgressBar, Subtitle2, Text, Textarea } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { messageOf } from "../document/errors";
import { Notice } from "./Notice";
import { Screen } from "./Screen";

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
    <Screen
      top={
        <Subtitle2 as="h1" style={{ margin: 0 }}>
          Self-check
        </Subtitle2>
      }
      bottom={
        <>
          <Button disabled={running} onClick={onClose}>
            Back
          </Button>
          <Button appearance="primary" disabledFocusable={running} onClick={() => void start()}>
            Run the self-check
          </Button>
        </>
      }
    >
      <Text>This tries each kind of change that Engross makes, in your own Word. Run it in a new, empty document.</Text>
      {running && <ProgressBar value={progress} aria-label="Self-check progress" />}
      {result.error && (
        <Notice intent="error" title="The self-check did not run">
          {result.error}
        </Notice>
      )}
      {result.report && (
        <Field label="Report" hint="Select the report and copy it. It holds none of your text.">
          <Textarea
            readOnly
            rows={18}
            textarea={{ style: { maxHeight: "none" } }}
            value={result.report}
            onFocus={(event) => event.target.select()}
          />
        </Field>
      )}
    </Screen>
  );
}
