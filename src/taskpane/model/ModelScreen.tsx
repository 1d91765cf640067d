import {
  Accordion,
  AccordionHeader,
  AccordionItem,
  AccordionPanel,
  Button,
  Checkbox,
  Field,
  Input,
  Text,
} from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { testConnection } from "../../ai/client";
import { checkSettings } from "../../ai/settings";
import { messageOf } from "../../document/errors";
import { record } from "../audit/record";
import { Notice } from "../Notice";
import { said } from "../text/said";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";
import { MaskField } from "./Consent";
import { type SavedModel, saveModel, useSavedModel } from "./saved";
import { Waiting } from "./Waiting";

const NONE: SavedModel = { address: "", model: "", key: "", keepsKey: true, masks: false };

function trimmed(form: SavedModel): SavedModel {
  const { address, model, key, embeddings } = form;
  return {
    ...form,
    address: address.trim(),
    model: model.trim(),
    key: key.trim(),
    embeddings: embeddings?.trim() || undefined,
  };
}

const serverOf = (address: string): string | undefined => address.trim().split("/")[2];

export function ModelScreen({ onClose }: ToolProps): ReactElement {
  const saved = useSavedModel();
  const [form, setForm] = useState(saved ?? NONE);
  const [testing, setTesting] = useState<AbortController>();
  const [result, setResult] = useState<{ readonly fault?: string }>();
  useEffect(() => () => testing?.abort(), [testing]);

  const change = (changes: Partial<SavedModel>): void => {
    setForm({ ...form, ...changes });
    setTesting(undefined);
    setResult(undefined);
  };
  // One server's key must not be shown to the next.
  const move = (address: string): void =>
    change({
      address,
      ...(saved && form.key === saved.key && serverOf(address) !== serverOf(saved.address) && { key: "" }),
    });
  const test = async (): Promise<void> => {
    const controller = new AbortController();
    setTesting(controller);
    setResult(undefined);
    const { signal } = controller;
    const fault = await testConnection(trimmed(form), {
      signal,
      onRequest: (detail) => record({ action: "model", detail }),
    }).then(() => undefined, messageOf);
    if (signal.aborted) return;
    setResult({ fault });
    setTesting(undefined);
  };
  const save = (): void => {
    try {
      checkSettings(trimmed(form));
      saveModel(trimmed(form));
      onClose();
    } catch (error) {
      setResult({ fault: messageOf(error) });
    }
  };
  const remove = (): void => {
    saveModel(undefined);
    onClose();
  };
  const numberField = (name: "context" | "patience", label: string, hint?: string): ReactElement => (
    <Field label={label} hint={hint}>
      <Input
        type="number"
        value={String(form[name] ?? "")}
        onChange={(_, { value }) => change({ [name]: value ? Number(value) : undefined })}
      />
    </Field>
  );

  return (
    <ToolScreen
      title={t("Language model")}
      onBack={onClose}
      bottom={
        <>
          {result && (
            <Notice
              intent={result.fault ? "error" : "success"}
              title={t(result.fault ? "That did not work" : "The model answers")}
            >
              {result.fault && said(result.fault)}
            </Notice>
          )}
          {testing ? (
            <Waiting onCancel={() => setTesting(undefined)} />
          ) : (
            <Button onClick={() => void test()}>{t("Test the connection")}</Button>
          )}
          <Button appearance="primary" onClick={save}>
            {t("Save")}
          </Button>
        </>
      }
    >
      <Text>
        {t(
          "Engross works without a model. With one, it can also explain, judge and draft. It asks before it sends any of your text.",
        )}
      </Text>
      <Field
        label={t("Address")}
        hint={t("Such as {0}, or {1} for Ollama.", "https://api.openai.com/v1", "http://localhost:11434/v1")}
      >
        <Input type="url" spellCheck={false} value={form.address} onChange={(_, { value }) => move(value)} />
      </Field>
      <Field label={t("Name of the model")} hint={t("On Azure, the name of the deployment.")}>
        <Input spellCheck={false} value={form.model} onChange={(_, { value }) => change({ model: value })} />
      </Field>
      <Field label={t("Key")}>
        <Input
          type="password"
          autoComplete="off"
          value={form.key}
          onChange={(_, { value }) => change({ key: value })}
        />
      </Field>
      <Checkbox
        label={t("Keep the key on this computer")}
        checked={form.keepsKey}
        onChange={(_, { checked }) => change({ keepsKey: checked === true })}
      />
      <MaskField masks={form.masks} onChange={(masks) => change({ masks })} />
      <Accordion collapsible>
        <AccordionItem value="more">
          <AccordionHeader>{t("More settings")}</AccordionHeader>
          <AccordionPanel style={{ display: "grid", gap: 12, margin: 0 }}>
            <Field label={t("Model for embeddings")} hint={t("It helps to find passages by their meaning.")}>
              <Input
                spellCheck={false}
                value={form.embeddings ?? ""}
                onChange={(_, { value }) => change({ embeddings: value })}
              />
            </Field>
            {numberField("context", t("Context size, in tokens"), t("Longer texts are sent in parts."))}
            {numberField("patience", t("Seconds to wait for a reply"))}
          </AccordionPanel>
        </AccordionItem>
      </Accordion>
      {saved && (
        <Button style={{ flexShrink: 0 }} onClick={remove}>
          {t("Remove the model and its key")}
        </Button>
      )}
    </ToolScreen>
  );
}
