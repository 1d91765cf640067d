import { Button, Caption1, Field, Input } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, useState } from "react";
import type { Host, Selection } from "../../document/host";
import { locate, type Snapshot } from "../../document/snapshot";
import { readable } from "../../document/text";
import { type Contract, readContract } from "../../review/contract";
import { fromSnapshot } from "../../review/text/source";
import { useModel } from "../model/useModel";
import { t } from "../text/t";

interface Props {
  readonly host: Host;
  readonly snapshot: Snapshot;
  readonly selection: Selection;
  /** The selection's wording so far. */
  readonly text: string;
  readonly onWording: (text: string, contract: Contract) => void;
}

/** Has a model reword the selection. Nothing is written here. */
export function RewriteField({
  host,
  snapshot,
  selection: { start, end },
  text,
  onWording,
}: Props): ReactElement | null {
  const ai = useModel(host);
  const [request, setRequest] = useState("");
  const [unchanged, setUnchanged] = useState<string>();
  if (!ai.isSetUp) return null;

  const ask = async (event: FormEvent): Promise<void> => {
    event.preventDefault();
    if (!request.trim()) return;
    const contract = readContract(fromSnapshot(snapshot));
    const before = readable(locate(snapshot, start.paragraph).paragraph.text.slice(0, start.at));
    const after = end.at ? readable(locate(snapshot, end.paragraph).paragraph.text.slice(end.at)) : "";
    const next = await ai.run(
      t(
        "Your request, the selection and the words around it, and the contract’s defined terms and two of its sentences.",
      ),
      async (model) =>
        (await import("../../assist/review/rewrite")).rewrite(model, contract, { before, text, after }, request),
    );
    setUnchanged(next === text ? text : undefined);
    if (next !== undefined) onWording(next, contract);
  };
  return (
    <>
      <form style={{ display: "grid", gap: 8 }} onSubmit={(event) => void ask(event)}>
        <Field label={t("Rewrite this selection to…")}>
          <Input value={request} placeholder={t("make it mutual")} onChange={(_, { value }) => setRequest(value)} />
        </Field>
        <div>
          <Button type="submit" disabledFocusable={ai.busy || !request.trim()}>
            {t("Ask the model")}
          </Button>
        </div>
        {unchanged === text && <Caption1 role="status">{t("The model changed nothing.")}</Caption1>}
      </form>
      {ai.status}
    </>
  );
}
