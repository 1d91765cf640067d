import { Button, Field, Input, Spinner, Text } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { type Verdict, verify } from "../../audit/verify";
import { messageOf } from "../../document/errors";
import { download } from "../files";
import { Notice } from "../Notice";
import { keep, recall } from "../storage";
import { said } from "../text/said";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";
import { EntryList } from "./EntryList";
import { recorded } from "./record";
import { Seal } from "./Seal";
import { readLines } from "./store";

const MOST_FAULTS = 10;

export function AuditScreen({ onClose }: ToolProps): ReactElement {
  const [lines, setLines] = useState<readonly string[]>([]);
  const [verdict, setVerdict] = useState<Verdict>();
  const [error, setError] = useState<string>();
  const [name, setName] = useState(() => String(recall("author") ?? ""));
  useEffect(() => {
    const load = async (): Promise<void> => {
      const read = await recorded().then(readLines);
      setLines(read);
      setVerdict(await verify(read));
    };
    load().catch((failure: unknown) => setError(messageOf(failure)));
  }, []);
  const save = (): void =>
    download(`engross-audit-${new Date().toISOString().slice(0, 10)}.jsonl`, `${lines.join("\n")}\n`);

  return (
    <ToolScreen
      title={t("Audit log")}
      onBack={onClose}
      bottom={
        <Button appearance="primary" disabledFocusable={!lines.length} onClick={save}>
          {t("Export the log")}
        </Button>
      }
    >
      <Text>
        {t("What was done here, and when. It holds none of your documents’ words, and is kept only on this computer.")}
      </Text>
      <Field size="small" label={t("My name, for new entries")}>
        <Input
          value={name}
          onChange={(_, { value }) => {
            setName(value);
            keep("author", value);
          }}
        />
      </Field>
      {error !== undefined ? (
        <Notice intent="error" title={t("The audit log cannot be read")}>
          {said(error)}
        </Notice>
      ) : !verdict ? (
        <Spinner label={t("Checking the log")} />
      ) : !lines.length ? (
        <Text>{t("Nothing has been recorded yet.")}</Text>
      ) : (
        <>
          <Checked verdict={verdict} />
          {verdict.head && <Seal verdict={verdict} head={verdict.head} />}
          <EntryList entries={verdict.entries} />
        </>
      )}
    </ToolScreen>
  );
}

function Checked({ verdict: { entries, faults } }: { verdict: Verdict }): ReactElement {
  if (!faults.length)
    return (
      <Notice
        intent="success"
        title={t("{0} entry checked: no fault found|{0} entries checked: no fault found", entries.length)}
      />
    );
  return (
    <Notice intent="error" title={t("The log has {0} fault|The log has {0} faults", faults.length)}>
      {faults.slice(0, MOST_FAULTS).map(({ message }) => (
        <div key={message}>{said(message)}</div>
      ))}
      {faults.length > MOST_FAULTS && "…"}
    </Notice>
  );
}
