import { strToU8, unzipSync, zipSync } from "fflate";
import { find } from "../../src/library/find";
import { Library } from "../../src/library/library";
import { isName, nameFor } from "../../src/library/names";
import { publishedStore } from "../../src/library/published";
import { exportLibrary, importLibrary, zipStore } from "../../src/library/transfer";
import { verify } from "../../src/library/verify";
import { doc } from "../support/build";
import { textsOf } from "../support/inspect";
import { emptyLibrary } from "../support/library";

const PLAYBOOK = { version: 1, name: "House", rules: [{ id: "a", clause: "Notices", position: "required" }] };
const playbook = () => strToU8(JSON.stringify(PLAYBOOK, undefined, 2));

let library, events;
beforeEach(() => {
  events = [];
  library = emptyLibrary(async (event) => events.push(event.detail));
});
const add = (name, text, more = {}, to = library) => to.add({ name, kind: "template", bytes: doc(text), ...more });
const textOf = async (reference, from = library) => textsOf((await from.read(reference)).bytes).join("\n");
const edit = (path, change) =>
  library.store.files.set(path, strToU8(change(new TextDecoder().decode(library.store.files.get(path)))));

describe("versions", () => {
  it("keeps each, and carries details on to the next", async () => {
    await add("Mutual NDA", "One.", {
      tags: ["NDA", " nda", ""],
      jurisdiction: "England",
      licence: "CC0",
      note: "New",
    });
    const { entry } = await add("mutual-nda", "Two.", { licence: "" });

    expect(entry).toMatchObject({ version: 2, title: "Mutual NDA", tags: ["nda"], jurisdiction: "England" });
    expect([entry.licence, entry.note]).toEqual([undefined, undefined]);
    expect([await textOf("Mutual NDA"), await textOf("mutual-nda@1")]).toEqual(["Two.", "One."]);
    expect(events).toEqual([1, 2].map((version) => ({ change: "add", name: "mutual-nda", version, kind: "template" })));
  });

  it("makes none when nothing is new, but one for a new detail", async () => {
    const bytes = doc("One.");
    await add("a", "", { bytes, note: "First" });
    expect(await add("a", "", { bytes })).toMatchObject({ isNew: false, entry: { version: 1 } });
    expect(await add("a", "", { bytes, tags: ["x"] })).toMatchObject({ isNew: true, entry: { version: 2 } });
  });

  it("gives each of several writers at once a number of its own", async () => {
    const added = await Promise.all(["A", "B", "C", "D"].map((text) => add("a", text)));
    expect(await Promise.all(added.map(({ entry }) => textOf(`a@${entry.version}`)))).toEqual(["A", "B", "C", "D"]);
  });

  it("lets only one of two writers build on the same version", async () => {
    await add("a", "One.");
    const results = await Promise.allSettled(["A", "B"].map((text) => add("a", text, { after: 1 })));
    expect(results.flatMap(({ reason }) => reason?.message ?? [])).toEqual([expect.stringContaining("meanwhile")]);
  });

  it("refuses what is not of its kind, and names what is not there", async () => {
    await add("a", "One.");
    await expect(add("a", "", { kind: "playbook", bytes: playbook() })).rejects.toThrow("“a” is not a playbook");
    await expect(add("b", "", { bytes: playbook() })).rejects.toThrow("not a Word document");
    await expect(add("b", "", { kind: "playbook", bytes: strToU8("{}") })).rejects.toThrow("version");
    await expect(library.read("b")).rejects.toThrow("nothing called “b”");
    await expect(library.read("a@2")).rejects.toThrow("no version 2");
  });
});

describe("names", () => {
  it.each([
    ["Mutual NDA", "mutual-nda"],
    ["../../Über Maß", "uber-mass"],
    ["C:\\Director’s deed.", "c-directors-deed"],
  ])("files %s under %s", (title, name) => expect(nameFor(title)).toBe(name));

  it("keeps titles apart that no portable name can spell", () => {
    const titles = ["CON", "契約", "合同", "Договор 1", "Заказ 1", `${"long ".repeat(30)}a`, `${"long ".repeat(30)}b`];
    const names = titles.map(nameFor);
    expect(new Set(names.filter(isName)).size).toBe(titles.length);
    expect(names.map(nameFor)).toEqual(names);
    expect(() => nameFor("../")).toThrow("needs a letter");
  });
});

describe("damage", () => {
  beforeEach(async () => {
    for (const text of ["One.", "Two.", "Three."]) await add("a", text, { licence: "CC0" });
  });

  it("names each changed, missing or stray file", async () => {
    const { files } = library.store;
    for (const file of ["record.json", "text.txt", "template.docx"]) files.delete(`a/1/${file}`);
    files.set("a/2/template.docx", doc("Other.")).delete("a/2/text.txt");
    edit("a/3/record.json", (text) => text.replace("CC0", "MIT"));
    for (const path of ["a/2/copy.docx", "b.docx", "README.md", "a/2/~$mplate.docx", "a/Thumbs.db"])
      files.set(path, doc("x"));

    expect((await verify(library)).findings.map(({ problem, path }) => `${problem} ${path}`)).toEqual([
      "missing a/1",
      "changed a/2/template.docx",
      "missing a/2/text.txt",
      "changed a/3/record.json",
      "stray a/2/copy.docx",
      "stray b.docx",
    ]);
  });

  it.each(["template.docx", "record.json"])(
    "hands out neither a version whose %s is changed, nor an older",
    async (file) => {
      edit(`a/3/${file}`, (text) => text.replace("CC0", "MIT"));
      await expect(library.read("a")).rejects.toThrow(`a/3/${file} has been changed`);
      await expect(exportLibrary(library)).rejects.toThrow(`a/3/${file} has been changed`);
      await add("a", "Three.", { licence: "CC0" });
      expect(await textOf("a")).toBe("Three.");
    },
  );

  it("lists the rest, and says what it leaves out", async () => {
    await add("b", "Bee.");
    edit("a/3/record.json", (text) => `<<<<<<< HEAD\n${text}`);
    expect(await find(library, "")).toMatchObject({
      hits: [{ entry: { name: "b" } }],
      faults: [expect.stringContaining("a/3/record.json")],
    });
  });

  it("takes other line ends for no change", async () => {
    await add("p", "", { kind: "playbook", bytes: playbook() });
    for (const path of [...library.store.files.keys()].filter((each) => !each.endsWith("docx")))
      edit(path, (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`);
    expect(await verify(library)).toEqual({ versions: 4, findings: [] });
  });

  it("refuses a later format", async () => {
    edit("a/3/record.json", (text) => text.replace('"format": 1', '"format": 2'));
    await expect(library.read("a")).rejects.toThrow("Update Engross");
    await expect(add("a", "Four.")).rejects.toThrow("Update Engross");
  });
});

describe("find", () => {
  const names = async (...args) => (await find(library, ...args)).hits.map(({ entry }) => entry.name);
  beforeEach(async () => {
    await add("Lease", "The Tenant may terminate on notice. Rent is confidential.", {
      jurisdiction: "England and Wales",
    });
    await add("Confidentiality Agreement", "Keep it secret.", { tags: ["nda"], jurisdiction: "New York" });
    await add("Kündigung", "Der Vertrag endet.", { kind: "clause" });
  });

  it("ranks a title above a word of the text, and shows that word", async () => {
    expect((await find(library, "confidential")).hits.map(({ entry, excerpt }) => [entry.name, excerpt])).toEqual([
      ["confidentiality-agreement", undefined],
      ["lease", expect.stringContaining("Rent is confidential.")],
    ]);
  });

  it.each([
    ["termination", {}, ["lease"]],
    ["non-disclosure", {}, ["confidentiality-agreement"]],
    ["kundig", {}, ["kundigung"]],
    ["confidental", { tags: ["NDA"] }, ["confidentiality-agreement"]],
    ["", { jurisdiction: "wales" }, ["lease"]],
    ["", { kind: "clause" }, ["kundigung"]],
    ["zebra", {}, []],
  ])("finds “%s” with %j", async (query, filter, found) => expect(await names(query, filter)).toEqual(found));
});

describe("export and import", () => {
  let other;
  beforeEach(async () => {
    other = emptyLibrary();
    await add("a", "One.");
    await add("p", "", { kind: "playbook", bytes: playbook() });
  });
  const unzipped = async () => unzipSync(await exportLibrary(library));

  it("gives the same files, and nothing more the second time", async () => {
    const store = zipStore(await exportLibrary(library));
    expect((await importLibrary(other, store)).added).toHaveLength(2);
    expect(other.store.files).toEqual(library.store.files);
    expect(await importLibrary(other, store)).toEqual({ added: [], known: 2 });
  });

  it("keeps both of two versions with one number", async () => {
    await add("a", "Theirs.", {}, other);
    expect((await importLibrary(other, library.store)).added[0]).toMatchObject({ was: 1, entry: { version: 2 } });
    expect([await textOf("a@1", other), await textOf("a@2", other)]).toEqual(["Theirs.", "One."]);
    expect((await importLibrary(other, library.store)).added).toEqual([]);
  });

  it("puts a lost version back in its place, not on top", async () => {
    await add("a", "Two.");
    await importLibrary(other, library.store);
    for (const path of await other.store.list()) if (path.startsWith("a/1/")) other.store.files.delete(path);
    await importLibrary(other, library.store);
    expect(other.store.files).toEqual(library.store.files);
  });

  it("reads a folder that was zipped by hand, and writes nothing but its versions", async () => {
    const files = Object.entries(await unzipped()).map(([path, bytes]) => [
      `Firm\\${path.replaceAll("/", "\\")}`,
      bytes,
    ]);
    await importLibrary(other, zipStore(zipSync({ ...Object.fromEntries(files), "Firm/../x.txt": strToU8("x") })));
    expect(other.store.files).toEqual(library.store.files);
  });

  it("imports nothing from an export that has lost a version", async () => {
    const files = Object.entries(await unzipped()).filter(([path]) => !path.startsWith("p/"));
    await expect(importLibrary(other, zipStore(zipSync(Object.fromEntries(files))))).rejects.toThrow("p/1/record.json");
    expect(other.store.files.size).toBe(0);
  });

  it("can be published where nothing can be listed or written", async () => {
    const files = await unzipped();
    const published = new Library(publishedStore(async (path) => files[path]));
    expect(await textOf("a", published)).toBe("One.");
    expect(await verify(published)).toEqual({ versions: 2, findings: [] });
    await expect(add("b", "x", {}, published)).rejects.toThrow("only be read");
  });
});
