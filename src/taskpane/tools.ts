import { type ComponentType, lazy } from "react";
import type { Host } from "../document/host";
import type { Session } from "../template/session";
import type { TextKey } from "./text/t";

export interface ToolProps {
  readonly host: Host;
  readonly session: Session;
  readonly onClose: () => void;
}

export interface Tool {
  readonly title: TextKey;
  /** Made with `lazy`, so that its code is fetched when it is first opened. */
  readonly Screen: ComponentType<ToolProps>;
}

export const PROFILE: Tool = {
  title: "My profile",
  Screen: lazy(async () => ({ default: (await import("./profile/ProfileScreen")).ProfileScreen })),
};

/** The screens that the pane's menu opens. */
export const TOOLS: readonly Tool[] = [
  PROFILE,
  {
    title: "Edit the template",
    Screen: lazy(async () => ({ default: (await import("./author/AuthorScreen")).AuthorScreen })),
  },
  {
    title: "Documents from a spreadsheet",
    Screen: lazy(async () => ({ default: (await import("./batch/BatchScreen")).BatchScreen })),
  },
];
