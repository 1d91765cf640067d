import { groupBy } from "../../document/collections";
import { UserError } from "../../document/errors";
import type { Paragraph } from "../../document/snapshot";
import { addPart, packageAround, root } from "../../docx/create/base";
import { Package } from "../../docx/package";
import { readDocument } from "../../docx/read/document";
import type { Reading } from "../../docx/read/source";
import { Additions } from "../../docx/write/additions";
import { type Clause, type Grid, nested, type Part, textOf, type Words } from "./clause";
import { gridXml, runProperties, runXml } from "./markup";
import { readClause } from "./read";
import { TERM_STYLE, TITLE_STYLE, wordsIn } from "./words";

const VERSION = 1;
/** The document variable that holds the version. Word keeps it when it saves the file. */
const VARIABLE = "EngrossClause";
const DEPTHS = 9;
const STEP = 720;
const WIDTH = 9000;
const BULLET = "•";

const idOf = (style: string): string => style.replaceAll(" ", "");
const styleAt = (depth: number, isText: boolean): string =>
  `Clause ${isText ? "Text " : ""}${Math.min(depth + 1, DEPTHS)}`;

/** A .docx that is made from the clause alone, so that nothing else of its source can be in it. */
export function clauseFile(clause: Clause): Uint8Array<ArrayBuffer> {
  const pkg = packageAround(root("document", `<w:body>${bodyXml(clause, 0)}<w:p/></w:body>`));
  const additions = new Additions(pkg);
  const version = `<w:docVars><w:docVar w:name="${VARIABLE}" w:val="${VERSION}"/></w:docVars>`;
  addPart(pkg, additions, "styles", root("styles", stylesXml()));
  addPart(pkg, additions, "settings", root("settings", version));
  return additions.addTo(pkg).toBytes();
}

function bodyXml(clause: Clause, depth: number): string {
  const runs = (words: Words, style?: string): string =>
    words
      .map(({ text, emphasis }) => {
        const [properties, name] = [runProperties({}, emphasis, false), style ?? (emphasis.isTerm && TERM_STYLE)];
        return runXml(text, name ? properties.set("w:rStyle", `<w:rStyle w:val="${idOf(name)}"/>`) : properties);
      })
      .join("");
  const left = STEP * depth;
  const xmlOf = (part: Part | Grid): string => {
    if (part.kind === "grid")
      return `${gridXml(part, left, WIDTH - left, (words) => `<w:p>${runs(words)}</w:p>`)}<w:p/>`;
    const { kind, path, title, words, children } = part;
    const label = kind === "text" ? "" : `${kind === "bullet" ? BULLET : path}\t`;
    const heading = title.length ? runs(title, TITLE_STYLE) + runXml(words.length ? ". " : "") : "";
    const style = `<w:pPr><w:pStyle w:val="${idOf(styleAt(depth, kind === "text"))}"/></w:pPr>`;
    return `<w:p>${style}${runXml(label)}${heading}${runs(words)}</w:p>${bodyXml(children, depth + 1)}`;
  };
  return clause.map(xmlOf).join("");
}

function stylesXml(): string {
  const style = (type: string, name: string, properties: string): string =>
    `<w:style w:type="${type}" w:styleId="${idOf(name)}"><w:name w:val="${name}"/>${properties}</w:style>`;
  const level = (depth: number, isText: boolean): string => {
    const indent = isText ? `w:left="${STEP * depth}"` : `w:left="${STEP * (depth + 1)}" w:hanging="${STEP}"`;
    return style("paragraph", styleAt(depth, isText), `<w:pPr><w:spacing w:after="120"/><w:ind ${indent}/></w:pPr>`);
  };
  return (
    Array.from({ length: DEPTHS }, (_, depth) => level(depth, false) + level(depth, true)).join("") +
    style("character", TITLE_STYLE, "<w:rPr><w:b/></w:rPr>") +
    style("character", TERM_STYLE, "")
  );
}

/** A stored clause, or the whole body of any other Word file. */
export function openClause(bytes: Uint8Array): Clause {
  const reading = readDocument(Package.open(bytes));
  const { pkg, snapshot } = reading;
  const settings = pkg.related(pkg.main, "settings");
  const variables = settings ? pkg.xml(settings).child("w:docVars")?.children : [];
  const version = variables?.find((each) => each.attribute("w:name") === VARIABLE)?.attribute("w:val");
  if (version !== undefined && version !== String(VERSION))
    throw new UserError("This clause was saved by a later Engross. Update Engross to use it.");
  const { paragraphs } = snapshot.stories[0]!;
  const read = (some: readonly Paragraph[]): Clause =>
    some.length
      ? readClause(
          snapshot,
          some.map(({ id, text }) => ({ paragraph: id, from: 0, to: text.length })),
        )
      : [];
  const clause = version ? storedClause(reading, read) : read(paragraphs);
  if (!clause.length) throw new UserError("The clause has no text.");
  return clause;
}

/** Its styles tell its outline. `read` takes tables, and what somebody has added in another style. */
function storedClause(reading: Reading, read: (paragraphs: readonly Paragraph[]) => Clause): Clause {
  const blocks = groupBy(reading.snapshot.stories[0]!.paragraphs, ({ id, cell }) => cell?.table ?? id);
  let under = 0;
  return nested(
    [...blocks.values()].flatMap((block): (readonly [number, Part | Grid])[] => {
      const paragraph = block[0]!;
      const [, isText, level] = /^clause (text )?(\d)$/.exec(paragraph.style) ?? [];
      if (!level || paragraph.cell) return read(block).map((part) => [under, part]);
      if (!paragraph.text.trim()) return [];
      under = Number(level) - Number(Boolean(isText));
      return [[Number(level) - 1, storedPart(reading, paragraph, !isText)]];
    }),
  );
}

function storedPart(reading: Reading, paragraph: Paragraph, isLabelled: boolean): Part {
  const { text, id } = paragraph;
  const label = isLabelled ? (/^[^\t]{1,40}\t/.exec(text)?.[0] ?? "") : "";
  const titled = reading.sources
    .get(id)!
    .pieces.findLast(
      ({ node }) =>
        reading.styles.get(node.parent!.child("w:rPr")?.value("w:rStyle")).name === TITLE_STYLE.toLowerCase(),
    );
  const title = wordsIn(reading, paragraph, { from: label.length, to: titled?.to ?? 0 });
  const from = titled ? titled.to + /^\.? ?/.exec(text.slice(titled.to))![0].length : label.length;
  const kind = label.startsWith(BULLET) ? "bullet" : isLabelled ? "number" : "text";
  return {
    kind,
    path: kind === "number" ? label.trim() : undefined,
    title: textOf(title) ? title.map((run) => ({ ...run, emphasis: { ...run.emphasis, bold: undefined } })) : [],
    words: wordsIn(reading, paragraph, { from, to: text.length }),
    children: [],
  };
}
