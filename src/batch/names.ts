import { UserError } from "../document/errors";
import { type FileType, fileTypeOf } from "../docx/file-type";
import { looseKey } from "../template/questions/names";
import type { Source } from "./answers";
import { targetOf } from "./columns";
import type { Column } from "./table";

/** In UTF-8. It leaves room for a folder within Windows' 260 characters, and is well within any disk's 255 bytes. */
const MAX_STEM_BYTES = 120;
const PLACEHOLDER = /\{\{([^{}]*)\}\}|\{([^{}]*)\}/;
const FORBIDDEN = /[<>:"/\\|?*]/g;
const RESERVED = /^(?:con|prn|aux|nul|conin\$|conout\$|(?:com|lpt)[\d¹²³])(?= *(?:\.|$))/i;

export interface Names {
  /** For each row of the table. They depend on no row's being good, so a second run gives the same. */
  readonly files: readonly string[];
  readonly type: FileType;
  /** The columns that go into them. */
  readonly columns: readonly Column[];
}

/** A pattern that gives `stem` and the row's number. */
export function numberedPattern(stem: string): string {
  return `${stem.replace(/[{}]/g, "").replace(FORBIDDEN, "-")}-{row}`;
}

/** `pattern` has `{Heading}` for a cell, and `{row}` for the row's number. Each name is a plain file name of its own. */
export function fileNames(pattern: string, source: Source): Names {
  const ending = fileTypeOf(pattern.trim());
  const type = ending ?? "docx";
  const parts = partsOf(ending ? pattern.trim().slice(0, -".docx".length) : pattern, source);
  const { rows } = source.table;
  const digits = String(rows.at(-1)?.number).length;
  const taken = new Set<string>();
  const repeats = new Map<string, number>();

  const files = rows.map(({ number, cells }) => {
    const row = String(number).padStart(digits, "0");
    const texts = parts.map((part) =>
      typeof part === "string" ? part : part === ROW ? row : (cells[part.index]?.text ?? ""),
    );
    const stem = safeStem(texts.join("")) || row;
    let count = repeats.get(sameFileKey(stem)) ?? 1;
    const name = (): string => `${stem}${count > 1 ? ` (${count})` : ""}.${type}`;
    while (taken.has(sameFileKey(name()))) count++;
    repeats.set(sameFileKey(stem), count);
    taken.add(sameFileKey(name()));
    return name();
  });
  return { files, type, columns: parts.filter((part) => typeof part === "object") };
}

/** The same for names that some disk takes for one file. */
export function sameFileKey(name: string): string {
  return name.normalize("NFKD").toLowerCase().toUpperCase().normalize("NFKD");
}

const ROW = Symbol("the row's number");

function partsOf(pattern: string, source: Source): (string | Column | typeof ROW)[] {
  if (!pattern.trim()) throw new UserError("The file name is empty. Give one such as Letter-{row}.");
  return pattern.split(PLACEHOLDER).flatMap((piece: string | undefined, i) => {
    if (piece === undefined) return [];
    if (i % 3) return columnNamed(piece.trim(), source);
    if (/[{}]/.test(piece)) throw new UserError("The file name has a brace without its partner.");
    const [forbidden] = piece.match(FORBIDDEN) ?? [];
    if (forbidden) throw new UserError(`A file name cannot have “${forbidden}” in it.`);
    return piece;
  });
}

function columnNamed(name: string, { table: { columns }, matching, template }: Source): Column | typeof ROW {
  const exact = columns.filter(({ heading }) => heading && heading === name);
  const loose = columns.filter(({ heading }) => looseKey(heading) && looseKey(heading) === looseKey(name));
  const [column, other] = exact.length ? exact : loose;
  if (other) throw new UserError(`The file name uses “${name}”, but two columns have that heading.`);
  if (column) return column;
  if (looseKey(name) === "row") return ROW;
  const target = targetOf(name, template);
  const answering = columns.find((each) => target !== undefined && matching.get(each) === target);
  if (!answering) throw new UserError(`The file name uses “${name}”, but no column has that heading.`);
  return answering;
}

/** Leading dots, dashes and `~$` would hide a file, or make it look like an option or one of Word's own. */
function safeStem(text: string): string {
  const clean = text
    .replace(/\s+/g, " ")
    .replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Cn}]/gu, "")
    .normalize("NFC")
    .replace(FORBIDDEN, "-")
    .replace(/^(?:[ .-]|~\$?)+/, "");
  let [stem, bytes] = ["", 0];
  for (const character of clean) {
    // A Mac stores accents apart from their letters.
    bytes += character < "\x80" ? 1 : new TextEncoder().encode(character.normalize("NFD")).length;
    if (bytes > MAX_STEM_BYTES) break;
    stem += character;
  }
  return stem.replace(/[ .-]+$/, "").replace(RESERVED, "$&_");
}
