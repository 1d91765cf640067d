import { decodeText } from "../../document/decode";
import { UserError } from "../../document/errors";
import { NOT_ENGLISH, readContract } from "../../review/contract";
import type { Opened } from "../../review/text/open";
import { fromPlainText } from "../../review/text/plain";
import type { Source } from "../../review/text/source";
import type { Part } from "./proposal";
import { threadOf } from "./thread";

export interface OpenedSource {
  readonly parts: readonly Part[];
  /** What of it was not read. */
  readonly warnings: readonly string[];
}

/** Opens a document that is not an e-mail. */
export type Opener = (name: string, bytes: Uint8Array) => Promise<Opened>;

export const SOURCE_FILES = ".docx,.dotx,.docm,.pdf,.eml,.msg,.txt,.md,.html,.htm";

/** E-mails may be attached to each other without end. */
const DEEPEST = 3;

function partsOf(name: string, own: Source, earlier: Source): Part[] {
  const parts: Part[] = [
    { name, kind: "main", contract: readContract(own) },
    { name, kind: "earlier", contract: readContract(earlier) },
  ];
  return parts.filter(({ contract }) => contract.text.trim());
}

export function openText(name: string, text: string): OpenedSource {
  const { own, earlier } = threadOf(text.replace(/\r(?!\n)/g, "\n"), false);
  const parts = partsOf(name, fromPlainText(own), fromPlainText(earlier));
  if (!parts.length) throw new UserError("The file has no text.");
  return { parts, warnings: [] };
}

export async function openSource(name: string, bytes: Uint8Array, open: Opener, depth = 0): Promise<OpenedSource> {
  const extension = /\.\w+$/.exec(name.toLowerCase())?.[0] ?? "";
  if (extension === ".msg")
    throw new UserError(
      "Engross cannot read Outlook’s .msg files. Save the message as .eml or .txt, or copy its text.",
    );
  if (!SOURCE_FILES.split(",").includes(extension))
    throw new UserError("Engross reads sources in .docx, .pdf, .eml, .txt, .md and .html files.");
  if (extension === ".txt") return openText(name, decodeText(bytes));
  if (extension === ".eml") return openEmail(name, bytes, open, depth);
  const { contract, warnings } = await open(name, extension === ".md" ? withLinesKept(bytes) : bytes);
  // Labels, and a template's own wording, are read in any language.
  return { parts: [{ name, kind: "main", contract }], warnings: warnings.filter((each) => each !== NOT_ENGLISH) };
}

/** Markdown would join labelled lines that have no empty line between them. */
function withLinesKept(bytes: Uint8Array): Uint8Array {
  const text = decodeText(bytes).replace(/(?<=\S)[ \t]?(?=\r?\n[*_]{0,2}\p{L}[^:\n]{0,60}:[*_]{0,2}\s)/gu, "  ");
  return new TextEncoder().encode(text);
}

async function openEmail(name: string, bytes: Uint8Array, open: Opener, depth: number): Promise<OpenedSource> {
  if (depth > DEEPEST) throw new UserError("It lies inside too many other e-mails. Save it by itself.");
  const { own, earlier, attachments } = await (await import("./email")).readEmail(bytes);
  const parts = partsOf(name, own, earlier);
  const warnings: string[] = [];
  for (const attachment of attachments) {
    try {
      const inner = await openSource(attachment.name, attachment.bytes, open, depth + 1);
      const isMail = /\.eml$/i.test(attachment.name);
      parts.push(
        ...inner.parts.map((part): Part => ({
          ...part,
          kind: isMail || part.kind === "earlier" ? "earlier" : "attachment",
        })),
      );
      warnings.push(
        ...inner.warnings.map((warning) => `The attachment “${attachment.name}” was read only in part. ${warning}`),
      );
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      warnings.push(`The attachment “${attachment.name}” was not read. ${error.message}`);
    }
  }
  if (!parts.length) throw new UserError(["The e-mail has no text.", ...warnings].join(" "));
  return { parts, warnings };
}
