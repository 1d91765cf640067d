import { existsSync, statSync } from "node:fs";
import { UserError } from "../../document/errors";
import { counted } from "../../document/text";
import { referenceTo } from "../../library/names";
import { command } from "../command";
import { fromFile, permitted, writeWhole } from "../files";
import { checkOutside, COMMON, openLibrary, OUTPUT } from "./open";
import { entryJson, print } from "./print";

export const verifyCommand = command({
  summary: "name each changed, missing or stray file of the library",
  takes: "",
  optional: true,
  options: COMMON,
  async run(word, options, terminal) {
    if (word) throw new UserError("Name the library's folder with --library.");
    const { verify } = await import("../../library/verify");
    const { versions, findings } = await verify(await openLibrary(options));
    const lines = [
      ...findings.map(({ problem, path }) => `${problem.padEnd(8)} ${path}`),
      `${counted(versions, "version")} checked, ${findings.length ? counted(findings.length, "problem") : "all intact"}`,
    ];
    return print(terminal, options, { versions, findings }, lines, findings.length ? 1 : 0);
  },
});

export const exportCommand = command({
  summary: "write the whole library as a zip, for the pane or to publish",
  takes: "",
  optional: true,
  options: { ...OUTPUT, ...COMMON },
  async run(word, options, terminal) {
    const { output } = options;
    if (word || !output || !/\.zip$/i.test(output)) throw new UserError("Name a .zip file with -o.");
    const library = await openLibrary(options);
    checkOutside(output, [], options);
    const { exportLibrary } = await import("../../library/transfer");
    writeWhole(output, await exportLibrary(library), options.force === true);
    return print(terminal, options, { output }, [`Wrote ${output}`]);
  },
});

export const importCommand = command({
  summary: "add what the library lacks from an export, or from another library's folder",
  takes: "ZIP-OR-FOLDER",
  options: COMMON,
  async run(path, options, terminal) {
    const library = await openLibrary(options, true);
    const { importLibrary, zipStore } = await import("../../library/transfer");
    const isFolder = existsSync(permitted(path, "read")) && statSync(path).isDirectory();
    const from = isFolder ? (await openLibrary({ library: path })).store : fromFile(path, zipStore);
    const { added, known } = await importLibrary(library, from);
    const lines = added.map(
      ({ entry, was }) =>
        `Added ${referenceTo(entry)}${was === entry.version ? "" : `, which was version ${was} there. Compare it with the one before.`}`,
    );
    return print(terminal, options, { added: added.map(({ entry, was }) => ({ ...entryJson(entry), was })), known }, [
      ...lines,
      `${counted(added.length, "version")} added, ${known} already here`,
    ]);
  },
});
