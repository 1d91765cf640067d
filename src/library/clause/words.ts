import { type Extent, lookAt, overlaps, type Paragraph } from "../../document/snapshot";
import type { Reading } from "../../docx/read/source";
import type { Emphasis, Run, Words } from "./clause";

/** The character styles of a stored clause. */
export const TITLE_STYLE = "Clause Title";
export const TERM_STYLE = "Defined Term";

/** Notes, pictures, page breaks and the characters of symbol fonts. */
const NOT_WORDS = /[\u0002\ufffc\f\uf000-\uf0ff]/g;

const REFERENCE =
  /^\s*(?:(?:sub-?)?(?:section|clause|article|paragraph|exhibit|schedule)s?\s[\w.()]+|\d+\.\d[\w.()]*)\s*$/i;

/** Some of a paragraph's text, with the emphasis that sets it apart from its style. Hidden text is left out. */
export function wordsIn({ sources, styles }: Reading, paragraph: Paragraph, extent: Extent): Words {
  const { pieces, element } = sources.get(paragraph.id)!;
  const usual = styles.get(element.child("w:pPr")?.value("w:pStyle")).look;
  const blanks = blanksIn(paragraph);
  const runs: Run[] = [];
  for (const { node, from, to } of pieces.filter((piece) => overlaps(piece, extent))) {
    const [look, properties] = [lookAt(paragraph, from), node.parent!.child("w:rPr")];
    if (look.hidden) continue;
    const script = properties?.value("w:vertAlign");
    const emphasis: Emphasis = {
      bold: (look.bold && !usual.bold) || undefined,
      italic: (look.italic && !usual.italic) || undefined,
      underline: (look.underline && !usual.underline) || undefined,
      strike: properties?.flag("w:strike") || properties?.flag("w:dstrike") || undefined,
      script: script?.endsWith("script") ? script : undefined,
      highlight: look.highlight,
      isTerm: styles.get(properties?.value("w:rStyle")).name === TERM_STYLE.toLowerCase() || undefined,
    };
    const blank = blanks.find((each) => overlaps(each, { from, to }));
    const start = Math.max(from, extent.from);
    const own = paragraph.text.slice(start, Math.min(to, extent.to)).replace(NOT_WORDS, "");
    const text = !blank ? own : start === Math.max(blank.from, extent.from) ? blank.text : "";
    const isAlike = JSON.stringify(runs.at(-1)?.emphasis) === JSON.stringify(emphasis);
    if (text) runs.push({ text: (isAlike ? runs.pop()!.text : "") + text, emphasis });
  }
  // An underlined reference is a firm's habit, and stresses nothing.
  return runs.map((run) =>
    REFERENCE.test(run.text) ? { ...run, emphasis: { ...run.emphasis, underline: undefined } } : run,
  );
}

/** Empty fields and content controls, as the brackets that keep them blanks in plain text. */
function blanksIn({ text, controls, fields }: Paragraph): (Extent & { text: string })[] {
  const shown = ({ from, to }: Extent): string => text.slice(from, to).replace(NOT_WORDS, "").trim();
  const bracketed = (extent: Extent, name: string): Extent & { text: string } => ({
    from: extent.from,
    to: extent.to,
    text: /^\[.*\]$/.test(name) ? name : `[${name || "●"}]`,
  });
  return [
    ...controls.filter(({ prompt }) => prompt).map((each) => bracketed(each, each.title || shown(each))),
    ...fields.flatMap((field) => {
      const merged = /^\s*MERGEFIELD\s+(?:"([^"]+)"|(\S+))/i.exec(field.code);
      if (merged && /^(?:«|$)/.test(shown(field))) return bracketed(field, merged[1] ?? merged[2]!);
      return field.form?.type === "text" && !shown(field) ? bracketed(field, "") : [];
    }),
  ];
}
