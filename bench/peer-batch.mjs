// A batch as a peer's user would write it: node bench/peer-batch.mjs TOOL TEMPLATE ROWS FOLDER
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { TOOLS } from "./peers.mjs";

const [name, template, rows, folder] = process.argv.slice(2);
const fill = await TOOLS[name].load();
const bytes = readFileSync(template);
mkdirSync(folder);
for (const data of JSON.parse(readFileSync(rows, "utf8")))
  writeFileSync(join(folder, `${data.fieldB}.docx`), await fill(bytes, data));
