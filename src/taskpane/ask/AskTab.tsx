import { Button, Checkbox, Link, Spinner, Text, Textarea } from "@fluentui/react-components";
import { type KeyboardEvent, type ReactElement, useState } from "react";
import type { Host } from "../../document/host";
import { NOT_ENGLISH } from "../../review/contract";
import { Failure } from "../Failure";
import { useModel } from "../model/useModel";
import { Notice } from "../Notice";
import { Screen } from "../Screen";
import { said } from "../text/said";
import { t } from "../text/t";
import { type Attached, Attachments } from "./Attachments";
import { Asked } from "./Cite";
import { Claims } from "./Claims";
import { Passages } from "./Passages";
import { useAsking } from "./useAsking";

/** In English whatever the pane's language, as the search is. */
const EXAMPLES = ["Which law applies?", "How can the agreement be terminated?", "Is liability capped?"];

interface Props {
  readonly host: Host;
  readonly name: string;
}

export function AskTab({ host, name }: Props): ReactElement {
  const ai = useModel(host);
  const { exchange, busy, ask } = useAsking(host, name);
  const [typed, setTyped] = useState("");
  const [attached, setAttached] = useState<readonly Attached[]>([]);
  const [wantsModel, setWantsModel] = useState(true);
  const usesModel = ai.isSetUp && wantsModel;

  const submit = (question: string): void => {
    if (busy || !question.trim()) return;
    setTyped("");
    void ask(question.trim(), attached, usesModel ? ai : undefined);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || event.shiftKey || event.nativeEvent.isComposing) return;
    event.preventDefault();
    submit(typed);
  };
  const { question, documents, answer, claims, modelAnswer, error } = exchange ?? {};

  return (
    <Screen
      top={<Attachments attached={attached} onChange={setAttached} />}
      bottom={
        <>
          <Textarea
            rows={2}
            aria-label={t("Your question")}
            placeholder={t("Your question")}
            value={typed}
            onChange={(_, { value }) => setTyped(value)}
            onKeyDown={onKeyDown}
          />
          {ai.isSetUp && (
            <Checkbox
              label={t("Let the model answer")}
              disabled={busy}
              checked={wantsModel}
              onChange={(_, { checked }) => setWantsModel(checked === true)}
            />
          )}
          <Button appearance="primary" disabledFocusable={busy || !typed.trim()} onClick={() => submit(typed)}>
            {t("Ask")}
          </Button>
        </>
      }
    >
      {exchange ? (
        <Text as="h2" weight="semibold" style={{ margin: 0 }}>
          {question}
        </Text>
      ) : (
        <>
          <Text>
            {t(
              "Ask in English, and get the passages that answer. Attach a statement of work or an amendment to search it too.",
            )}
          </Text>
          {EXAMPLES.map((example) => (
            <Link key={example} as="button" lang="en" onClick={() => submit(example)}>
              {example}
            </Link>
          ))}
        </>
      )}
      <Failure error={error} />
      {busy && !answer && <Spinner size="small" label={t("Reading the contract")} />}
      {usesModel && answer && ai.status}
      <div aria-live="polite" style={{ display: "grid", gap: 12 }}>
        {documents && answer && (
          <Asked value={{ host, documents }}>
            {!documents[0]!.contract.english && !claims && (
              <Notice intent="warning" title={t("Could not tell")}>
                {said(NOT_ENGLISH)}
              </Notice>
            )}
            {claims && <Claims claims={claims} whole={modelAnswer} />}
            <Passages answer={answer} isAlone={!claims} />
          </Asked>
        )}
      </div>
    </Screen>
  );
}
