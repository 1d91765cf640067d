import { Button, Field, Radio, RadioGroup, Text, Textarea } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { clauseFrom, type WrittenClause } from "../../assist/write/clause";
import { describing } from "../../assist/write/description";
import { readContract } from "../../review/contract";
import { fromSnapshot } from "../../review/text/source";
import { useModel } from "../model/useModel";
import { type Result, ResultNotice } from "../review/useWriting";
// For what the proofreader and the writer of clauses say.
import "../text/said-in-review";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";
import { ClauseScreen } from "./ClauseScreen";
import { DraftScreen } from "./DraftScreen";
import { type Made, makeDraft } from "./make-draft";

export function DescribeScreen({ host, onClose }: ToolProps): ReactElement {
  const ai = useModel(host);
  const [kind, setKind] = useState("clause");
  const [description, setDescription] = useState("");
  const [{ clause, draft, result }, show] = useState<{ clause?: WrittenClause; draft?: Made; result?: Result }>({});
  const back = (): void => show({});
  const done = (told: Result): void => {
    if (!told.problems.length) setDescription("");
    // She may need to download the draft after all.
    show({ result: told, draft: told.problems.length && draft ? { ...draft, fits: false } : undefined });
  };

  if (clause) return <ClauseScreen host={host} clause={clause} onDone={done} onBack={back} />;
  if (draft) return <DraftScreen host={host} draft={draft} result={result} onDone={done} onBack={back} />;

  const write = async (): Promise<void> => {
    const others = [describing(description)];
    if (kind === "draft")
      return show({
        draft: await ai.run(t("Your description."), (model) => makeDraft(model, description, host), others),
      });
    const written = await ai.run(
      t("Your description, and the document’s defined terms and two of its sentences."),
      async (model) => clauseFrom(model, description, readContract(fromSnapshot(await host.read()))),
      others,
    );
    show({ clause: written });
  };
  return (
    <ToolScreen
      title={t("Write from a description")}
      onBack={onClose}
      bottom={
        ai.isSetUp && (
          <Button appearance="primary" disabledFocusable={ai.busy || !description.trim()} onClick={() => void write()}>
            {t("Write it")}
          </Button>
        )
      }
    >
      <ResultNotice result={result} />
      {ai.isSetUp ? (
        <>
          <RadioGroup aria-label={t("What to write")} value={kind} onChange={(_, { value }) => setKind(value)}>
            <Radio value="clause" label={t("A clause for this document")} />
            <Radio value="draft" label={t("A first draft of a contract")} />
          </RadioGroup>
          <Field
            label={t("Description")}
            hint={t("Give the names, dates and amounts that you know. The others become questions.")}
          >
            <Textarea
              rows={8}
              resize="vertical"
              value={description}
              onChange={(_, { value }) => setDescription(value)}
            />
          </Field>
          {ai.status}
        </>
      ) : (
        <Text>{t("This needs a language model. Choose “Language model” in the menu to set one up.")}</Text>
      )}
    </ToolScreen>
  );
}
