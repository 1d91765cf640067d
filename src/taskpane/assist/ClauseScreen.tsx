import { Button, Caption1, Field, Input, Spinner, Textarea } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { WrittenClause } from "../../assist/write/clause";
import { UserError } from "../../document/errors";
import type { Host } from "../../document/host";
import type { Proposed } from "../../review/decide/write";
import { writeClause } from "../../review/redline/clause";
import { record } from "../audit/record";
import { type Result, useWriting } from "../review/useWriting";
import { recall } from "../storage";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import { WrittenNotice } from "./WrittenNotice";

interface Props {
  readonly host: Host;
  readonly clause: WrittenClause;
  readonly onDone: (result: Result) => void;
  readonly onBack: () => void;
}

export function ClauseScreen({ host, clause, onDone, onBack }: Props): ReactElement {
  const [heading, setHeading] = useState(clause.heading);
  const [text, setText] = useState(clause.text);
  const { busy, failure, write } = useWriting();

  const insert = async (): Promise<Proposed> => {
    const snapshot = await host.read();
    const selection = await host.selection(snapshot);
    if (!selection) throw new UserError(t("Put the cursor in the paragraph that the new text is to follow."));
    const author = String(recall("author") ?? "").trim() || undefined;
    return writeClause(host, snapshot, selection.end.paragraph, { heading, text }, { author });
  };
  const send = (): void =>
    write(insert, (problems) => {
      void record({ action: "write", document: host, detail: { job: "clause" } });
      onDone({ title: t("The clause was added."), problems });
    });

  return (
    <ToolScreen
      title={t("New clause")}
      onBack={onBack}
      bottom={
        <>
          {failure}
          <Caption1>{t("It goes after the clause with your cursor, and is laid out like that one.")}</Caption1>
          <Button
            appearance="primary"
            disabledFocusable={busy}
            icon={busy ? <Spinner size="tiny" /> : undefined}
            onClick={send}
          >
            {t("Insert as a tracked change")}
          </Button>
        </>
      }
    >
      <WrittenNotice written={clause} />
      <Field label={t("Heading")}>
        <Input value={heading} onChange={(_, { value }) => setHeading(value)} />
      </Field>
      <Field
        label={t("Wording")}
        hint={text.includes("[") ? t("The Fill tab asks for what is in square brackets.") : undefined}
      >
        <Textarea
          rows={12}
          resize="vertical"
          textarea={{ style: { maxHeight: "none" } }}
          value={text}
          onChange={(_, { value }) => setText(value)}
        />
      </Field>
    </ToolScreen>
  );
}
