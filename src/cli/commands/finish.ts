import { UserError } from "../../document/errors";
import { openCopy } from "../../docx/file-host";
import { finish, inspectDraft } from "../../template/draft/finish";
import { record } from "../audit";
import { command } from "../command";
import { checkOutput, openDocument, outputType, saveDocument } from "../files";
import { problemLines } from "../report";

export const finishCommand = command({
  summary: "turn a draft into a plain document",
  options: {
    output: { value: "OUT", short: "o", help: "where to write" },
    force: { help: "replace OUT if it exists" },
  },
  async run(file, { output, force = false }, terminal) {
    if (output === undefined) throw new UserError("Name the finished document with -o.");
    outputType(output);
    const host = openDocument(file);
    checkOutput(output, [file], force);
    const warnings = await inspectDraft(host, openCopy);
    const failures = await finish(host);
    if (failures.length) throw new UserError(`Nothing was written. ${problemLines(failures).join(" ")}`);
    await record({ action: "finish", document: saveDocument(host, output, force, terminal) });
    for (const line of problemLines(warnings)) terminal.error(line);
    return warnings.length ? 1 : 0;
  },
});
