import { extname, parse } from "node:path";
import { UserError } from "../../document/errors";
import { fileTypeOf } from "../../docx/file-type";
import { nameFor, referenceTo } from "../../library/names";
import { command } from "../command";
import { fromFile, openDocument, readBytes } from "../files";
import { problemLines } from "../report";
import { COMMON, DETAIL_OPTIONS, detailsOf, kindOf, openLibrary } from "./open";
import { entryJson, noticesJson, print } from "./print";

export const addCommand = command({
  summary: "add a template, clause or playbook, or a new version of one",
  options: {
    name: { value: "NAME", help: "what to file it under (default: the title, or else the file's name)" },
    kind: { value: "KIND", help: "template, clause or playbook (default: playbook for .json, else template)" },
    clause: { value: "CLAUSE", help: "add only this clause, by its number, its heading or some of its words" },
    ...DETAIL_OPTIONS,
    ...COMMON,
  },
  async run(file, options, terminal) {
    const library = await openLibrary(options, true);
    const given = await kindOf(options.kind);
    const isPlaybook = given ? given === "playbook" : extname(file).toLowerCase() === ".json";
    if (options.clause !== undefined && (isPlaybook || given === "template"))
      throw new UserError("--clause takes a clause from a Word document, and adds it as a clause.");
    // Read here first, so that a complaint names the file.
    if (isPlaybook) fromFile(file, (await import("../../library/content")).playbookIn);
    const host = isPlaybook ? undefined : openDocument(file);
    const saved =
      options.clause === undefined
        ? undefined
        : await (await import("../../library/swap")).clauseOf(host!, options.clause);
    const chosen = options.name ?? options.title;
    const name = chosen ?? saved?.title ?? parse(file).name;
    const known = (await library.list()).entries.find((entry) => entry.name === nameFor(name));
    // Many contracts have a clause of the same heading, and it is no version of another's.
    if (known && saved && chosen === undefined)
      throw new UserError(`The library has “${known.name}” already. Give --name: that for a new version, or another.`);
    const kind = given ?? (isPlaybook ? "playbook" : saved || known?.kind === "clause" ? "clause" : "template");
    const bytes = saved?.bytes ?? readBytes(file);
    const { entry, isNew } = await library.add({ ...detailsOf(options), name, kind, bytes, type: fileTypeOf(file) });
    const notices = saved?.notices ?? [];
    return print(terminal, options, { ...entryJson(entry), isNew, notices: noticesJson(notices) }, [
      isNew ? `Added the ${kind} ${referenceTo(entry)}` : `${referenceTo(entry)} is the same, so nothing was added.`,
      ...problemLines(notices, "  "),
    ]);
  },
});
