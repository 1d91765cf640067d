import { extname, parse } from "node:path";
import { FileHost } from "../../docx/file-host";
import { fileTypeOf } from "../../docx/file-type";
import { nameFor, referenceTo } from "../../library/names";
import { command } from "../command";
import { fromFile, readBytes } from "../files";
import { COMMON, DETAIL_OPTIONS, detailsOf, kindOf, openLibrary } from "./open";
import { entryJson, print } from "./print";

export const addCommand = command({
  summary: "add a template, clause or playbook, or a new version of one",
  options: {
    name: { value: "NAME", help: "what to file it under (default: the title, or else the file's name)" },
    kind: { value: "KIND", help: "template, clause or playbook (default: playbook for .json, else template)" },
    ...DETAIL_OPTIONS,
    ...COMMON,
  },
  async run(file, options, terminal) {
    const library = await openLibrary(options, true);
    const name = options.name ?? options.title ?? parse(file).name;
    const isJson = extname(file).toLowerCase() === ".json";
    const known = (await library.list()).entries.find((entry) => entry.name === nameFor(name));
    const kind =
      (await kindOf(options.kind)) ?? (isJson ? "playbook" : known?.kind === "clause" ? "clause" : "template");
    const { playbookIn } = await import("../../library/content");
    // Read here first, so that a complaint names the file.
    fromFile<unknown>(file, kind === "playbook" ? playbookIn : (own) => new FileHost(own));
    const bytes = readBytes(file);
    const { entry, isNew } = await library.add({ ...detailsOf(options), name, kind, bytes, type: fileTypeOf(file) });
    return print(terminal, options, { ...entryJson(entry), isNew }, [
      isNew ? `Added the ${kind} ${referenceTo(entry)}` : `${referenceTo(entry)} is the same, so nothing was added.`,
    ]);
  },
});
