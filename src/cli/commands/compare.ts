import { UserError } from "../../document/errors";
import { counted } from "../../document/text";
import { compareDocuments } from "../../review/compare/compare";
import { command } from "../command";
import { checkOutput, openDocument, outputType, saveDocument } from "../files";
import { problemLines } from "../report";

export const compareCommand = command({
  summary: "write the first of two versions with tracked changes that lead to the second",
  several: true,
  options: {
    output: { value: "OUT", short: "o", help: "where to write" },
    author: { value: "NAME", help: "the author of the changes (default: Engross)" },
    force: { help: "replace OUT if it exists" },
  },
  async run(file, { output, author, force = false }, terminal, [other, ...more]) {
    if (other === undefined || more.length)
      throw new UserError("Name two files, as in: engross compare old.docx new.docx -o changes.docx");
    if (output === undefined) throw new UserError("Name the comparison with -o.");
    outputType(output);
    const [old, next] = [openDocument(file), openDocument(other)];
    checkOutput(output, [file, other], force);
    const { changes, unshown, failures } = await compareDocuments(old, next, author);
    if (failures.length) {
      terminal.error(
        ["Nothing was written, because the result did not verify:", ...problemLines(failures, "  ")].join("\n"),
      );
      return 1;
    }
    saveDocument(old, output, force, terminal);
    terminal.out(changes ? counted(changes, "change") : "No tracked changes were needed.");
    if (unshown.length) terminal.error(["Not shown as tracked changes:", ...problemLines(unshown, "  ")].join("\n"));
    return unshown.length ? 1 : 0;
  },
});
