import type { Problem } from "../../document/host";
import type { FileType } from "../../docx/file-type";
import type { Entry, Kind } from "../../library/format";
import type { Item } from "../../library/library";
import type { Result } from "../review/useWriting";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import type { Shelves } from "./shelves";

/** Something that is about to be added. */
export interface Content {
  readonly kind: Kind;
  readonly bytes: Uint8Array;
  readonly type?: FileType;
  readonly title: string;
  readonly notices?: readonly Problem[];
}

export type View =
  | { readonly name: "list" }
  | { readonly name: "entry"; readonly reference: string }
  /** With an entry, it is to be that one's next version. */
  | { readonly name: "add"; readonly content: Content; readonly entry?: Entry }
  | { readonly name: "insert" | "compare" | "derive" | "swap" | "upgrade" | "remove"; readonly item: Item };

export interface ViewProps extends Pick<ToolProps, "host" | "address" | "inWord" | "onUpdate"> {
  readonly shelves: Shelves;
  /** Shows another view, with what came of this one. */
  readonly go: (view: View, result?: Result) => void;
  readonly result: Result | undefined;
}

export const LIST: View = { name: "list" };

export function latestOf({ name }: Entry): View {
  return { name: "entry", reference: name };
}

export function kindName(kind: Kind): string {
  return { template: t("Template"), clause: t("Clause"), playbook: t("Playbook") }[kind];
}
