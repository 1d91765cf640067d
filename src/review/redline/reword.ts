import type { Replace, Span } from "../../document/edit";
import type { Line } from "../../document/merge/tree";
import { type Extent, type Field, NOTE, OBJECT, overlaps } from "../../document/snapshot";
import { leansForward } from "./looks";
import { type Change, difference, type Token, tokensOf } from "./words";

/** A field's result is typed over in place only where Word does not work it out again. */
const TYPED_IN = /^\s*(?:HYPERLINK|FORMTEXT|TOC)\b/i;
const isUnseen = (text: string): boolean => text === NOTE || text === OBJECT;
const asRead = (token: Token): Token => (/[\v\f]/.test(token.key) ? { ...token, key: "\n" } : token);

/** Those in and next to `extent`. No word holds a space, or runs from one of a line's paragraphs into the next. */
function tokensAround(line: Line, extent: Extent): Token[] {
  const end = line.text.indexOf(" ", extent.to);
  const from = Math.max(0, line.text.lastIndexOf(" ", extent.from - 1));
  const spans = line.spans({ from, to: end < 0 ? line.text.length : end });
  return line.gather(({ id, text }) =>
    spans.flatMap((span) => (span.paragraph === id ? tokensOf(text.slice(span.from, span.to), span.from) : [])),
  );
}

/** The smallest edits that make `extent` of a line read `text`. Notes and pictures stay, whatever becomes of the words. */
export function reword(line: Line, extent: Extent, text: string): Replace[] {
  const computed = line.gather(({ fields }) => fields).filter(({ code }) => !TYPED_IN.test(code));
  const all = tokensAround(line, extent);
  const isWord = ({ key }: Token): boolean => /[\p{L}\p{N}]/u.test(key);
  const touching = all.filter((token) => isWord(token) && token.from <= extent.to && extent.from <= token.to);
  const from = Math.min(extent.from, touching[0]?.from ?? Infinity);
  const to = Math.max(extent.to, touching.at(-1)?.to ?? 0);
  const wanted = line.text.slice(from, extent.from) + text + line.text.slice(extent.to, to);
  const old = all.filter((token) => from <= token.from && token.to <= to && !isUnseen(token.key)).map(asRead);
  const { changes } = difference(old, tokensOf(wanted).map(asRead), [to, wanted.length]);

  return overWholeFields(line.text, changes, wanted, computed).flatMap(({ was, text: own }) => {
    const spans = around(line.text, was).flatMap((piece) => line.spans(piece));
    return spans.map((span, i) => ({
      ...replacement(line, span, i ? "" : own),
      ...(computed.some((field) => overlaps(field, was)) && { field: true }),
    }));
  });
}

export function replacement(line: Line, span: Span, text: string): Replace {
  const paragraph = line.paragraphs.find(({ id }) => id === span.paragraph)!;
  const leans = span.from === span.to && leansForward(paragraph, span.from);
  const expect = paragraph.text.slice(span.from, span.to);
  return { kind: "replace", span, expect, text, ...(leans && { leansForward: true }) };
}

interface Rewording {
  readonly was: Extent;
  readonly text: string;
}

/** Word would undo a change to a cross-reference's result at the next update, so the whole field gives way to text. */
function overWholeFields(
  old: string,
  changes: readonly Change[],
  wanted: string,
  fields: readonly Field[],
): Rewording[] {
  const groups: { from: number; to: number; own: Change[] }[] = [];
  for (const change of changes) {
    const covered = [change.was, ...fields.filter((field) => overlaps(field, change.was))];
    const [from, to] = [Math.min(...covered.map((each) => each.from)), Math.max(...covered.map((each) => each.to))];
    const last = groups.at(-1);
    if (last && from < last.to) Object.assign(last, { to: Math.max(to, last.to), own: [...last.own, change] });
    else groups.push({ from, to, own: [change] });
  }
  const retyped = (from: number, to: number): string =>
    [...old.slice(from, to)].filter((char) => !isUnseen(char)).join("");
  return groups.map(({ from, to, own }) => {
    const starts = [from, ...own.map(({ was }) => was.to)];
    const parts = own.map(({ was, is }, i) => retyped(starts[i]!, was.from) + wanted.slice(is.from, is.to));
    return { was: { from, to }, text: parts.join("") + retyped(starts.at(-1)!, to) };
  });
}

/** The parts of an extent between its notes and pictures; at least one. */
function around(text: string, { from, to }: Extent): Extent[] {
  const parts = [...text.slice(from, to).matchAll(/[^\u0002\ufffc]+/g)];
  return parts.length
    ? parts.map(({ 0: words, index }) => ({ from: from + index, to: from + index + words.length }))
    : [{ from, to: from }];
}
