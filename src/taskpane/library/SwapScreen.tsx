import { Text } from "@fluentui/react-components";
import { type ReactElement, useCallback, useMemo, useState } from "react";
import { FileHost } from "../../docx/file-host";
import { openClause } from "../../library/clause/file";
import { clauseAt } from "../../library/clause/place";
import type { Entry } from "../../library/format";
import type { Item } from "../../library/library";
import { referenceTo } from "../../library/names";
import { clausesIn, type Named } from "../../library/numbered";
import { swapClause, takeClause } from "../../library/swap";
import { selectedText } from "../../review/redline/selection";
import { Choice } from "../author/Choice";
import { FormScreen } from "../author/FormScreen";
import { t } from "../text/t";
import { resultOf, useFit } from "./Fitting";
import { Passage } from "./Passage";
import { useLoaded } from "./useLoaded";
import { latestOf, type ViewProps } from "./views";

export function SwapScreen({ shelves: { all }, go, item: { entry, bytes } }: ViewProps & { item: Item }): ReactElement {
  const [old, setOld] = useState<Named>();
  const [source, setSource] = useState<Entry>();
  const { value: own, status } = useLoaded(
    useCallback(async () => {
      const snapshot = await new FileHost(bytes).read();
      const sources = (await all.list()).entries.filter(({ kind }) => kind === "clause");
      return { snapshot, clauses: clausesIn(snapshot), sources };
    }, [all, bytes]),
  );
  const { value: loaded, status: taking } = useLoaded(
    useCallback(async () => {
      const taken = source && (await takeClause(await all.read(referenceTo(source))));
      return taken && { source, taken, clause: openClause(taken.bytes) };
    }, [all, source]),
  );
  const next = loaded?.source === source ? loaded : undefined;
  const place = useMemo(() => own && old && { replace: clauseAt(own.snapshot, old.paragraph) }, [own, old]);
  const { plan, terms, fields, summary } = useFit(own?.snapshot, next?.clause, place);

  const swap = async (): Promise<void> => {
    const done = await swapClause(all, referenceTo(entry), old!, next!.taken, terms);
    go(latestOf(entry), resultOf(t("Added to your library"), done));
  };
  return (
    <FormScreen
      title={t("Swap a clause")}
      action={plan && t("Save as a new version")}
      beside={summary}
      onSubmit={swap}
      onBack={() => go(latestOf(entry))}
    >
      {status ?? taking}
      {own && (
        <>
          <Choice
            label={t("The clause that goes")}
            items={[undefined, ...own.clauses]}
            value={old}
            nameOf={(each) => each?.label ?? t("Choose one")}
            onChange={setOld}
          />
          {place && <Passage label={t("The clause that goes")}>{selectedText(own.snapshot, place.replace)}</Passage>}
          <Choice
            label={t("The clause that comes in")}
            items={[undefined, ...own.sources]}
            value={source}
            nameOf={(each) => each?.title ?? t("Choose one")}
            onChange={setSource}
          />
          {own.sources.length === 0 && (
            <Text>{t("The library has no clauses yet. Select one in any document, and save it.")}</Text>
          )}
        </>
      )}
      {fields}
    </FormScreen>
  );
}
