import { readable } from "../document/text";
import { FileHost } from "../docx/file-host";
import type { FileType } from "../docx/file-type";
import { type Playbook, readPlaybook } from "../review/playbook/format";
import { decodeText, readJsonObject } from "../template/json";
import type { Kind } from "./format";

/** A version's file as it is stored, and its words for searching. */
export interface Content {
  readonly file: string;
  readonly bytes: Uint8Array;
  readonly text: string;
}

export function playbookIn(bytes: Uint8Array): Playbook {
  return readPlaybook(readJsonObject(bytes, "playbook"));
}

/** Throws unless the bytes are what `kind` needs. */
export async function contentOf(kind: Kind, bytes: Uint8Array, type: FileType = "docx"): Promise<Content> {
  if (kind === "playbook") {
    const lines = playbookIn(bytes).rules.map(({ id, title, clause, term, wording, comment }) =>
      [title ?? id, clause ?? term, wording, comment].filter(Boolean).join(" · "),
    );
    const json = new TextEncoder().encode(decodeText(bytes).replace(/\r+\n?/g, "\n"));
    return { file: "playbook.json", bytes: json, text: textOf(lines) };
  }
  const { stories } = await new FileHost(bytes).read();
  const lines = stories.flatMap(({ paragraphs }) =>
    paragraphs.map(({ number = "", text }) => `${number} ${readable(text)}`.trim()),
  );
  return { file: `${kind}.${kind === "clause" ? "docx" : type}`, bytes, text: textOf(lines) };
}

function textOf(lines: readonly string[]): string {
  return `${lines.filter(Boolean).join("\n").replace(/\r/g, "")}\n`;
}
