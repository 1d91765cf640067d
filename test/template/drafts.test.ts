import { FileHost, openCopy } from "../../src/docx/file-host";
import { inspectDraft } from "../../src/template/draft/finish";
import { fill, restoreAnswer, startSession, undo } from "../../src/template/session";
import {
  bold,
  bookmark,
  control,
  doc,
  field,
  item,
  noteReference,
  p,
  partOf,
  row,
  run,
  styled,
  table,
  xml,
  zip,
} from "../support/build";
import { finished, HOSTS, readingOf, refill } from "../support/drafts";
import { fillOn } from "../support/fill";
import { countOf, everythingIn, lookOf, structuralFaults, textsOf } from "../support/inspect";
import { openInWord } from "../support/word";
import { unzipSync } from "fflate";

/** The file after the user has typed over some words in Word. */
async function typed(bytes, ...changes) {
  const { word } = await openInWord(bytes);
  for (const [words, text, nth] of changes) word.typeOver(words, text, nth);
  return word.save();
}
const withBody = (bytes, change) => zip({ ...unzipSync(bytes), "word/document.xml": change(partOf(bytes)) });
const messages = ({ problems }) => problems.map(({ message }) => message);
const LEASE = doc(
  "[Tenant Name] rents from [Landlord Name].",
  item(0, "⟦pets:⟧ ", bookmark("_RefPets", "Pets"), " are ", bold("welcome"), noteReference(1), " at ⟦fee⟧."),
  item(0, bookmark("_RefRent", "Rent"), " is due."),
  p("[Tenant Name] accepts clause ", field("REF _RefRent \\r \\h", "2"), "."),
  { footnotes: ["Small ones."] },
);
const FIRST = { "Tenant Name": "Ash", "Landlord Name": "Birch", pets: true, fee: "ten" };

describe.each(Object.entries(HOSTS))("a draft in the %s host", (_, open) => {
  const steps = async (template, ...all) => {
    let last = { bytes: template };
    for (const answers of all) {
      last = await refill(open, last.bytes, answers);
      expect([messages(last), structuralFaults(last.bytes)]).toEqual([[], []]);
    }
    return last;
  };
  const expectAsFresh = async (template, ...all) => {
    const [actual, fresh] = [await finished(open, (await steps(template, ...all)).bytes), new FileHost(template)];
    await fillOn(fresh, Object.assign({}, ...all));
    expect(await readingOf(actual)).toEqual(await readingOf(fresh.save()));
    return actual;
  };

  it("holds each answer in a tagged content control", async () => {
    const { bytes } = await steps(LEASE, FIRST, { "Tenant Name": "Ash & Co" });
    const { paragraphs } = (await new FileHost(bytes).read()).stories[0];

    expect(
      paragraphs.flatMap(({ text, controls }) =>
        controls.map(({ tag, title, from, to }) => [tag, title, text.slice(from, to)]),
      ),
    ).toEqual([
      ["engross:tenant-name", "Tenant Name", "Ash & Co"],
      ["engross:landlord-name", "Landlord Name", "Birch"],
      ["engross:fee", "Fee", "ten"],
      ["engross:tenant-name", "Tenant Name", "Ash & Co"],
    ]);
  });

  it("brings a dropped clause back with its formatting, number, note and bookmark, and references follow", async () => {
    const dropped = await steps(LEASE, { ...FIRST, pets: false });
    expect(textsOf(dropped.bytes)).toEqual(["Ash rents from Birch.", "Rent is due.", "Ash accepts clause 1."]);

    const actual = await expectAsFresh(LEASE, { ...FIRST, pets: false }, { pets: true });

    expect(textsOf(actual).slice(1)).toEqual([
      "Pets are welcome† at ten.",
      "Rent is due.",
      "Ash accepts clause 2.",
      "Small ones.",
    ]);
    expect(lookOf(actual, "welcome")).toContain("w:b");
    expect(partOf(actual)).toContain('w:name="_RefPets"');
  });

  it("finds its lists and styles again when Word has given them other ids", async () => {
    const style = (id) => `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="heading 1"/></w:style>`;
    const clause = (text) =>
      styled('<w:pStyle w:val="Heading1"/><w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr>', text);
    const { bytes } = await steps(
      doc(clause("One"), clause("⟦x:⟧ Two"), clause("Three"), "End", { styles: style("Heading1") }),
      { x: false },
    );
    const renamed = (part) =>
      partOf(bytes, part)
        .replaceAll("Heading1", "berschrift1")
        .replace(/(numId w:val=|w:numId=)"1"/g, '$1"7"');
    const saved = zip({
      ...unzipSync(bytes),
      ...Object.fromEntries(
        ["document", "styles", "numbering"].map((each) => [`word/${each}.xml`, renamed(`word/${each}.xml`)]),
      ),
    });

    expect((await readingOf((await steps(saved, { x: true })).bytes)).slice(0, 3)).toEqual(
      ["1. | One", "2. | Two", "3. | Three"].map((each) => `body | heading 1 | ${each}`),
    );
  });

  it.each([
    ["the first row", [table(row("⟦ROW @x:⟧ a", "b"), row("c", "d")), "End"]],
    ["a column", [table(row("⟦COLUMN @x:⟧ a", "b"), row("c", "d")), "End"]],
    ["a whole table", ["Start", table(row("⟦ROW @x:⟧ a", "b")), "End"]],
    ["a paragraph above a table", ["⟦x:⟧ Title", table(row("a", "b")), "End"]],
    ["a numbered paragraph that is all of a cell", [table(row(item(0, "⟦x:⟧ a"), "b")), "End"]],
    ["the last paragraph", ["Start", item(0, "⟦x:⟧ Last")]],
    ["a passage over paragraphs", ["One ⟦<<< @x:⟧ two.", item(0, "Three"), "four ⟦>>>⟧ five", "End"]],
    ["a section", ["Start", styled("<w:sectPr/>", "One"), styled("<w:sectPr/>", "⟦SECTION @x:⟧ Two"), "End"]],
  ])("drops and restores %s", async (_, blocks) => {
    await expectAsFresh(doc(...blocks), { x: false }, { x: true });
    await expectAsFresh(doc(...blocks), { x: true }, { x: false });
    await expectAsFresh(doc(...blocks), { x: true }, { x: false }, { x: true });
  });

  it("keeps the user's own edits, in the same paragraph too", async () => {
    const edited = await typed(
      (await steps(LEASE, FIRST)).bytes,
      ["rents", "leases a flat"],
      ["is due", "is due monthly"],
    );

    const { bytes } = await steps(edited, { "Tenant Name": "Oak", pets: false });

    expect(textsOf(bytes)).toEqual(["Oak leases a flat from Birch.", "Rent is due monthly.", "Oak accepts clause 1."]);
  });

  it("notices an answer that was edited by hand, and overwrites it only when told to", async () => {
    const edited = await typed((await steps(LEASE, FIRST)).bytes, ["Ash", "Ash Ltd", 1]);
    const { now } = await startSession((await open(edited)).host, openCopy);
    expect(now.answers.filter((each) => each.now !== each.written)).toMatchObject([{ written: "Ash", now: "Ash Ltd" }]);

    const result = await refill(open, edited, { "Tenant Name": "Oak" });
    expect(messages(result)).toEqual(["You have edited “Tenant Name” here, so your wording stays."]);
    expect([textsOf(result.bytes)[0], textsOf(result.bytes)[3]]).toEqual([
      "Oak rents from Birch.",
      "Ash Ltd accepts clause 2.",
    ]);

    await restoreAnswer(result.session, result.host, "engross:tenant-name", {});
    expect(textsOf(result.store.save())[3]).toBe("Oak accepts clause 2.");
  });

  it.each([
    ["its words", (bytes) => typed(bytes, ["are", "are most"])],
    ["an answer in it", (bytes) => typed(bytes, ["ten", "eleven"])],
    [
      "its footnote",
      (bytes) =>
        zip({
          ...unzipSync(bytes),
          "word/footnotes.xml": partOf(bytes, "word/footnotes.xml").replace("Small", "Tame"),
        }),
    ],
  ])("asks before it drops a passage after the user has edited %s", async (_, edit) => {
    const edited = await edit((await steps(LEASE, FIRST)).bytes);

    const asked = await refill(open, edited, { pets: false, "Tenant Name": "Oak" });
    expect([asked.wrote, asked.isBlocked, textsOf(asked.bytes)]).toEqual([false, true, textsOf(edited)]);

    await fill(asked.session, asked.host, { overwrite: { passages: true } });
    expect(textsOf(asked.store.save())).toEqual(["Oak rents from Birch.", "Rent is due.", "Oak accepts clause 1."]);
  });

  it("changes an answer that the user has copied elsewhere, and one whose control she has removed", async () => {
    const { bytes } = await refill(HOSTS.file, LEASE, FIRST);
    const edited = withBody(bytes, (body) => {
      const [first] = /<w:sdt>.*?<\/w:sdt>/.exec(body);
      return body.replace(first, run("Ash")).replace("<w:sectPr", `${p("Signed: ", xml(first))}<w:sectPr`);
    });

    const texts = textsOf((await steps(edited, { "Tenant Name": "Oak" })).bytes);

    expect([texts[0], texts[3], texts[4]]).toEqual(["Oak rents from Birch.", "Oak accepts clause 2.", "Signed: Oak"]);
  });

  it("knows the first of three equal paragraphs after the user has edited it", async () => {
    const { bytes } = await steps(doc(...Array(3).fill("Signed by ⟦name⟧ ⟦x: today⟧."), "End"), {
      name: "Ash",
      x: true,
    });

    const last = await steps(await typed(bytes, ["Signed", "Sealed"]), { x: false });

    expect(textsOf(last.bytes)).toEqual(["Sealed by Ash.", "Signed by Ash.", "Signed by Ash.", "End"]);
  });

  it("says when the user's own clause has put the cross-references out", async () => {
    const { bytes } = await steps(LEASE, FIRST);
    const edited = withBody(bytes, (body) => body.replace("<w:body>", `<w:body>${item(0, "Hers")}`));

    expect(messages(await refill(open, edited, { pets: false }))).toEqual([
      expect.stringContaining("numbered “2.”, where the template has “1.”"),
    ]);
  });

  it("undoes the last fill, and the first one down to the template", async () => {
    const first = await steps(LEASE, FIRST);
    const second = await steps(first.bytes, { "Tenant Name": "Oak", pets: false });
    expect(messages(await undo(second.session, second.host, {}))).toEqual([]);
    expect(await readingOf(second.store.save())).toEqual(await readingOf(first.bytes));

    const again = await steps(LEASE, { ...FIRST, pets: false });
    const { session } = await undo(again.session, again.host, {});
    expect(await readingOf(again.store.save())).toEqual(await readingOf(LEASE));
    expect(everythingIn(again.store.save())).not.toMatch(/engross|Birch/);
    expect([session.now, session.answers.get("tenant-name")]).toEqual([undefined, "Ash"]);
  });

  it("follows Word's own Undo, which leaves the stored answers behind", async () => {
    const first = await refill(HOSTS.file, LEASE, FIRST);
    const second = await refill(HOSTS.file, first.bytes, { "Tenant Name": "Oak" });
    const undone = withBody(second.bytes, () => partOf(first.bytes));

    expect(textsOf((await steps(undone, { "Landlord Name": "Elm" })).bytes)[0]).toBe("Ash rents from Elm.");
  });

  it("tracks a changed answer, and warns that the old wording still shows", async () => {
    const first = await refill(open, LEASE, { ...FIRST, pets: false });
    const second = await refill(
      open,
      first.bytes,
      { "Tenant Name": "Oak", pets: true },
      { track: true, author: "Word User" },
    );
    expect([messages(second), structuralFaults(second.bytes)]).toEqual([[], []]);
    expect(textsOf(second.bytes, "Word User")).toEqual(textsOf(first.bytes));

    const third = await refill(
      open,
      second.bytes,
      { "Tenant Name": "Elm", pets: false },
      { track: true, author: "Word User" },
    );
    expect([messages(third), textsOf(third.bytes)]).toEqual([
      [],
      ["Elm rents from Birch.", "Rent is due.", "Elm accepts clause 1."],
    ]);
    expect(messages({ problems: await inspectDraft(third.host, openCopy) })).toEqual([
      expect.stringContaining("Tracked changes still show"),
    ]);
  });

  it("fills the template's own controls and fields again", async () => {
    const template = doc(
      p("To ", control("<w:showingPlcHdr/>", "Agent name"), " and ", field("MERGEFIELD town", "«town»"), "."),
    );

    const actual = await expectAsFresh(
      template,
      { "Agent name": "Ash", town: "Leeds" },
      { "Agent name": "Oak", town: "York" },
    );

    expect(countOf(actual, "sdt")).toBe(1);
  });

  it("warns before Finish of open marks, notes and lost references, but not of an answer that looks like a mark", async () => {
    const template = doc(
      item(0, "⟦x:⟧ ", bookmark("_Ref1", "One")),
      p("See ", field("REF _Ref1 \\r", "1"), " for [Buyer Name] and [Seller Name]."),
    );
    const { bytes } = await refill(open, template, { x: false, "Buyer Name": "[Ash]" });
    const { host } = await open(await typed(bytes, ["for", "[Note: ask Jo] for"]));

    expect((await inspectDraft(host, openCopy)).map(({ message }) => message)).toEqual([
      "A drafting note is still in the document.",
      "A blank is not filled in.",
      "The reference “[deleted clause 1]” in paragraph 1 points at a clause that is gone.",
    ]);
  });
});

it("takes a dropped passage's picture and link address out of the file, and brings them back", async () => {
  const drawing = xml(
    '<w:r><w:pict><v:imagedata xmlns:v="urn:schemas-microsoft-com:vml" r:id="image"/></w:pict></w:r>',
  );
  const template = doc(
    styled("<w:sectPr/>", "⟦SECTION @x:⟧ ", drawing, xml(`<w:hyperlink r:id="hyperlink">${run("site")}</w:hyperlink>`)),
    "End",
    { links: [["image", "media/logo.png"]], files: { "word/media/logo.png": "SECRET PICTURE" } },
  );
  const parts = unzipSync(template);
  const link =
    '<Relationship Id="hyperlink" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/hyperlink" Target="https://example.com/secret" TargetMode="External"/>';
  const linked = zip({
    ...parts,
    "word/_rels/document.xml.rels": partOf(template, "word/_rels/document.xml.rels").replace(
      "</Relationships>",
      `${link}</Relationships>`,
    ),
  });

  const dropped = await refill(HOSTS.file, linked, { x: false });
  expect(everythingIn(await finished(HOSTS.file, dropped.bytes))).not.toMatch(/secret|logo|engross/i);

  const back = await finished(HOSTS.file, (await refill(HOSTS.file, dropped.bytes, { x: true })).bytes);
  expect(everythingIn(back)).toMatch(/SECRET PICTURE/);
  expect(everythingIn(back)).toMatch(/example.com\/secret/);
});

it("works without content controls where Word refuses them, and says so when Word will not keep the draft", async () => {
  const first = await refill(
    (bytes) => HOSTS.word(bytes, { quirks: { noNewControls: true, noCustomXml: true } }),
    LEASE,
    FIRST,
  );
  expect(messages(first)).toEqual(["The answers are written, but can be changed only until this pane is closed."]);

  await fill({ ...first.session, answers: new Map(first.session.answers).set("tenant-name", "Oak") }, first.host, {});

  expect(textsOf(first.store.save())[0]).toBe("Oak rents from Birch.");
});

it.each([5, 500])("writes a draft of %i marks, and changes it, in at most 12 syncs each", async (count) => {
  const lines = Array.from({ length: count }, (_, i) => `Item ${i} is ⟦value ${i}⟧.`);
  const answers = (text) => Object.fromEntries(lines.map((_, i) => [`value ${i}`, text]));

  const first = await refill(HOSTS.word, doc(...lines), answers("x"));
  const second = await refill(HOSTS.word, first.bytes, answers("y"));

  expect(textsOf(second.bytes).at(-1)).toBe(`Item ${count - 1} is y.`);
  expect(Math.max(first.store.syncs, second.store.syncs)).toBeLessThanOrEqual(12);
});
