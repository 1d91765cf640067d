import { Field, Input, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { lineWith, readNoted, type Verdict } from "../../audit/verify";
import { t } from "../text/t";

/** The head of the chain, to note down, and the check against one that was. */
export function Seal({ verdict, head }: { verdict: Verdict; head: string }): ReactElement {
  const [typed, setTyped] = useState("");
  const noted = readNoted(typed);
  const line = noted && lineWith(verdict, noted);
  const isSound = line && !verdict.faults.some((fault) => fault.line <= line);
  const message = !noted
    ? undefined
    : isSound
      ? t("Up to line {0}, the log is as it was then.", line)
      : t("The log is not as it was then, or this is another log’s seal.");
  return (
    <>
      <Text>
        {t("Note this seal down elsewhere. Without it, nobody can tell that the log was cut short or written anew.")}
      </Text>
      <Text font="monospace" style={{ userSelect: "all" }}>
        {head.replace(/.{8}(?!$)/g, "$& ")}
      </Text>
      <Field
        size="small"
        label={t("Check a seal that you noted earlier")}
        hint={typed && !noted ? t("Type at least its first two groups.") : undefined}
        validationState={noted ? (isSound ? "success" : "error") : "none"}
        validationMessage={message}
      >
        <Input value={typed} spellCheck={false} onChange={(_, { value }) => setTyped(value)} />
      </Field>
    </>
  );
}
