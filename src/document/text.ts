import { locate, NOTE, OBJECT, type ParagraphId, type Snapshot, type StoryKind } from "./snapshot";

const UNSEEN = new RegExp(`[${NOTE}${OBJECT}]`, "g");
const SEEN = new RegExp(`[^${NOTE}${OBJECT}]`);

/** Document text for a person or a script to read: no stand-ins for notes and pictures, breaks as `\n`. */
export function readable(text: string): string {
  return text.replace(UNSEEN, "").replace(/[\v\f]/g, "\n");
}

export function showsText(text: string): boolean {
  return SEEN.test(text);
}

/** Readable text on one line. */
export function oneLine(text: string): string {
  return readable(text)
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
}

/** Puts `joint` for each line end and the space around it. The lookbehind keeps a long gap from being reread. */
export function joinLines(text: string, joint: string): string {
  return text.replace(/(?<!\s)\s*\n\s*/g, joint);
}

/** Where `words` start in `text`, in order and without overlaps. */
export function startsOf(text: string, words: string): number[] {
  const found: number[] = [];
  for (let at = text.indexOf(words); at >= 0; at = text.indexOf(words, at + words.length)) found.push(at);
  return found;
}

export function shorten(text: string, most = 80): string {
  const line = oneLine(text);
  if (line.length <= most) return line;
  const cut = line.lastIndexOf(" ", most - 1);
  return `${line.slice(0, cut > most / 2 ? cut : most - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** The words at `from` to `to` with a few whole words on either side. */
export function quoteAround(text: string, from: number, to: number): string {
  const [start, end] = [Math.max(0, from - 40), to + 30];
  const before = start ? text.slice(start - 1, from).replace(/^\S*\s/, "") : text.slice(0, from);
  const after = end < text.length ? text.slice(to, end + 1).replace(/\s\S*$/, "") : text.slice(to);
  return shorten(before + text.slice(from, to) + after);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Text from outside as a paragraph can hold it: line ends become line breaks, and what XML forbids is dropped. */
export function storable(text: string): string {
  return text
    .replace(/\r\n?|[\n\f\u0085\u2028\u2029]/g, "\v")
    .replace(/[^\t\v\u0020-\u007e\u00a0-\ud7ff\ue000-\ufffb\ufffd\u{10000}-\u{10ffff}]/gu, "");
}

const STORY_NAMES: Record<StoryKind, string> = {
  body: "",
  header: "a header",
  footer: "a footer",
  footnote: "a footnote",
  endnote: "an endnote",
  textBox: "a text box",
};

/** Where a paragraph is, in words: `clause 7.2`, `paragraph 14`, `a footer`. */
export function placeName(snapshot: Snapshot, id: ParagraphId): string {
  const { story, paragraph, index } = locate(snapshot, id);
  if (story.kind !== "body") return STORY_NAMES[story.kind];
  return /^\d/.test(paragraph.number ?? "")
    ? `clause ${paragraph.number!.replace(/\.$/, "")}`
    : `paragraph ${index + 1}`;
}

export function problemLines(problems: readonly { message: string; quote: string }[], indent = ""): string[] {
  return problems.map(({ message, quote }) => `${indent}${message}${quote && ` “${quote}”`}`);
}
