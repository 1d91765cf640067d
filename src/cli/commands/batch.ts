import { existsSync, mkdirSync, readdirSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { type RowProblem, type Source, twoWayDate } from "../../batch/answers";
import { Batch, refuseDraft, type RowResult } from "../../batch/batch";
import { matchColumns } from "../../batch/columns";
import { numberedPattern, sameFileKey } from "../../batch/names";
import type { Sheet } from "../../batch/sheet";
import { readSheets, tableOf } from "../../batch/table";
import { messageOf, UserError } from "../../document/errors";
import { counted } from "../../document/text";
import { scan } from "../../template/scan";
import { schemaFrom } from "../../template/schema/source";
import { dateOrderOf } from "../../template/values/date-order";
import { isLocale } from "../../template/values/locale";
import { gatherAnswers } from "../answers";
import { record } from "../audit";
import { command, type ExitCode, type Terminal } from "../command";
import { fromFile, openDocument, writeWhole } from "../files";
import { loadSource, SCHEMA_OPTION } from "../settings";
import { onEveryCore } from "../threads";

const UNANSWERED_HINT = "Give what no column answers with --set ID=VALUE or --answers.";

export const batchCommand = command({
  summary: "write a finished document for each row of a spreadsheet",
  options: {
    rows: { value: "R.csv", help: "a CSV or .xlsx file whose headings name the questions" },
    "out-dir": { value: "DIR", help: "the folder to write to; it is made if need be" },
    name: { value: "PATTERN", help: "file names, such as 'NDA {Party}' (default: <name>-{row})" },
    sheet: { value: "NAME", help: "the sheet to read, if the workbook has several" },
    answers: { value: "A.json", help: "answers for what no column gives" },
    set: { value: "ID=VALUE", multiple: true, help: "one such answer; it wins over --answers" },
    schema: SCHEMA_OPTION,
    profile: { value: "P.json", help: "standing answers, such as your firm's details" },
    locale: { value: "TAG", help: "formats, and how to read 03/04/2027 (such as en-GB)" },
    force: { help: "replace files that exist" },
  },
  async run(file, options, terminal) {
    const { rows, "out-dir": folder, locale, force = false } = options;
    if (!rows || !folder)
      throw new UserError(`Name the rows and a folder, as in: engross batch ${file} --rows rows.csv --out-dir out`);
    if (locale !== undefined && !isLocale(locale))
      throw new UserError(`“${locale}” is not a known locale. Use a tag such as en-GB or de-DE.`);
    const host = openDocument(file);
    await refuseDraft(host);
    const settings = await loadSource(file, options.schema, host);
    const template = scan(await host.read(), { locale, schema: schemaFrom(settings) });
    const table = fromFile(rows, (bytes) =>
      tableOf(chosenSheet(readSheets(bytes, template.locale), options.sheet), template),
    );
    const source: Source = {
      template,
      table,
      matching: matchColumns(table.columns, template),
      shared: gatherAnswers(template, file, options, terminal),
      dateOrder: locale === undefined ? undefined : dateOrderOf(locale),
    };
    if (!source.matching.size)
      throw new UserError(
        `${rows}: No heading names a question. The first row must have headings, as engross scan lists them.`,
      );
    const pattern = options.name ?? numberedPattern(basename(file).replace(/\.\w{3,4}$/, ""));
    const batch = new Batch(host, source, pattern);
    const inputs = [file, rows, options.answers, options.profile, options.schema].filter((each) => each !== undefined);
    checkFolder(folder, batch.names.files, inputs, force);

    printMatching(source, batch, terminal);
    if (host.losesMacros(batch.names.type))
      terminal.error(`Warning: a .${batch.names.type} file cannot hold macros, so they are left out.`);
    const { shared, dateOrder } = source;
    const job = { bytes: host.save(), settings, locale, pattern, table, shared, dateOrder };
    return writeAll(onEveryCore(batch, job, terminal.program), source, folder, force, terminal);
  },
});

function chosenSheet(sheets: ReadonlyMap<string, Sheet>, name: string | undefined): Sheet {
  const names = [...sheets.keys()];
  if (name === undefined && sheets.size === 1) return sheets.get(names[0]!)!;
  const chosen = names.find((each) => each.toLowerCase() === name?.toLowerCase());
  if (chosen !== undefined) return sheets.get(chosen)!;
  if (sheets.has("")) throw new UserError("A CSV file has no sheets. Leave out --sheet.");
  const cause =
    name === undefined ? "The workbook has several sheets" : `No visible sheet with rows is called “${name}”`;
  throw new UserError(`${cause}. Choose ${names.map((each) => `“${each}”`).join(" or ")} with --sheet.`);
}

/** Throws before anything is written, so that a folder never holds a mixture of two runs by mistake. */
function checkFolder(folder: string, names: readonly string[], inputs: readonly string[], force: boolean): void {
  if (!existsSync(folder)) return;
  if (!statSync(folder).isDirectory()) throw new UserError(`${folder} is a file. Name a folder with --out-dir.`);
  const wanted = new Set(names.map(sameFileKey));
  const taken = inFolder(folder, () => readdirSync(folder))
    .filter((name) => wanted.has(sameFileKey(name)))
    .map((name) => join(folder, name));
  const identity = (path: string): string => {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return `${stats?.dev} ${stats?.ino}`;
  };
  const read = new Set(inputs.map(identity));
  const input = taken.find((path) => read.has(identity(path)));
  if (input) throw new UserError(`${input} is an input, which is never changed. Choose another --out-dir or --name.`);
  if (taken.length && !force)
    throw new UserError(
      `Nothing was written. ${taken[0]} already exists${taken.length > 1 ? `, and ${taken.length - 1} more` : ""}. ` +
        "Choose another --out-dir or --name, or replace them with --force.",
    );
}

function inFolder<Result>(folder: string, use: () => Result): Result {
  try {
    return use();
  } catch (error) {
    throw new UserError(`Cannot use the folder ${folder}: ${messageOf(error).replace(/^\w+: |, \w+ '.*$/g, "")}.`);
  }
}

function printMatching({ table, matching, template, shared }: Source, { names }: Batch, terminal: Terminal): void {
  terminal.out("Columns:");
  for (const column of table.columns) {
    const key = matching.get(column);
    const question = template.questions.find(({ id }) => id === key);
    const unmatched = names.columns.includes(column) ? "file name only" : "not used";
    const use = question ? `${question.label} (${question.id})` : key ? "the template’s tags" : unmatched;
    terminal.out(`  ${column.letter}  “${column.heading}” → ${use}`);
  }
  for (const column of table.columns) {
    const [key, name] = [matching.get(column), `column ${column.letter} (“${column.heading}”)`];
    if (key === undefined && !names.columns.includes(column))
      terminal.error(`Warning: ${name} matches no one question.`);
    else if (key !== undefined && shared.has(key))
      terminal.error(`Warning: ${name} is used in place of the answer given for all rows.`);
  }
  for (const notice of table.notices) terminal.error(`Warning: ${notice}`);
}

async function writeAll(
  results: AsyncIterable<RowResult>,
  source: Source,
  folder: string,
  force: boolean,
  terminal: Terminal,
): Promise<ExitCode> {
  const total = source.table.rows.length;
  const failed: number[] = [];
  let [done, hasProblems, lacksColumn] = [0, false, false];
  for await (const { row, name, bytes, problems, notices } of results) {
    const path = join(folder, name);
    done++;
    if (bytes) {
      inFolder(folder, () => mkdirSync(folder, { recursive: true }));
      writeWhole(path, bytes, force);
      await record({ action: "fill", document: bytes, detail: { row } });
      terminal.out(`[${done}/${total}] Wrote ${path}`);
    } else {
      failed.push(row);
      terminal.error(`Row ${row} gave no document${existsSync(path) ? `, and the older ${path} is still there` : ""}:`);
    }
    for (const each of [...problems, ...notices])
      terminal.error(`${bytes ? `Row ${row}: ` : "  "}${problemLine(each)}`);
    hasProblems ||= problems.length > 0;
    lacksColumn ||= problems.some(({ question }) => question);
  }
  terminal.out(`Wrote ${total - failed.length} of ${counted(total, "document")}.`);
  if (failed.length) terminal.error(`No document for ${failed.length > 1 ? "rows" : "row"} ${failed.join(", ")}.`);
  if (lacksColumn) terminal.error(UNANSWERED_HINT);
  if (!source.dateOrder && twoWayDate(source))
    terminal.error("Or say how dates read: --locale en-GB puts the day first, and --locale en-US the month.");
  return hasProblems ? 1 : 0;
}

function problemLine({ heading, cell, question, message, quote }: RowProblem): string {
  const place = question ? `${question.label} (${question.id})` : cell ? `${heading} (${cell})`.trim() : "";
  return `${place && `${place}: `}${message}${quote ? ` “${quote}”` : ""}`;
}
