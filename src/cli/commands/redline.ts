import { messageOf, UserError } from "../../document/errors";
import { readRequests, type Request, writeRequests } from "../../review/redline/requests";
import { record } from "../audit";
import { command } from "../command";
import { checkOutput, fromFile, openDocument, outputType, saveToSend } from "../files";

export const redlineCommand = command({
  summary: "write edits as tracked changes and comments",
  options: {
    edits: { value: "E.json", help: "a list of {find, replace, comment, occurrence}" },
    output: { value: "OUT", short: "o", help: "where to write" },
    author: { value: "NAME", help: "the author of the changes and comments (default: Engross)" },
    force: { help: "replace OUT if it exists" },
  },
  async run(file, { edits: list, output, author, force = false }, terminal) {
    if (list === undefined) throw new UserError("Name the file of edits with --edits.");
    if (output === undefined) throw new UserError("Name the redline with -o.");
    outputType(output);
    const host = openDocument(file);
    const requests = fromFile(list, parseRequests);
    checkOutput(output, [file, list], force);
    const faults = await writeRequests(host, requests, author);
    if (faults.length) {
      terminal.error(["Nothing was written.", ...faults].join("\n  "));
      return 1;
    }
    const document = await saveToSend(host, output, force, terminal);
    await record({ action: "redline", document, detail: { changes: requests.length } });
    return 0;
  },
});

function parseRequests(bytes: Uint8Array): Request[] {
  let json: unknown;
  try {
    json = JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
  } catch (error) {
    throw new UserError(`It is not JSON in UTF-8 (${messageOf(error)}).`);
  }
  return readRequests(json);
}
