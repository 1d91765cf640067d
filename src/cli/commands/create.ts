import { UserError } from "../../document/errors";
import { shorten } from "../../document/text";
import { FileHost } from "../../docx/file-host";
import { readDocument } from "../../docx/read/document";
import { command } from "../command";
import { checkOutput, fromFile, outputType, saveDocument } from "../files";

export const createCommand = command({
  summary: "build a document from its description in JSON",
  takes: "SPEC.json",
  options: {
    output: { value: "OUT", short: "o", help: "where to write" },
    styles: { value: "FIRM.docx", help: "a document or template whose styles, page and letterhead to use" },
    force: { help: "replace OUT if it exists" },
  },
  async run(file, { output, styles, force = false }, terminal) {
    if (output === undefined) throw new UserError("Name the new document with -o.");
    outputType(output);
    const [{ readSpec }, { createDocument }, { firmBase }] = await Promise.all([
      import("../spec"),
      import("../../docx/create/create"),
      import("../../docx/create/firm"),
    ]);
    const document = readSpec(file);
    const base = styles === undefined ? undefined : fromFile(styles, (bytes) => firmBase(bytes, document.language));
    checkOutput(output, styles === undefined ? [file] : [file, styles], force);
    saveDocument(new FileHost(createDocument(document, base)), output, force, terminal);
    // An old contract's footer may name its deal.
    const letterhead = base ? readDocument(base.pkg).snapshot.stories.flatMap(({ paragraphs }) => paragraphs) : [];
    for (const line of new Set(letterhead.map(({ text }) => shorten(text))))
      if (/\p{L}/u.test(line)) terminal.out(`Kept from the letterhead: “${line}”`);
    return 0;
  },
});
