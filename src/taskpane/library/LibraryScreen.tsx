import { type ReactElement, useCallback, useState } from "react";
import type { Result } from "../review/useWriting";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";
import { AddScreen, DeriveScreen } from "./AddScreen";
import { CompareScreen } from "./CompareScreen";
import { EntryScreen, RemoveScreen } from "./EntryScreen";
import { InsertScreen } from "./InsertScreen";
import { ListScreen, type Search } from "./ListScreen";
import { openShelves } from "./shelves";
import { SwapScreen } from "./SwapScreen";
import { UpgradeScreen } from "./UpgradeScreen";
import { useLoaded } from "./useLoaded";
import { LIST, type View } from "./views";

const OF_AN_ITEM = {
  insert: InsertScreen,
  compare: CompareScreen,
  derive: DeriveScreen,
  swap: SwapScreen,
  upgrade: UpgradeScreen,
  remove: RemoveScreen,
};

export function LibraryScreen({ host, address, inWord, onUpdate, onClose }: ToolProps): ReactElement {
  const [{ view, result }, setShown] = useState<{ view: View; result?: Result }>({ view: LIST });
  const [search, setSearch] = useState<Search>({ words: "" });
  const [open, setOpen] = useState(() => openShelves);
  const { value: shelves, status } = useLoaded(open);
  const go = useCallback((next: View, outcome?: Result): void => {
    setShown({ view: next, result: outcome });
    if (outcome && next === LIST) setOpen(() => () => openShelves());
  }, []);

  if (!shelves)
    return (
      <ToolScreen title={t("Library")} onBack={onClose}>
        {status}
      </ToolScreen>
    );
  const props = { host, address, inWord, onUpdate, shelves, go, result };
  if (view.name === "list") return <ListScreen {...props} search={search} onSearch={setSearch} onBack={onClose} />;
  if (view.name === "entry") return <EntryScreen {...props} key={view.reference} reference={view.reference} />;
  if (view.name === "add") return <AddScreen {...props} content={view.content} entry={view.entry} />;
  const Screen = OF_AN_ITEM[view.name];
  return <Screen {...props} item={view.item} />;
}
