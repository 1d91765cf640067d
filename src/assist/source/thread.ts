/** A message's own words, and those of the messages that it quotes or forwards. Each keeps its lines' numbers. */
export interface Thread {
  readonly own: string;
  readonly earlier: string;
}

const QUOTED = /^\s*(?:> ?)+/;
const ATTRIBUTION = /^\s*(?:On .{5,200}\swrote|Am .{5,200}\sschrieb.{0,80}|Le .{5,200}\sa écrit) ?:\s*$/s;
const DIVIDER =
  /^\s*(?:-{2,} ?(?:Original|Forwarded|Ursprüngliche|Weitergeleitete|Message) .{3,30}-{2,}|Begin forwarded message:)\s*$/i;
const FROM = /^\s*\*?(?:From|Von|De) ?:/;
const SUBJECT = /^\s*\*?(?:Subject|Betreff|Objet) ?:/;

/** The index of the line at which an earlier message starts that has no `>` to mark it, or the number of lines. */
export function earlierFrom(lines: readonly string[], isHeadless: boolean): number {
  const first = lines.findIndex((line) => line.trim());
  const next = (i: number): string => lines.slice(i + 1, i + 5).find((line) => line.trim()) ?? "";
  const at = lines.findIndex((line, i) => {
    // A pasted message may start with its own headers.
    if (FROM.test(line)) return (isHeadless || i > first) && lines.slice(i, i + 12).some((each) => SUBJECT.test(each));
    if (ATTRIBUTION.test(line)) return !QUOTED.test(next(i));
    return DIVIDER.test(line) || (ATTRIBUTION.test(`${line} ${lines[i + 1]}`) && !QUOTED.test(next(i + 1)));
  });
  return at < 0 ? lines.length : at;
}

/** `isHeadless`: the message's own headers are not in the text. */
export function threadOf(text: string, isHeadless: boolean): Thread {
  const lines = text.split("\n");
  const start = earlierFrom(lines, isHeadless);
  const isEarlier = (line: string, i: number): boolean => i >= start || QUOTED.test(line) || ATTRIBUTION.test(line);
  return {
    own: lines.map((line, i) => (isEarlier(line, i) ? "" : line)).join("\n"),
    earlier: lines.map((line, i) => (isEarlier(line, i) ? line.replace(QUOTED, "") : "")).join("\n"),
  };
}

/** The same for a web page, whose quotations are elements. */
export function webThreadOf(html: string): Thread {
  let [own, earlier, depth] = ["", "", 0];
  for (const piece of html.split(/(<\/?blockquote\b[^<>]*>)/i)) {
    if (/^<blockquote/i.test(piece)) depth++;
    if (depth) earlier += piece;
    else own += piece;
    if (/^<\/blockquote/i.test(piece) && depth) depth--;
  }
  return { own, earlier };
}
