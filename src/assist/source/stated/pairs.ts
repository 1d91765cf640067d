import type { Extent } from "../../../document/snapshot";
import { joinLines, oneLine } from "../../../document/text";
import type { Contract } from "../../../review/contract";
import { HAS_VERB, wordCount } from "../../../template/vocabulary";
import { isAttribute, isUsual, nameOf } from "../names";
import { topicNamed } from "../topics";
import { LABELLED, type Line, linesOf } from "./lines";
import { type Cell, isTable, type Table, withTables } from "./tables";

/** A value and what the source calls it. The extent is that of the words to quote. */
export interface Pair extends Extent {
  readonly label: string;
  /** Its lines, where it has several, are the items of a list. */
  readonly value: string;
  /** The layout leaves no doubt that the two belong together. */
  readonly sure: boolean;
}

/** A table whose first row names its columns. */
export interface Records extends Extent {
  /** The line above it. */
  readonly title: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Layout {
  readonly pairs: readonly Pair[];
  readonly records: readonly Records[];
  /** Lists that a sentence leads into, with that as their label. */
  readonly lists: readonly Pair[];
  /** The lines above a message that give its sender and its date. */
  readonly headers: readonly Extent[];
}

const MAIL_HEADER = /^(?:from|to|cc|bcc|sent|date|subject|reply-to|attachments?)$/i;
const PLAIN_HEADING =
  /^(?:items?|terms?|key terms?|fields?|headings?|points?|topics?|provisions?|questions?|subject|values?|details?|descriptions?|answers?|proposal|proposed|agreed|(?:agreed |our )?position|summary|particulars)$/i;
const ASIDE = /^(?:notes?|comments?|remarks?|status|source|clause|ref(?:erence)?|#|no\.?)$/i;
const NEXT_LABEL = /(?:[;|] +|(?<!\t)\t+|(?<! ) {3,}|(?<=\p{Ll}{3}|\d)\. +)(?=\p{Lu}[\p{L}’' -]{1,30}: +\S)/gu;

function labelOf(text: string): string | undefined {
  const label = oneLine(text).replace(/^[*_“"]+|(?<![*_”":\s])[*_”":\s]+$/g, "");
  const isPhrase = label.endsWith("?") || !HAS_VERB.test(label.replace(/\bMay\b/, ""));
  return /\p{L}/u.test(label) && wordCount(label) <= 10 && isPhrase && !/[.;,!]$/.test(label.replace(/\bno\.$/i, ""))
    ? label
    : undefined;
}

function split({ text }: Pick<Line, "text">): { label: string; value: string } | undefined {
  const match = LABELLED.exec(text);
  const label = match && labelOf(match[1]!);
  return label ? { label, value: text.slice(match[0].length) } : undefined;
}

/** A PDF's table has only a space between label and value. Unless the label is a usual one, any space may be that. */
function bareRow({ text }: Line): { label: string; value: string }[] {
  const ways = [...text.slice(0, 45).matchAll(/ (?=[^\p{Ll}\s])/gu)]
    .map(({ index }) => ({ label: labelOf(text.slice(0, index)) ?? "", value: text.slice(index + 1) }))
    .filter(({ label, value }) => label && !HAS_VERB.test(value.replace(/\bMay\b/, "")) && /\p{Ll}|\d/u.test(value));
  const usual = ways.findLast(({ label }) => topicNamed(label) ?? isUsual(nameOf(label)));
  return usual ? [usual] : ways.length > 1 ? ways : [];
}

/** What a source says under labels: in lines, under headings and in tables. */
export function layoutOf(contract: Contract): Layout {
  const lines = linesOf(contract);
  const reader = new LayoutReader(
    contract.guessed,
    contract.guessed && lines.filter((line) => !split(line) && bareRow(line).length === 1).length > 2,
  );
  reader.read(withTables(lines));
  return reader;
}

class LayoutReader implements Layout {
  readonly pairs: Pair[] = [];
  readonly records: Records[] = [];
  readonly lists: Pair[] = [];
  readonly headers: Extent[] = [];
  /** The party that an `Address` or a `Name` without more belongs to. */
  private owner?: { readonly label: string; signs: boolean };

  constructor(
    private readonly guessed: boolean,
    private readonly hasBareRows: boolean,
  ) {}

  read(pieces: readonly (Line | Table)[]): void {
    const headers = mailHeaders(pieces);
    this.headers.push(...[...headers].filter(({ text }) => !/^subject/i.test(text)));
    for (const [i, piece] of pieces.entries()) {
      const above = pieces[i - 1];
      if (isTable(piece)) this.table(piece, above && !isTable(above) ? above.text : "");
      else if (!headers.has(piece)) this.line(piece, linesAfter(pieces, i));
    }
  }

  private add(extent: Extent, label: string, value: string, sure = true): void {
    const name = nameOf(label);
    const isPartys = !name.role && isAttribute(name) && (name.words.size > 0 || /name|entity|^by$/i.test(label));
    const owner = isPartys && (this.owner?.signs || !/job|position|role/i.test(label)) ? this.owner : undefined;
    if (owner) owner.signs ||= /^(?:by|sign)/i.test(label);
    else this.owner = name.role ? { label: name.role, signs: name.words.has("signatory") } : undefined;
    const own = owner ? `${owner.label} ${owner.signs && /name|title|position/i.test(label) ? "signatory " : ""}` : "";
    if (value.trim())
      this.pairs.push({ from: extent.from, to: extent.to, label: own + label, value: value.trim(), sure });
  }

  private unwrapped(text: string): string {
    return this.guessed ? joinLines(text, " ") : text;
  }

  private line(line: Line, following: readonly Line[]): void {
    const pair = split(line);
    if (pair?.value) {
      const starts = [0, ...[...line.text.matchAll(NEXT_LABEL)].map(({ 0: gap, index }) => index + gap.length)];
      for (const [i, from] of starts.entries()) {
        const text = line.text.slice(from, starts[i + 1]).replace(/(?<![;|\s])[;|\s]+$/, "");
        const own = split({ text });
        const more = own && i === starts.length - 1 ? continuation(line, own, following) : [];
        const extent = { from: line.from + from, to: more.at(-1)?.to ?? line.from + from + text.length };
        if (own)
          this.add(
            extent,
            own.label,
            [own.value, ...more.map(({ text }) => text)].map((each) => this.unwrapped(each)).join("\n"),
          );
      }
      return;
    }
    if (this.hasBareRows && !pair)
      for (const { label, value } of bareRow(line)) this.add(line, label, this.unwrapped(value), false);
    const label = pair?.label ?? (line.marker === "bullet" ? undefined : labelOf(line.text));
    const hasColon = line.text.endsWith(":");
    const below = label || hasColon ? valueBelow(line, following, hasColon) : [];
    const value = below.map(({ text }) => this.unwrapped(text)).join("\n");
    if (!label) {
      this.owner = undefined;
      if (below[0]?.marker)
        this.lists.push({ from: line.from, to: below.at(-1)!.to, label: line.text, value, sure: true });
      return;
    }
    const sure = pair !== undefined || line.block.heading === true || below[0]?.marker === "bullet";
    this.add({ from: line.from, to: below.at(-1)?.to ?? line.to }, label, value, sure);
  }

  private table(table: Table, title: string): void {
    const [head, ...body] = table as [Cell[], ...Cell[][]];
    const headings = head.map(({ text }) => labelOf(text));
    const isPlain = headings.every((each) => PLAIN_HEADING.test(each ?? "") || ASIDE.test(each ?? ""));
    const isHead = body.length > 0 && headings.every(Boolean) && !head.some(({ text }) => /\d{3}|:/.test(text));
    const parties = headings
      .map((each) => nameOf(each ?? ""))
      .filter(({ role, words }) => role && [...words].every((word) => /^\d$/.test(word))).length;
    if (isHead && head.length > 1) this.records.push(recordsOf(table, title));
    // Two columns are labels and values, unless both start with a party.
    const width = Math.max(...table.map((row) => row.length));
    if (!isHead || (!isPlain && parties < 2 && width === 2 && head.length === 2)) return this.rows(table);
    if (isPlain) {
      const asides = head.filter(({ text }) => ASIDE.test(text)).map(({ column }) => column);
      return this.rows(body.map((row) => row.filter(({ column }) => !asides.includes(column))));
    }
    if (head.length === 1 && head[0]!.column === body[0]![0]!.column) return this.rows(table);
    this.columns(head, body);
  }

  /** Each row has a label and its value, or two of each. */
  private rows(rows: Table): void {
    for (const row of rows) {
      const cells = row.filter((cell, i) => i > 0 || !/^\(?\d{1,2}[.)]?$/.test(cell.text));
      const isPaired = cells.length % 2 === 0 && cells.every((cell, i) => i % 2 || labelOf(cell.text));
      const label = cells.length === 3 ? labelOf(cells[0]!.text) : undefined;
      if (label)
        this.add({ from: cells[0]!.from, to: cells[2]!.to }, label, `${cells[1]!.text}; ${cells[2]!.text}`, false);
      for (const [i, cell] of cells.entries()) {
        const labelled = cell.lines.filter((line) => split(line)).length;
        if (isPaired && i % 2) {
          const plain = cell.lines.slice(0, labelled > 1 || cell.lines.length > 1 ? firstLabelled(cell) : undefined);
          const extent = { from: cells[i - 1]!.from, to: (plain.at(-1) ?? cell).to };
          this.add(extent, labelOf(cells[i - 1]!.text)!, plain.map(({ text }) => text).join("\n"));
          this.read(cell.lines.slice(plain.length));
        } else if (!isPaired && !label) this.read(cell.lines);
      }
    }
  }

  /** The first row names the columns, and the first column may name the rows. */
  private columns(head: readonly Cell[], body: Table): void {
    for (const heading of head) {
      this.add(heading, heading.text, "");
      for (const row of body) {
        const cell = row.find(({ column }) => column === heading.column);
        if (!cell) continue;
        const start = row[0]!;
        const corner = head.find(({ column }) => column === start.column)?.text;
        const rowLabel = start === cell ? undefined : labelOf(start.text);
        const isNamed = rowLabel && (corner === undefined || body.length > 1 || PLAIN_HEADING.test(corner));
        const extent = { from: start.from, to: cell.to };
        if (cell.lines.some((line) => split(line))) this.read(cell.lines);
        else if (isNamed && !ASIDE.test(heading.text))
          this.add(extent, PLAIN_HEADING.test(heading.text) ? rowLabel : `${heading.text} ${rowLabel}`, cell.text);
        else if (body.length === 1) this.add({ from: heading.from, to: cell.to }, heading.text, cell.text);
      }
    }
  }
}

function firstLabelled({ lines }: Cell): number {
  const at = lines.findIndex((line) => !line.marker && /:/.test(line.text) && split(line));
  return at < 0 ? lines.length : at;
}

function recordsOf([head, ...body]: Table, title: string): Records {
  return {
    from: head![0]!.from,
    to: body.at(-1)!.at(-1)!.to,
    title,
    columns: head!.map(({ text }) => oneLine(text)),
    rows: body.map((row) => head!.map((heading) => row.find(({ column }) => column === heading.column)?.text ?? "")),
  };
}

function linesAfter(pieces: readonly (Line | Table)[], index: number): Line[] {
  const lines: Line[] = [];
  for (const piece of pieces.slice(index + 1, index + 201)) {
    if (isTable(piece)) break;
    lines.push(piece);
  }
  return lines;
}

function takeWhile(lines: readonly Line[], test: (line: Line, index: number) => boolean): Line[] {
  const end = lines.findIndex((line, i) => !test(line, i));
  return lines.slice(0, end < 0 ? undefined : end);
}

/** The further lines of an address, or those that are indented under a value. */
function continuation(first: Line, { label }: { label: string }, following: readonly Line[]): Line[] {
  const isAddress = nameOf(label).words.has("address");
  return takeWhile(
    following,
    (line) =>
      line.adjoins &&
      !split(line) &&
      !line.marker &&
      ((line.indented && !first.indented) || (isAddress && line.text.length < 45)),
  );
}

/** A list, or else a paragraph. */
function valueBelow(label: Line, following: readonly Line[], hasColon: boolean): Line[] {
  const leadIn = Number(!hasColon && /:$/.test(following[0]?.text ?? "") && !split(following[0]!));
  const [first, ...rest] = following.slice(leadIn);
  if (!first || first.block.heading || (!first.marker && split(first))) return [];
  if (first.marker) {
    const level = ({ block }: Line): number | undefined => block.level;
    const isSibling = label.marker === first.marker && level(label) === level(first) && !first.indented;
    const isItem = (line: Line): boolean =>
      line.marker === first.marker &&
      !line.block.heading &&
      (level(line) ?? 0) >= (level(first) ?? 0) &&
      line.indented >= first.indented;
    return isSibling && !hasColon ? [] : [first, ...takeWhile(rest, isItem)];
  }
  return hasColon || label.block.heading
    ? [first, ...takeWhile(rest, (line) => line.adjoins && !split(line))]
    : [first];
}

/** `From`, `Date` and the like above a message are not its terms. */
function mailHeaders(pieces: readonly (Line | Table)[]): Set<Line> {
  const headers = new Set<Line>();
  let run: Line[] = [];
  for (const piece of [...pieces, []]) {
    if (!isTable(piece) && MAIL_HEADER.test(split(piece)?.label ?? "")) run.push(piece);
    else {
      if (run.some(({ text }) => /^(?:subject|sent)|@/i.test(text))) for (const line of run) headers.add(line);
      run = [];
    }
  }
  return headers;
}
