import { FileHost } from "../../src/docx/file-host";
import { derive, planUpgrade, saveUpgrade } from "../../src/library/derive";
import { mergeDocuments } from "../../src/library/merge/documents";
import { importLibrary } from "../../src/library/transfer";
import { bold, bookmark, doc, field, item, noteReference, p, row, table } from "../support/build";
import { textsOf } from "../support/inspect";
import { emptyLibrary } from "../support/library";

const PAY = "The Customer shall pay within 30 days.";
const LAW = "English law governs this agreement.";
const END = "Either party may terminate on notice.";
const NEW = "Nobody can assign any rights.";
const OWN = "Data stays inside Europe.";
const days = (count) => PAY.replace("30", count);

async function merged(base, ours, theirs, choices = []) {
  const result = await mergeDocuments({ base: doc(...base), ours: doc(...ours), theirs: doc(...theirs) }, choices);
  return { ...result, texts: textsOf(result.bytes), notices: result.notices.map(({ message }) => message) };
}

describe("changes that do not meet", () => {
  it.each([
    ["rewordings", [days(45), LAW, END], [PAY, LAW, `${END} Fees stay due.`], [days(45), LAW, `${END} Fees stay due.`]],
    ["additions", [OWN, PAY, LAW, END], [PAY, LAW, END, NEW], [OWN, PAY, LAW, END, NEW]],
    ["removals", [LAW, END], [PAY, LAW], [LAW]],
    ["an addition beside a rewording", [days(45), LAW, END], [PAY, NEW, LAW, END], [days(45), NEW, LAW, END]],
    ["the same change", [days(45), NEW, END], [days(45), NEW, END], [days(45), NEW, END]],
  ])("joins %s", async (_, ours, theirs, texts) =>
    expect(await merged([PAY, LAW, END], ours, theirs)).toMatchObject({ texts, conflicts: [], notices: [] }),
  );

  it("joins changes to the cells and rows of one table", async () => {
    const fees = (fee, term, ...more) => [table(row("Fee", fee, term), row("Tax", "None", "Never"), ...more), END];
    const { texts, conflicts } = await merged(
      fees("10", "Monthly"),
      fees("20", "Monthly"),
      fees("10", "Yearly", row("Cap", "99", "Once")),
    );
    expect([texts.join(), conflicts]).toEqual([`Fee,20,Yearly,Tax,None,Never,Cap,99,Once,${END}`, []]);
  });

  it("reaches headers and footnotes", async () => {
    const parts = (pay, header, note) => [pay, p(LAW, noteReference(1)), { header, footnotes: [note] }];
    const { bytes } = await merged(
      parts(PAY, "Edition 1", "See the Act."),
      parts(days(45), "Edition 1", "See the Act."),
      parts(PAY, "Edition 2", "See the new Act."),
    );
    const { stories } = await new FileHost(bytes).read();
    expect(stories.map(({ paragraphs }) => paragraphs[0].text.trim())).toEqual(
      expect.arrayContaining([days(45), "Edition 2", "See the new Act."]),
    );
  });

  it("takes neither a page number nor a renumbered field for an edit", async () => {
    const version = (pay, number, ...clauses) => [
      ...clauses.map((text) => item(0, text)),
      item(0, bookmark("law", LAW)),
      p(pay, " See clause ", field("REF law \\r", number), "."),
      { footer: p("Page ", field("PAGE", String(pay.length + 2 * clauses.length))) },
    ];
    expect(
      await merged(version(PAY, "2", END), version(PAY, "3", OWN, END), version(days(100), "2", END)),
    ).toMatchObject({
      texts: [OWN, END, LAW, `${days(100)} See clause 3.`, expect.stringMatching(/^Page/)],
      changes: [{ place: "paragraph 4" }],
      conflicts: [],
    });
  });

  it("keeps the references of both sides true when each adds a clause", async () => {
    const clauses = (...texts) => texts.map((text) => item(0, text));
    const { texts, notices } = await merged(
      clauses(PAY, LAW, END, "See clause 3."),
      clauses(`${OWN} See clause 3.`, PAY, LAW, END, "See clause 4."),
      clauses(PAY, `${NEW} See clause 4.`, LAW, END, "See clause 4."),
    );
    expect(texts).toEqual([`${OWN} See clause 4.`, PAY, `${NEW} See clause 5.`, LAW, END, "See clause 5."]);
    expect(notices).toHaveLength(3);
  });
});

describe("conflicts", () => {
  const sides = [
    [PAY, LAW],
    [days(45), LAW],
    [PAY.replace("shall", "may"), LAW],
  ];

  it("never joins two changes to one paragraph, and shows all three wordings", async () =>
    expect((await merged(...sides)).conflicts).toEqual([
      { place: "paragraph 1", base: PAY, ours: sides[1][0], theirs: sides[2][0] },
    ]));

  it.each([
    ["ours", [sides[1][0], LAW]],
    ["theirs", [sides[2][0], LAW]],
    ["both", [sides[1][0], sides[2][0], LAW]],
  ])("settles one for %s", async (choice, texts) => expect((await merged(...sides, [choice])).texts).toEqual(texts));

  it.each([
    ["we removed what they changed", [LAW, END], [days(60), LAW, END], "", days(60)],
    ["they removed what we changed", [days(45), LAW, END], [LAW, END], days(45), ""],
    ["both added at one place", [PAY, OWN, LAW, END], [PAY, NEW, LAW, END], OWN, NEW],
    ["we added to a clause that they removed", [PAY, OWN, LAW, END], [END], `${PAY}\n${OWN}\n${LAW}`, ""],
  ])("has one where %s", async (_, ours, theirs, own, other) =>
    expect(await merged([PAY, LAW, END], ours, theirs)).toMatchObject({
      texts: ours,
      conflicts: [{ ours: own, theirs: other }],
    }),
  );
});

describe("what cannot be merged is said", () => {
  it("a paragraph that we moved and they removed", async () => {
    const { notices } = await merged([PAY, LAW, END, OWN], [LAW, END, OWN, PAY], [LAW, END, OWN]);
    expect(notices).toEqual([expect.stringContaining("Both have moved")]);
  });

  it("their formatting", async () =>
    expect((await merged([PAY, LAW], [days(45), LAW], [PAY, p(bold(LAW))])).notices).toEqual([
      expect.stringMatching(/^Not carried over.*Formatting differs in paragraph 2/),
    ]));

  it("their change to a header that we removed", async () =>
    expect((await merged([PAY, { header: "One" }], [PAY], [PAY, { header: "Two" }])).notices).toEqual([
      expect.stringContaining("header or footer, which was not carried over"),
    ]));

  it("our reference to a clause that they removed", async () => {
    const [pay, law, end] = [PAY, LAW, END].map((text) => item(0, text));
    const { notices } = await merged([pay, law, end], [pay, law, end, "See clause 2."], [pay, end]);
    expect(notices).toEqual([expect.stringContaining("points at a clause that is gone")]);
  });
});

describe("in a library", () => {
  let library;
  const add = (name, ...texts) => library.add({ name, kind: "template", bytes: doc(...texts) });
  beforeEach(async () => {
    library = emptyLibrary();
    await library.add({ name: "msa", kind: "template", bytes: doc(PAY, LAW), licence: "CC BY 4.0" });
    await derive(library, "msa", "UK MSA", { jurisdiction: "England", licence: undefined });
  });

  it("upgrades again and again, and does not raise a decided conflict twice", async () => {
    await add("uk-msa", days(45), LAW);
    await add("msa", days(60), LAW);
    await expect(saveUpgrade(library, await planUpgrade(library, "uk-msa"))).rejects.toThrow("Decide each conflict");
    await saveUpgrade(library, await planUpgrade(library, "uk-msa", ["ours"]));
    expect(await planUpgrade(library, "uk-msa")).toBeUndefined();
    await add("msa", days(60), LAW, END);

    expect(await saveUpgrade(library, await planUpgrade(library, "uk-msa"))).toMatchObject({
      version: 4,
      title: "UK MSA",
      licence: "CC BY 4.0",
      parent: { name: "msa", version: 3 },
    });
    expect(textsOf((await library.read("uk-msa")).bytes)).toEqual([days(45), LAW, END]);
  });

  it("gives an unchanged copy the parent's very file", async () => {
    const { entry } = await add("msa", p(bold(PAY)), LAW);
    expect((await saveUpgrade(library, await planUpgrade(library, "uk-msa"))).sha256).toBe(entry.sha256);
  });

  it("says that the parent's licence has changed", async () => {
    await library.add({ name: "msa", kind: "template", bytes: doc(PAY), licence: "Members only" });
    expect((await planUpgrade(library, "uk-msa")).notices).toMatchObject([{ quote: "Members only" }]);
  });

  it("does not bury a version that was added while the upgrade was open", async () => {
    await add("msa", PAY, LAW, END);
    const upgrade = await planUpgrade(library, "uk-msa");
    await add("uk-msa", days(45), LAW);
    await expect(saveUpgrade(library, upgrade)).rejects.toThrow("meanwhile");
  });

  it("finds the parent's version after an import has renumbered it", async () => {
    const { store } = library;
    library = emptyLibrary();
    await add("msa", OWN);
    await importLibrary(library, store);
    await add("msa", PAY, LAW, END);
    expect(await planUpgrade(library, "uk-msa")).toMatchObject({ from: { version: 2 }, changes: [{ is: END }] });
  });

  it("refuses a name that is taken, and a template without a parent", async () => {
    await expect(derive(library, "msa", "uk-msa")).rejects.toThrow("has “uk-msa” already");
    await expect(planUpgrade(library, "msa")).rejects.toThrow("not derived");
  });
});
