import { Button, Field, Spinner, Text, Textarea } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import type { Host, Selection } from "../../document/host";
import type { Snapshot } from "../../document/snapshot";
import type { Contract } from "../../review/contract";
import { writeRewording } from "../../review/decide/write";
import { selectedText } from "../../review/redline/selection";
import { record } from "../audit/record";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import { Cautions } from "./Cautions";
import { Changes } from "./Changes";
import { RewriteField } from "./RewriteField";
import { type Result, ResultNotice, useWriting } from "./useWriting";

interface Selected {
  readonly snapshot: Snapshot;
  readonly selection: Selection;
  readonly old: string;
  readonly text: string;
  /** The contract as a model saw it, once the wording is that model's. */
  readonly contract?: Contract;
}

const REST = 250;

/** Any selected text, typed over, becomes the smallest redline. */
export function RewordScreen({
  host,
  author,
  onBack,
}: {
  host: Host;
  author: string | undefined;
  onBack: () => void;
}): ReactElement {
  const [selected, setSelected] = useState<Selected>();
  const [comment, setComment] = useState("");
  const [result, setResult] = useState<Result>();
  const { busy, failure, write } = useWriting();

  useEffect(() => {
    let [timer, isOpen] = [0, true];
    const look = async (): Promise<void> => {
      const snapshot = await host.read();
      const selection = await host.selection(snapshot);
      const old = selection ? selectedText(snapshot, selection) : "";
      if (!isOpen || !selection || !old) return;
      // Wording that the user has typed is not thrown away because she clicks about in the document.
      setSelected((was) =>
        was && was.text !== was.old
          ? was.old === old
            ? { ...was, snapshot, selection }
            : was
          : { snapshot, selection, old, text: old },
      );
    };
    const soon = (): void => {
      clearTimeout(timer);
      timer = window.setTimeout(() => void look().catch(() => undefined), REST);
    };
    const stop = host.onSelect(soon);
    soon();
    return () => {
      isOpen = false;
      clearTimeout(timer);
      stop();
    };
  }, [host]);

  const isChanged = selected !== undefined && selected.text !== selected.old;
  const send = ({ snapshot, selection, text, contract }: Selected): void =>
    write(
      () => writeRewording(host, snapshot, selection, { suggestion: { action: "replace", text }, comment }, { author }),
      (problems) => {
        void record({
          action: isChanged ? "redline" : "comment",
          document: host,
          detail: { byModel: Boolean(contract) },
        });
        setResult({ title: t(isChanged ? "Redlined" : "Commented"), problems });
        setSelected(undefined);
        setComment("");
      },
    );

  return (
    <ToolScreen
      title={t("Reword the selection")}
      onBack={onBack}
      bottom={
        <>
          {failure}
          <Button
            appearance="primary"
            disabledFocusable={busy || !selected || !(isChanged || comment.trim())}
            icon={busy ? <Spinner size="tiny" /> : undefined}
            onClick={() => send(selected!)}
          >
            {t(isChanged || !comment.trim() ? "Insert as a tracked change" : "Comment only")}
          </Button>
        </>
      }
    >
      <ResultNotice result={result} />
      {selected ? (
        <>
          <Changes old={selected.old} next={selected.text} />
          {selected.contract && <Cautions contract={selected.contract} old={selected.old} next={selected.text} />}
          <RewriteField
            host={host}
            {...selected}
            onWording={(text, contract) => setSelected({ ...selected, text, contract })}
          />
          <Field label={t("New wording")}>
            <Textarea
              rows={7}
              resize="vertical"
              value={selected.text}
              onChange={(_, { value }) => setSelected({ ...selected, text: value })}
            />
          </Field>
          {isChanged && (
            <div>
              <Button
                size="small"
                onClick={() => setSelected({ ...selected, text: selected.old, contract: undefined })}
              >
                {t("Back to the old wording")}
              </Button>
            </div>
          )}
          <Field label={t("Comment for the other side")}>
            <Textarea rows={3} resize="vertical" value={comment} onChange={(_, { value }) => setComment(value)} />
          </Field>
        </>
      ) : (
        <Text>{t("Select some text in the document. Only the words that you change will be marked.")}</Text>
      )}
    </ToolScreen>
  );
}
