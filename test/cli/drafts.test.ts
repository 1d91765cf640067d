import { unzipSync } from "fflate";
import { FileHost } from "../../src/docx/file-host";
import { doc, item, partOf, zip } from "../support/build";
import { withFolder } from "../support/cli";
import { everythingIn, textsOf } from "../support/inspect";

const { save, read, list, engross } = withFolder();
const LEASE = doc("[Tenant Name] rents.", item(0, "⟦pets:⟧ Pets are welcome."), item(0, "Rent is due."));
const edit = (name, words, text) =>
  save(name, zip({ ...unzipSync(read(name)), "word/document.xml": partOf(read(name)).replace(words, text) }));

beforeEach(async () => {
  save("t.docx", LEASE);
  expect(await engross("fill t.docx --set tenant-name=Ash --set pets=yes --draft -o d.docx")).toEqual({
    code: 0,
    out: "Wrote d.docx\n",
    error: "",
  });
});

it("changes a draft's answers, lists them, and finishes it", async () => {
  expect((await engross("fill d.docx --set pets=no --draft -o e.docx")).code).toBe(0);
  expect(JSON.parse((await engross("scan e.docx --json")).out).answers).toEqual({ "tenant-name": "Ash", pets: false });

  expect(await engross("finish e.docx -o f.docx")).toEqual({ code: 0, out: "Wrote f.docx\n", error: "" });

  expect(textsOf(read("f.docx"))).toEqual(["Ash rents.", "Rent is due."]);
  expect(everythingIn(read("f.docx"))).not.toMatch(/engross|Pets|customXml|w:sdt/i);
});

it("finishes a draft that is filled without --draft, and lets its answers win over a profile", async () => {
  save("p.json", { "Tenant Name": "Elm" });

  expect((await engross("fill d.docx --profile p.json -o f.docx")).code).toBe(0);

  expect(textsOf(read("f.docx"))[0]).toBe("Ash rents.");
  expect(everythingIn(read("f.docx"))).not.toMatch(/engross/i);
});

it("keeps an answer that was edited by hand, and names it", async () => {
  edit("d.docx", ">Ash<", ">Ash Ltd<");

  const unrelated = await engross("fill d.docx --set pets=no -o e.docx");
  const same = await engross("fill d.docx --set tenant-name=Oak -o f.docx");
  const forced = await engross("fill d.docx --set tenant-name=Oak --overwrite-edits -o g.docx");

  expect([unrelated.code, same.code, forced.code]).toEqual([0, 1, 0]);
  expect(unrelated.error).toContain("“Tenant Name” was edited by hand, and reads “Ash Ltd” in one place.");
  expect(["e", "f", "g"].map((name) => textsOf(read(`${name}.docx`))[0])).toEqual([
    "Ash Ltd rents.",
    "Ash Ltd rents.",
    "Oak rents.",
  ]);
});

it("writes nothing rather than drop a passage that was edited by hand", async () => {
  edit("d.docx", "welcome", "most welcome");

  const { code, error } = await engross("fill d.docx --set pets=no -o e.docx");

  expect([code, list()]).toEqual([1, ["d.docx", "t.docx"]]);
  expect(error).toMatch(/edited by hand[^]*Pets are most welcome[^]*--overwrite-edits/);
});

it("warns of what is left when it finishes", async () => {
  await engross("fill t.docx --set pets=no --partial --draft -o e.docx");

  expect(await engross("finish e.docx -o f.docx")).toMatchObject({
    code: 1,
    error: "A blank is not filled in. “[Tenant Name]”\n",
  });
  expect(textsOf(read("f.docx"))).toEqual(["[Tenant Name] rents.", "Rent is due."]);
});

it.each([
  ['{"version": 2}', "saved by a later Engross"],
  ['{"version": 1, "template": "', "is damaged"],
])("refuses to change a draft that holds %s, but finishes it", async (text, message) => {
  const host = new FileHost(read("d.docx"));
  await host.store("draft", text);
  save("d.docx", host.save());

  expect(await engross("fill d.docx -o e.docx")).toMatchObject({ code: 2, error: expect.stringContaining(message) });
  expect((await engross("finish d.docx -o e.docx")).code).toBe(0);
});

it("uses the settings inside a template, keeps them in its draft, and leaves them out of a finished document", async () => {
  const host = new FileHost(doc("Pay ⟦rent⟧, or ⟦total⟧ a year."));
  await host.store("settings", JSON.stringify({ $engross: 1, questions: { total: { formula: "@rent * 12" } } }));
  save("s.docx", host.save());

  await engross("fill s.docx --set rent=10 -o e.docx");
  await engross("fill s.docx --set rent=10 --draft -o f.docx");
  await engross("fill f.docx --set rent=20 -o g.docx");

  expect([textsOf(read("e.docx")), textsOf(read("g.docx"))]).toEqual([
    ["Pay 10, or 120 a year."],
    ["Pay 20, or 240 a year."],
  ]);
  expect(everythingIn(read("e.docx")) + everythingIn(read("g.docx"))).not.toMatch(/engross/i);
});

it("keeps an answer that prints nothing, a record and a locale through a draft", async () => {
  save("s.docx", doc("{{ a }}|{{ who.name }}|{{ b }}|[Start Date]"));
  save("a.json", { a: "", who: { name: "Ash" }, b: "1", "Start Date": "2027-03-15" });
  await engross("fill s.docx --answers a.json --locale de-DE --draft -o e.docx");

  expect(await engross("fill e.docx --set b=2 -o f.docx")).toMatchObject({ code: 0, error: "" });

  expect(textsOf(read("f.docx"))).toEqual(["|Ash|2|15. März 2027"]);
});
