import PostalMime from "postal-mime";
import { messageOf, UserError } from "../../document/errors";
import { fromHtml } from "../../review/text/html";
import { fromPlainText } from "../../review/text/plain";
import { type Draft, fromParagraphs, type Source } from "../../review/text/source";
import { earlierFrom, threadOf, webThreadOf } from "./thread";

export interface Email {
  readonly own: Source;
  readonly earlier: Source;
  readonly attachments: readonly { readonly name: string; readonly bytes: Uint8Array }[];
}

export async function readEmail(bytes: Uint8Array): Promise<Email> {
  const { headers, text, html, attachments } = await PostalMime.parse(bytes, { forceRfc822Attachments: true }).catch(
    (error: unknown) => {
      throw new UserError(`It is not an e-mail that can be read (${messageOf(error).replace(/\.$/, "")}).`);
    },
  );
  if (!headers.some(({ key }) => /^(?:from|to|subject|content-type|mime-version)$/.test(key)))
    throw new UserError("It is not an e-mail: it has no sender or subject. Save plain text as a .txt file.");
  if (attachments.some(({ mimeType }) => /pkcs7-mime|pgp-encrypted/.test(mimeType)))
    throw new UserError("The e-mail is encrypted or sealed. Open it in your mail program, and copy its text.");
  // Only the web page keeps a table's rows and columns.
  const body = html && (!text?.trim() || /<table/i.test(html)) ? fromWebMessage(html) : fromTextMessage(text ?? "");
  return {
    ...body,
    attachments: attachments
      .filter(({ related, mimeType }) => !(related && mimeType.startsWith("image/")) && !/signature$/.test(mimeType))
      .map(({ filename, mimeType, content }) => ({
        name: filename ?? (mimeType === "message/rfc822" ? "message.eml" : mimeType),
        bytes: new Uint8Array(content as ArrayBuffer),
      })),
  };
}

function fromTextMessage(text: string): Pick<Email, "own" | "earlier"> {
  const { own, earlier } = threadOf(text, true);
  return { own: fromPlainText(own), earlier: fromPlainText(earlier) };
}

function draftsOf(html: string): Draft[] {
  const { text, blocks } = fromHtml(html);
  return blocks.map(({ from, to, ...block }) => ({ ...block, text: text.slice(from, to) }));
}

function fromWebMessage(html: string): Pick<Email, "own" | "earlier"> {
  const thread = webThreadOf(html);
  const [own, quoted] = [draftsOf(thread.own), draftsOf(thread.earlier)];
  const lines = own.flatMap(({ text }, index) => text.split("\n").map((line) => ({ line, index })));
  // What is quoted has been taken out already, so a line that only introduces it starts nothing.
  const texts = lines.map(({ line }) => (quoted.length && /:\s*$/.test(line) ? "" : line));
  const start = lines[earlierFrom(texts, true)]?.index ?? own.length;
  const rows = Math.max(0, ...own.map(({ row = 0 }) => row + 1));
  const renumbered = quoted.map((draft) => (draft.row === undefined ? draft : { ...draft, row: rows + draft.row }));
  return { own: fromParagraphs(own.slice(0, start)), earlier: fromParagraphs([...own.slice(start), ...renumbered]) };
}
