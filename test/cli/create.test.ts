import { readFileSync } from "node:fs";
import { doc, partOf } from "../support/build";
import { withFolder } from "../support/cli";
import { structuralFaults, textsOf } from "../support/inspect";

const { save, read, list, engross } = withFolder();
const stored = (name) => readFileSync(`${__dirname}/../formats/${name}`);
const PARAGRAPH = { kind: "paragraph", text: "Hello" };

it("builds a description of version 1", async () => {
  for (const name of ["spec-1.json", "spec-1.png"]) save(name, stored(name));

  expect(await engross("create spec-1.json -o out.docx")).toEqual({ code: 0, out: "Wrote out.docx\n", error: "" });

  expect(textsOf(read("out.docx"))).toEqual(
    expect.arrayContaining(["Services Agreement", "keep records of:", "£200 a month", "Travel is extra.", "Invoice"]),
  );
  expect(partOf(read("out.docx"))).toContain('<wp:extent cx="457200" cy="457200"/>');
  expect(structuralFaults(read("out.docx"))).toEqual([]);
});

it("keeps a picture within the margins", async () => {
  save("a.png", stored("spec-1.png"));
  save("s.json", { blocks: [{ kind: "picture", file: "a.png", width: 5000 }] });

  await engross("create s.json -o out.docx");

  expect(partOf(read("out.docx"))).toContain(`cx="${(12240 - 2 * 1304) * 635}"`);
});

it("tells what the firm's letterhead says, and never writes over that file", async () => {
  save("s.json", { blocks: [PARAGRAPH] });
  save("firm.docx", doc("Old", { footer: "Project Oak" }));

  expect((await engross("create s.json --styles firm.docx -o out.docx")).out).toContain("letterhead: “Project Oak”");
  expect((await engross("create s.json --styles firm.docx -o firm.docx --force")).error).toContain("is the input");
});

it.each([
  [{ version: 2, blocks: [] }, "It is of version 2, and this Engross reads version 1."],
  [{}, "blocks is missing."],
  [{ blocks: [] }, "blocks must not be empty."],
  [{ titel: "x", blocks: [PARAGRAPH] }, "titel is not a key that Engross knows."],
  [{ language: "English (UK)", blocks: [PARAGRAPH] }, "language must be a tag such as en-GB."],
  [{ blocks: ["Hello"] }, "blocks[0] must be a block whose kind is one of heading, clause, paragraph,"],
  [{ blocks: [{ kind: "para" }] }, "blocks[0] must be a block whose kind"],
  [{ blocks: [PARAGRAPH, { kind: "paragraph", txt: "x" }] }, "blocks[1].txt is not a key"],
  [{ blocks: [{ kind: "paragraph" }] }, "blocks[0].text is missing."],
  [{ blocks: [{ kind: "paragraph", text: ["a", { text: "b", blod: true }] }] }, "blocks[0].text[1].blod is not a key"],
  [
    { blocks: [{ kind: "paragraph", text: [{ text: "b", bold: 1 }] }] },
    "blocks[0].text[0].bold must be true or false.",
  ],
  [{ blocks: [{ kind: "clause", level: 5, text: "x" }] }, "blocks[0].level must be 1, 2, 3 or 4."],
  [{ blocks: [{ kind: "clause" }] }, "blocks[0] needs a heading or a text."],
  [{ blocks: [{ kind: "table", rows: [["a", 4]] }] }, "blocks[0].rows[0][1] must be text in quotes"],
  [{ blocks: [{ kind: "table", head: ["a", "b"], rows: [["c"]] }] }, "blocks[0].rows[0] must have 2,"],
  [{ blocks: [{ kind: "table", rows: [["c"]], widths: [1, 2] }] }, "blocks[0].widths must have 1,"],
  [{ blocks: [{ kind: "picture", file: "none.png" }] }, "blocks[0].file: Cannot read none.png"],
  [{ blocks: [{ kind: "picture", file: "s.json" }] }, "blocks[0].file: The picture is not a PNG, JPEG or GIF file."],
])("names the place of a fault, and writes nothing: %j", async (spec, message) => {
  save("s.json", spec);

  expect(await engross("create s.json -o out.docx")).toMatchObject({
    code: 2,
    error: expect.stringContaining(`s.json: ${message}`),
  });
  expect(list()).toEqual(["s.json"]);
});
