// Each tool, from a template's bytes to a filled and compressed file, in the fastest set-up that its manual gives.
import { row, SECTIONS } from "./contracts.mjs";

export const FLOOR = "unzip and zip";

export const TOOLS = {
  Engross: {
    notation: SECTIONS,
    async load() {
      const { fill } = await import("../dist/api/index.js");
      return async (bytes, data) => (await fill(bytes, data)).document;
    },
  },
  docxtemplater: {
    notation: SECTIONS,
    async load() {
      const [{ default: Docxtemplater }, { default: PizZip }] = await Promise.all([
        import("docxtemplater"),
        import("pizzip"),
      ]);
      return (bytes, data) => new Docxtemplater(new PizZip(bytes), { paragraphLoop: true }).render(data).toUint8Array();
    },
  },
  "docx-templates": {
    notation: {
      when: (name, text) => `{IF ${name}}${text}{END-IF}`,
      rows: row("{FOR item IN items}", "") + row("{$item.service}", "{$item.site}") + row("{END-FOR item}", ""),
    },
    async load() {
      const { createReport } = await import("docx-templates");
      return (template, data) => createReport({ template, data, cmdDelimiter: ["{", "}"], noSandbox: true });
    },
  },
  "easy-template-x": {
    notation: SECTIONS,
    async load() {
      const { TemplateHandler } = await import("easy-template-x");
      return (bytes, data) => new TemplateHandler().process(Buffer.from(bytes), data);
    },
  },
  [FLOOR]: {
    notation: SECTIONS,
    async load() {
      const { unzipSync, zipSync } = await import("fflate");
      return (bytes) => zipSync(unzipSync(bytes));
    },
  },
};
