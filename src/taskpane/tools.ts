import { type ComponentType, lazy } from "react";
import type { Host } from "../document/host";
import type { Session } from "../template/session";
import type { TextKey } from "./text/t";

export interface ToolProps {
  readonly host: Host;
  readonly session: Session;
  /** The document's URL or file name; empty if it has never been saved. */
  readonly address: string;
  readonly inWord: boolean;
  /** Changes answers that are not written yet. */
  readonly onUpdate: (change: (session: Session) => Session) => void;
  readonly onClose: () => void;
}

export interface Tool {
  readonly title: TextKey;
  /** Made with `lazy`, so that its code is fetched when it is first opened. */
  readonly Screen: ComponentType<ToolProps>;
  /** It takes no session, and so opens when the document's settings cannot be read. */
  readonly standsAlone?: boolean;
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
    standsAlone: true,
    Screen: lazy(async () => ({ default: (await import("./author/AuthorScreen")).AuthorScreen })),
  },
  {
    title: "Documents from a spreadsheet",
    Screen: lazy(async () => ({ default: (await import("./batch/BatchScreen")).BatchScreen })),
  },
  {
    title: "Fill from a source",
    Screen: lazy(async () => ({ default: (await import("./source/SourceScreen")).SourceScreen })),
  },
  {
    title: "Library",
    standsAlone: true,
    Screen: lazy(async () => ({ default: (await import("./library/LibraryScreen")).LibraryScreen })),
  },
  {
    title: "Write from a description",
    standsAlone: true,
    Screen: lazy(async () => ({ default: (await import("./assist/DescribeScreen")).DescribeScreen })),
  },
  {
    title: "Prepare for signature",
    standsAlone: true,
    Screen: lazy(async () => ({ default: (await import("./signing/SigningScreen")).SigningScreen })),
  },
  {
    title: "Audit log",
    standsAlone: true,
    Screen: lazy(async () => ({ default: (await import("./audit/AuditScreen")).AuditScreen })),
  },
  {
    title: "Language model",
    standsAlone: true,
    Screen: lazy(async () => ({ default: (await import("./model/ModelScreen")).ModelScreen })),
  },
];
