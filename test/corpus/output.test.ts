import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { FileHost } from "../../src/docx/file-host";
import { evaluate } from "../../src/template/plan/evaluate";
import { plan } from "../../src/template/plan/plan";
import { followReferences } from "../../src/template/references/follow";
import { scan } from "../../src/template/scan";
import { answerAll } from "../support/answers";
import { convert } from "../support/libreoffice";
import { seeded } from "../support/random";
import { corpus, shared } from "../support/shared";
import { output, validationErrors } from "../support/validator";

const FILES = [
  ...corpus("legal"),
  ...corpus("structure"),
  ...["docxtemplater", "python-docx-template", "templify"].flatMap((peer) => corpus(`dialects/${peer}`)),
];
/** Passages all kept, then dropped at random, then dropped at random and tracked. */
const WAYS = [
  ["kept", 0, false],
  ["dropped", 3, false],
  ["tracked", 4, true],
];
const folder = mkdtempSync(join(tmpdir(), "engross-"));
const outputs = (name) => WAYS.map(([way]) => join(folder, `${way}-${name}`));

beforeAll(async () => {
  for (const [name, path] of FILES) {
    for (const [i, [, seed, track]] of WAYS.entries()) {
      const host = new FileHost(readFileSync(path));
      const template = scan(await host.read());
      const planned = plan(
        template.snapshot,
        evaluate(template, answerAll(template.questions, seed ? seeded(seed) : undefined)),
      );
      const { edits } = followReferences(template.snapshot, planned);
      expect([name, (await host.apply(template.snapshot, edits, { track, author: "Corpus" })).problems]).toEqual([
        name,
        [],
      ]);
      if (edits.length || !i) writeFileSync(outputs(name)[i], host.save());
    }
  }
  await convert(
    FILES.flatMap(([name]) => outputs(name).filter(existsSync)),
    "txt:Text",
    folder,
  );
}, 1_800_000);
afterAll(() => rmSync(folder, { recursive: true }));

it.each(FILES)("%s, filled, is sound, opens in LibreOffice and gains no Open XML SDK error", async (name, path) => {
  const written = outputs(name).filter(existsSync);
  const check = (...args) => output("python3", [shared("tools/docxcheck.py"), ...args]);
  const [known, ...found] = await Promise.all([path, ...written].map(validationErrors));

  expect(found.flatMap((errors) => [...errors]).filter((error) => !known.has(error))).toEqual([]);
  expect(written.filter((each) => !existsSync(each.replace(extname(each), ".txt")))).toEqual([]);
  for (const each of written.slice(1)) expect(await check("sound", each, path)).toBe("ok");
  if (written[2]) expect(await check("undoes", path, written[2], "Corpus")).toBe("ok");
});
