import { UserError } from "../../document/errors";
import { counted } from "../../document/text";
import { FileHost } from "../../docx/file-host";
import type { Entry } from "../../library/format";
import { referenceTo } from "../../library/names";
import { record } from "../audit";
import { command } from "../command";
import { outputType, saveDocument, saveToSend, writeWhole } from "../files";
import { problemLines } from "../report";
import { checkOutside, COMMON, openLibrary, OUTPUT } from "./open";
import { aside, changeLines, entryJson, noticesJson, print } from "./print";

export const showCommand = command({
  summary: "show an entry's details, provenance and versions",
  takes: "NAME[@VERSION]",
  options: { text: { help: "show its words too" }, ...COMMON },
  async run(reference, options, terminal) {
    const library = await openLibrary(options);
    const { entry } = await library.read(reference);
    const { entries, faults } = await library.history(entry.name);
    const text = options.text ? await library.text(entry) : undefined;
    const versions = entries.map(({ version, added, note, sha256 }) => ({ version, added, note, sha256 }));
    for (const fault of faults) terminal.error(fault);
    const lines = [
      `${referenceTo(entry)}  ${entry.title} (${entry.kind})`,
      ...detailLines(entry),
      ...versions.map(({ version, added, note = "" }) =>
        `  Version ${version}: ${added.slice(0, 10)} ${note}`.trimEnd(),
      ),
      ...(text === undefined ? [] : ["", text.trimEnd()]),
    ];
    return print(terminal, options, { ...entryJson(entry), versions, text, faults }, lines, faults.length ? 1 : 0);
  },
});

function detailLines({ description, tags, jurisdiction, source, licence, parent, swapped = [] }: Entry): string[] {
  const details = {
    Description: description,
    Tags: tags.join(", "),
    Jurisdiction: jurisdiction,
    Source: source,
    Licence: licence,
    "Derived from": parent && referenceTo(parent),
  };
  return [
    ...Object.entries(details).flatMap(([label, value]) => (value ? `  ${label}: ${value}` : [])),
    ...swapped.map(({ replaced, from, clause, source, licence }) => {
      const about = [source, licence].filter(Boolean).join("; ");
      return `  Swapped: “${replaced}” for ${clause ? `“${clause}” of ` : ""}${referenceTo(from)}${about && ` (${about})`}`;
    }),
  ];
}

export const startCommand = command({
  summary: "start a document from a template, or write out a clause or playbook",
  takes: "NAME[@VERSION]",
  options: { ...OUTPUT, ...COMMON },
  async run(reference, options, terminal) {
    const { entry, bytes } = await (await openLibrary(options)).read(reference);
    const isPlaybook = entry.kind === "playbook";
    const { output = `${entry.name}.${isPlaybook ? "json" : entry.file.endsWith("m") ? "docm" : "docx"}` } = options;
    if (isPlaybook && !/\.json$/i.test(output)) throw new UserError("A playbook's name must end in .json.");
    const force = options.force === true;
    checkOutside(output, [], options);
    if (isPlaybook) writeWhole(output, bytes, force);
    const document = isPlaybook ? bytes : saveDocument(new FileHost(bytes), output, force, aside(terminal));
    await record({
      action: "library",
      document,
      detail: { change: "start", name: entry.name, version: entry.version },
    });
    return print(terminal, options, { ...entryJson(entry), output }, [`Wrote ${output} from ${referenceTo(entry)}`]);
  },
});

export const compareCommand = command({
  summary: "list what differs between two versions; given one, between it and the one before",
  takes: "[OLD] NEW",
  several: true,
  options: {
    ...OUTPUT,
    output: { ...OUTPUT.output, help: "write the differences as tracked changes" },
    author: { value: "NAME", help: "their author (default: Engross)" },
    ...COMMON,
  },
  async run(first, options, terminal, [second, ...more]) {
    if (more.length) throw new UserError("Name one or two versions, as in: engross library compare nda@1 nda@2");
    const { output } = options;
    const library = await openLibrary(options);
    const next = await library.read(second ?? first);
    const { name, version, kind } = next.entry;
    if (second === undefined && version === 1) throw new UserError(`“${name}” has no version before its first.`);
    const old = await library.read(second === undefined ? referenceTo({ name, version: version - 1 }) : first);
    if (output !== undefined) {
      if (kind === "playbook") throw new UserError("A playbook has no tracked changes, so leave out -o.");
      outputType(output);
      checkOutside(output, [], options);
    }
    const { compareVersions } = await import("../../library/compare");
    const { details, changes, notices, redline } = await compareVersions(old, next, options.author);
    if (output !== undefined && redline) await saveToSend(redline, output, options.force === true, aside(terminal));
    const failed = output !== undefined && !redline;
    if (failed) terminal.error("Nothing was written, because the tracked changes did not verify.");
    const [from, to] = [referenceTo(old.entry), referenceTo(next.entry)];
    const lines = [
      `From ${from} to ${to}: ${counted(changes.length, "change")} of wording`,
      ...[...details, ...changes].flatMap(changeLines),
      ...problemLines(notices, "  "),
      ...(output !== undefined && redline ? [`Wrote ${output}`] : []),
    ];
    return print(
      terminal,
      options,
      { from, to, details, changes, notices: noticesJson(notices) },
      lines,
      failed ? 1 : 0,
    );
  },
});
