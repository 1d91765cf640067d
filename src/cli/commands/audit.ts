import { type Entry, textHash } from "../../audit/entry";
import { lineWith, readNoted, type Verdict, verify } from "../../audit/verify";
import { UserError } from "../../document/errors";
import { sha256 } from "../../document/sha256";
import { counted, oneLine } from "../../document/text";
import { fileTypeOf } from "../../docx/file-type";
import { logPath } from "../audit";
import { command, type Command, type ExitCode, printJson, type Terminal } from "../command";
import { checkOutput, isThere, openDocument, readBytes, writeWhole } from "../files";

const TAKES_LOG = { takes: "[LOG]", optional: true };
const JSON_OPTION = { help: "print JSON" };

const list = command({
  summary: "list what the audit log holds",
  ...TAKES_LOG,
  options: { document: { value: "FILE", help: "only the entries that have this file's hash" }, json: JSON_OPTION },
  async run(named, options, terminal) {
    const { verdict } = await openLog(named);
    const hashes = options.document === undefined ? undefined : await hashesOf(options.document);
    const entries = verdict.entries
      .map(({ entry }) => entry)
      .filter(({ document }) => !hashes || hashes.includes(document ?? ""));
    if (options.json) printJson(terminal, { entries });
    else terminal.out(entries.map(entryLine).join("\n") || "No entries.");
    return warn(verdict, terminal);
  },
});

const verifyLog = command({
  summary: "check that no line of the audit log, or of a pane's export, was changed, removed, moved or inserted",
  ...TAKES_LOG,
  options: {
    head: { value: "HASH", help: "a head that was noted earlier, and must still be there" },
    json: JSON_OPTION,
  },
  async run(named, options, terminal) {
    const noted = options.head === undefined ? undefined : readNoted(options.head);
    if (options.head !== undefined && !noted)
      throw new UserError("--head takes a hash, or at least its first 16 digits.");
    const { path, verdict } = await openLog(named);
    const { entries, head } = verdict;
    const line = noted && lineWith(verdict, noted);
    const message = "The noted head is not there: the log was cut short or rewritten, or is another log.";
    const faults = [...verdict.faults, ...(noted && !line ? [{ line: null, kind: "head", message }] : [])];
    if (options.json) printJson(terminal, { intact: !faults.length, entries: entries.length, head, faults });
    else if (faults.length)
      terminal.out([...faults.map((fault) => fault.message), `${path}: ${counted(faults.length, "fault")}`].join("\n"));
    else {
      terminal.out(`${path}: the chain is unbroken, in ${counted(entries.length, "line")}.`);
      if (line) terminal.out(`Up to line ${line}, it is as it was when the head was noted.`);
      if (head) terminal.out(headLines(head));
    }
    return faults.length ? 1 : 0;
  },
});

const exportLog = command({
  summary: "copy the audit log to a file that someone else can verify",
  ...TAKES_LOG,
  options: {
    output: { value: "OUT", short: "o", help: "where to write" },
    force: { help: "replace OUT if it exists" },
  },
  async run(named, { output, force = false }, terminal) {
    if (output === undefined) throw new UserError("Name the copy with -o, as in: engross audit export -o audit.jsonl");
    const { path, bytes, verdict } = await openLog(named);
    checkOutput(output, [path, logPath() ?? path], force);
    writeWhole(output, bytes, force);
    terminal.out(`Wrote ${output}`);
    if (verdict.head) terminal.out(headLines(verdict.head));
    return warn(verdict, terminal);
  },
});

export const AUDIT_COMMANDS: readonly (readonly [string, Command])[] = [
  ["audit list", list],
  ["audit verify", verifyLog],
  ["audit export", exportLog],
];

async function openLog(named: string): Promise<{ path: string; bytes: Uint8Array; verdict: Verdict }> {
  const path = named || logPath();
  if (!path) throw new UserError("No audit log is kept, as ENGROSS_AUDIT_LOG is off. Name a log's file.");
  if (!named && !isThere(path))
    throw new UserError(`There is no audit log at ${path}. Nothing was recorded there, or it was deleted.`);
  const bytes = readBytes(path);
  const text = new TextDecoder().decode(bytes);
  const verdict = await verify(text.split("\n"));
  if (text.trim() && !verdict.entries.length && !text.includes('"previous":'))
    throw new UserError(`${path} is not an audit log, or is not in UTF-8.`);
  return { path, bytes, verdict };
}

async function hashesOf(path: string): Promise<string[]> {
  const file = await sha256(readBytes(path));
  return fileTypeOf(path) ? [file, await textHash(await openDocument(path).read())] : [file];
}

function entryLine({ number, time, who, via, action, document, detail }: Entry): string {
  const details = Object.entries(detail).map(([name, value]) => `${name}=${value}`);
  const parts = [String(number), time, `${who} (${via})`, action, document?.slice(0, 12) ?? "-", details.join(" ")];
  return parts.map(oneLine).join("  ").trimEnd();
}

function headLines(head: string): string {
  return `Head: ${head}\nNote it down elsewhere. Only with it (--head) can a cut end or a rewritten log be detected.`;
}

function warn({ faults }: Verdict, terminal: Terminal): ExitCode {
  for (const { message } of faults) terminal.error(message);
  return faults.length ? 1 : 0;
}
