import { command } from "../command";

export const handoffCommand = command({
  summary: "write a copy for an e-signature service, and a list of its signers",
  options: {
    output: { value: "OUT", short: "o", help: "the .docx or .pdf to write; without it, only list and check" },
    pdf: { help: "write a PDF beside the .docx, with LibreOffice" },
    service: { value: "NAME", help: "whose anchors to write: docusign (default), adobe or dropbox" },
    set: { value: "N.KEY=VALUE", multiple: true, help: "correct party, name, title, email or witness at place N" },
    skip: { value: "N", multiple: true, help: "nobody signs at place N" },
    add: { value: "WORDS", multiple: true, help: "somebody signs right after these words" },
    keep: { value: "WORDS", multiple: true, help: "these words look like a mark, but are meant to stay" },
    json: { help: "print JSON" },
    force: { help: "replace the files if they exist" },
  },
  run: async (file, options, terminal) => (await import("../handoff")).handOff(file, options, terminal),
});
