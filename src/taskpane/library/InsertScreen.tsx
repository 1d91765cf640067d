import { Checkbox, Text } from "@fluentui/react-components";
import { type ReactElement, useCallback, useEffect, useMemo, useState } from "react";
import { UserError } from "../../document/errors";
import type { Host } from "../../document/host";
import type { ParagraphId, Snapshot } from "../../document/snapshot";
import { shorten } from "../../document/text";
import { openClause } from "../../library/clause/file";
import { insertClause } from "../../library/clause/insert";
import type { Item } from "../../library/library";
import { record } from "../audit/record";
import { Choice } from "../author/Choice";
import { FormScreen } from "../author/FormScreen";
import { recall } from "../storage";
import { said } from "../text/said";
import { t } from "../text/t";
import { resultOf, useFit } from "./Fitting";
import { useLoaded } from "./useLoaded";
import { latestOf, LIST, type ViewProps } from "./views";

interface Cursor {
  readonly snapshot: Snapshot;
  readonly paragraph?: ParagraphId;
}

const REST = 250;

/** Reads the document and its cursor again whenever that has moved and come to rest. */
function useCursorReader(host: Host): () => Promise<Cursor> {
  const [moves, setMoves] = useState(0);
  useEffect(() => {
    let timer = 0;
    const stop = host.onSelect(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => setMoves((old) => old + 1), REST);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [host]);
  return useCallback(async () => {
    const snapshot = await host.read();
    return { snapshot, paragraph: (await host.selection(snapshot))?.start.paragraph, moves };
  }, [host, moves]);
}

export function InsertScreen({
  host,
  inWord,
  onUpdate,
  go,
  item: { entry, bytes },
}: ViewProps & { item: Item }): ReactElement {
  const { value: clause, status } = useLoaded(useCallback(async () => openClause(bytes), [bytes]));
  const { value: cursor, status: reading } = useLoaded(useCursorReader(host));
  const [picked, setPicked] = useState<{ after: ParagraphId; level: number }>();
  const [wantsTracking, setTracking] = useState(false);
  const { snapshot, paragraph: after } = cursor ?? {};
  const place = useMemo(
    () => (after === undefined ? undefined : picked?.after === after ? picked : { after }),
    [after, picked],
  );
  const { plan, terms, fields, summary } = useFit(snapshot, clause, place);
  const isForced = snapshot?.tracking === true || snapshot?.protection === "trackedChanges";
  const track = wantsTracking || isForced;

  const insert = async (): Promise<void> => {
    const author = inWord ? undefined : String(recall("author") ?? "") || undefined;
    const inserted = await insertClause(host, bytes, place!, { snapshot, terms, track, author });
    if (!inserted.wrote) throw new UserError(inserted.problems.map(({ message }) => said(message)).join(" "));
    onUpdate(inserted.update);
    void record({
      action: "library",
      document: host,
      detail: { change: "insert", name: entry.name, version: entry.version },
    });
    go(LIST, resultOf(t("“{0}” is in the document", entry.title), inserted));
  };
  const { levels = [], peer } = plan?.site ?? {};
  return (
    <FormScreen
      title={entry.title}
      action={plan && t("Insert the clause")}
      beside={summary}
      onSubmit={insert}
      onBack={() => go(latestOf(entry))}
    >
      {status ?? reading}
      {cursor && !place && <Text>{t("Click in the document, in the clause that this one is to follow.")}</Text>}
      {peer && (
        <Choice
          label={t("After")}
          hint={t("Click in the document to choose another place.")}
          items={levels}
          value={peer}
          nameOf={({ line }) => shorten(`${line.number ?? ""} ${line.text}`)}
          onChange={(item) => setPicked({ after: after!, level: levels.indexOf(item) })}
        />
      )}
      {plan && (host.canTrack || isForced) && (
        <Checkbox
          label={t("As a tracked change")}
          checked={track}
          disabled={isForced}
          onChange={(_, { checked }) => setTracking(checked === true)}
        />
      )}
      {fields}
    </FormScreen>
  );
}
