import { FileHost } from "../../src/docx/file-host";
import { saveClause } from "../../src/library/clause/save";

export const paragraphWith = (snapshot, words) =>
  snapshot.stories[0].paragraphs.find(({ text }) => text.includes(words));

/** Saves the clause that starts in the paragraph with `words`, or the paragraphs from there to the one with `until`. */
export async function saved(bytes, words, until = undefined) {
  const host = new FileHost(bytes);
  const snapshot = await host.read();
  const start = { paragraph: paragraphWith(snapshot, words).id, at: 0 };
  const last = until && paragraphWith(snapshot, until);
  return saveClause(host, { start, end: last ? { paragraph: last.id, at: last.text.length } : start });
}

/** The body's paragraphs, each after its automatic number. */
export const numbered = ({ stories }) =>
  stories[0].paragraphs.map(({ number, text }) => (number ? `${number} ${text}` : text));
