import { useSyncExternalStore } from "react";
import type { ModelSettings } from "../../ai/settings";
import { keep, recall } from "../storage";

export interface SavedModel extends ModelSettings {
  /** The key stays on this computer when the pane closes. */
  readonly keepsKey: boolean;
  readonly masks: boolean;
}

const NAME = "model";
const VERSION = 1;

const listeners = new Set<() => void>();
let current: { readonly saved: SavedModel | undefined } | undefined;

export function savedModel(): SavedModel | undefined {
  if (!current) {
    const { version, ...saved } = Object(recall(NAME)) as SavedModel & { version?: number };
    const isWhole = [saved.address, saved.model, saved.key].every((each) => typeof each === "string");
    current = { saved: version === VERSION && isWhole ? saved : undefined };
  }
  return current.saved;
}

/** If the browser keeps nothing, it holds until the pane closes. */
export function saveModel(saved: SavedModel | undefined): void {
  current = { saved };
  keep(NAME, saved && { version: VERSION, ...saved, key: saved.keepsKey ? saved.key : "" });
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

export function useSavedModel(): SavedModel | undefined {
  return useSyncExternalStore(subscribe, savedModel);
}
