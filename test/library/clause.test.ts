import { readFileSync } from "node:fs";
import { FileHost, openCopy } from "../../src/docx/file-host";
import { openClause } from "../../src/library/clause/file";
import { insertClause } from "../../src/library/clause/insert";
import { clauseAt } from "../../src/library/clause/place";
import { saveClause } from "../../src/library/clause/save";
import { Vocabulary } from "../../src/library/clause/terms";
import { fill, refresh, startSession, undo } from "../../src/template/session";
import {
  bold,
  commented,
  control,
  deleted,
  doc,
  field,
  inserted,
  italic,
  item,
  itemOf,
  noteReference,
  p,
  partOf,
  row,
  run,
  styled,
  table,
  underlined,
  xml,
} from "../support/build";
import { numbered, paragraphWith, saved } from "../support/clauses";
import { HOSTS as DRAFT_HOSTS, refill } from "../support/drafts";
import { everythingIn, lookOf, structuralFaults } from "../support/inspect";
import { AUTHOR, expectUndoable, HOSTS } from "../support/redlines";

const SOURCE = doc(
  p("Acme Inc (“Vendor”) and Zed LLC (“Customer”) agree. “Fees” means the secret price."),
  p("7.\t", bold("AUDIT")),
  p(
    "7.1\t",
    underlined("Records"),
    ". Vendor shall keep ",
    italic("accurate"),
    " records of the Fees, subject to Section 12.3:",
  ),
  p("(a)\tfor [number] years; and"),
  p("(b)\tin English."),
  p("7.2\t", underlined("Access"), ". Customer may inspect what Section 7.1(a) covers."),
  p("8.\t", bold("TERM")),
  p("8.1\tThis lasts a year."),
);
const AUTOMATIC = doc(
  p("Ash Ltd (the “Supplier”) and Birch plc (the “Buyer”) agree. The “Charges” means the price."),
  item(0, bold("Services")),
  item(1, bold("Scope."), " The Supplier shall serve the Buyer, who may end this under clause 2.1:"),
  item(2, "with care; and"),
  item(2, "on time."),
  item(0, bold("Ending")),
  item(1, bold("Notice."), " The Buyer may give notice to the Supplier."),
  p("Signed by the parties"),
);
const TYPED = doc(
  p("1.\t", bold("SERVICES")),
  p("1.1\tWe serve, until notice under Section 2.1(a), as Section 2 of the Act allows."),
  p(""),
  p("2.\t", bold("ENDING")),
  p("2.1\tNotice must be:"),
  p("(a)\tin writing."),
);

/** Inserts a clause after the one that has `words`. */
async function put(open, target, clause, words, { level = undefined, replaces = false, ...options } = {}) {
  const { host, save } = await open(target);
  const snapshot = await host.read();
  const { id } = paragraphWith(snapshot, words);
  const place = replaces ? { replace: clauseAt(snapshot, id) } : { after: id, level };
  const result = await insertClause(host, (await clause).bytes, place, { author: AUTHOR, ...options });
  expect([result.wrote, result.problems, structuralFaults(save())]).toEqual([true, [], []]);
  return { ...result, lines: numbered(result.snapshot), bytes: save() };
}
const inFile = (...rest) => put(HOSTS[0][1], ...rest);
const linesOf = async (clause) => numbered(await new FileHost((await clause).bytes).read()).filter(Boolean);

describe("saving a clause", () => {
  it("takes the clause at the cursor, and names it by its heading", async () => {
    const clause = await saved(SOURCE, "AUDIT");
    expect([clause.title, clause.notices, structuralFaults(clause.bytes)]).toEqual(["AUDIT", [], []]);
    expect((await linesOf(clause)).map((line) => line.split("\t")[0])).toEqual(["7", "7.1", "7.1(a)", "7.1(b)", "7.2"]);
  });

  it.each([
    "Clause 10.5.2 to 10.5.7 applies.",
    "Section 4 (Fees) survives.",
    "Article IV of the Charter applies.",
    "1.5 times the Fees are then due.",
    "2.25 % is then due.",
    "J. Smith must be told.",
    "§ 805 Inventions belong to their makers.",
  ])("takes the opening of “%s” for words, not for a number", async (words) => {
    const clause = await saved(
      doc(p("7.\t", bold("ENDING")), "7.1 the Buyer may end this.", words, "8.\tTERM"),
      "ENDING",
    );

    const { lines } = await inFile(AUTOMATIC, clause, "with care");

    expect(lines.slice(5, 8)).toEqual(["2. Ending", "2.1 the Buyer may end this.", words]);
  });

  it("keeps nothing else of the document, and says what it leaves out", async () => {
    const words = p(
      "We ",
      deleted("Zqx", "Zqx struck"),
      inserted("Zqx", "do "),
      commented(1, "pay"),
      noteReference(1),
      run(" Zqx", "<w:vanish/>"),
      ".",
    );
    const host = new FileHost(
      doc("Zqx before", words, "Zqx after", { header: "Zqx", footnotes: ["Zqx"], comments: ["Zqx"] }),
    );
    await host.store("draft", "Zqx");
    const clause = await saved(host.save(), "pay");

    expect(everythingIn(clause.bytes)).not.toContain("Zqx");
    expect(await linesOf(clause)).toEqual(["We do pay."]);
    expect(clause.notices.map(({ message }) => message.split(" ")[0])).toEqual(["Footnotes", "Hidden", "The"]);
  });

  it("takes only the selected words of a paragraph", async () => {
    const host = new FileHost(doc(item(1, "Secret start. We pay <1> & 2. Secret end.")));
    const paragraph = (await host.read()).stories[0].paragraphs[0].id;
    const clause = saveClause(host, { start: { paragraph, at: 14 }, end: { paragraph, at: 29 } });
    expect(await linesOf(clause)).toEqual(["We pay <1> & 2."]);
  });

  it("keeps empty controls and merge fields as blanks", async () => {
    const prompt = control('<w:alias w:val="Start date"/><w:showingPlcHdr/>', "Click here");
    const clause = saved(doc(p("From ", prompt, ", ", field("MERGEFIELD Client", "«Client»"), " pays.")), "From");
    expect(await linesOf(clause)).toEqual(["From [Start date], [Client] pays."]);
  });

  it("refuses an empty place, and a table with merged cells", async () => {
    await expect(saved(doc(""), "")).rejects.toThrow("There is no text here.");
    const wide = xml('<w:tc><w:tcPr><w:gridSpan w:val="2"/></w:tcPr><w:p><w:r><w:t>Both</w:t></w:r></w:p></w:tc>');
    const merged = doc("Rates:", table(row(wide), row("Day", "100")), "End");
    await expect(saved(merged, "Rates", "End")).rejects.toThrow("a table with merged cells");
  });
});

describe.each(HOSTS)("inserting a clause in %s", (_, open) => {
  it("gives it the document's automatic numbers and looks, and keeps references true", async () => {
    const { lines, bytes, outside, notices } = await put(open, AUTOMATIC, saved(SOURCE, "AUDIT"), "with care");

    expect(lines.slice(2, -2)).toEqual([
      "1.1 Scope. The Supplier shall serve the Buyer, who may end this under clause 3.1:",
      "(a) with care; and",
      "(b) on time.",
      "2. Audit",
      "2.1 Records. Vendor shall keep accurate records of the Fees, subject to Section 12.3:",
      "(a) for [number] years; and",
      "(b) in English.",
      "2.2 Access. Customer may inspect what Section 2.1(a) covers.",
      "3. Ending",
    ]);
    expect([lookOf(bytes, "Records."), lookOf(bytes, "accurate")]).toEqual([
      lookOf(bytes, "Scope."),
      lookOf(SOURCE, "accurate"),
    ]);
    expect([outside, notices.map(({ message }) => message)]).toEqual([
      ["Section 12.3"],
      ["The reference “2.1” in clause 1.1 is now “3.1”."],
    ]);
  });

  it("types its numbers where the document does, and those of later clauses again", async () => {
    const { lines, bytes } = await put(open, TYPED, saved(SOURCE, "AUDIT"), "We serve", { track: true });

    expect(lines.map((line) => line.slice(0, 14))).toEqual([
      ...[
        "1.\tSERVICES",
        "1.1\tWe serve, ",
        "",
        "2.\tAUDIT",
        "2.1\tRecords. V",
        "(a)\tfor [numbe",
        "(b)\tin English",
        "2.2\tAccess. Cu",
      ],
      ...["", "3.\tENDING", "3.1\tNotice mus", "(a)\tin writing"],
    ]);
    expect(lines[1]).toContain("under Section 3.1(a), as Section 2 of the Act");
    expectUndoable(TYPED, bytes);
  });

  it.each([false, true])("replaces a clause (tracked: %s)", async (track) => {
    const { lines, bytes } = await put(open, AUTOMATIC, saved(SOURCE, "Access"), "Scope", { replaces: true, track });
    expect(lines.slice(1, 4)).toEqual([
      "1. Services",
      "1.1 Access. Customer may inspect what Section 7.1(a) covers.",
      "2. Ending",
    ]);
    if (track) expectUndoable(AUTOMATIC, bytes);
  });

  it("keeps a table", async () => {
    const rates = doc(
      item(1, bold("Rates."), " These apply:"),
      table(row("Day", "100"), row("Night", "200")),
      item(1, "Next."),
    );
    const { snapshot, bytes } = await put(open, AUTOMATIC, saved(rates, "Rates"), "Scope", { track: true });
    const cells = snapshot.stories[0].paragraphs.flatMap(({ cell, text }) =>
      cell ? `${cell.rowIndex}${cell.column} ${text}` : [],
    );
    expect(cells).toEqual(["00 Day", "01 100", "10 Night", "11 200"]);
    expectUndoable(AUTOMATIC, bytes);
  });

  it("starts a list that the clause above does not restart, and moves no other number", async () => {
    const target = doc(
      item(0, bold("One."), " We do:"),
      itemOf(2, 0, "this;"),
      item(0, bold("Two."), " And:"),
      itemOf(2, 0, "that."),
    );
    const { lines } = await put(open, target, saved(SOURCE, "Records"), "One");
    expect(lines.map((line) => line.split(" ")[0])).toEqual(["1.", "1)", "2.", "1)", "2)", "3.", "2)"]);
  });
});

describe("the place", () => {
  it("is at the level that the user picks", async () => {
    const { lines } = await inFile(AUTOMATIC, saved(SOURCE, "Access"), "with care", { level: 0 });
    expect(lines.slice(5, 8)).toEqual([
      "2. Access",
      "2.1 Customer may inspect what Section 7.1(a) covers.",
      "3. Ending",
    ]);
  });

  it("is ahead of the signatures, and of a condition that opens the next clause", async () => {
    const clause = saved(SOURCE, "Access");
    expect((await inFile(AUTOMATIC, clause, "Notice")).lines.at(-2)).toMatch(/^2\.2 Access/);
    const target = doc(item(0, bold("One."), " We do."), "{% if two %}", item(0, bold("Two."), " And."), "{% endif %}");
    expect((await inFile(target, clause, "One")).lines[1]).toMatch(/^2\. Access/);
  });

  it("may be in a document without lists or text", async () => {
    const { lines } = await inFile(doc("", { numbering: undefined }), saved(SOURCE, "Records"), "");
    expect(lines.map((line) => line.slice(0, 8))).toEqual(["Records.", "(a) for ", "(b) in E", ""]);
  });

  it("gets a title with a hidden mark where the document has those", async () => {
    const hidden =
      '<w:numPr><w:ilvl w:val="0"/><w:numId w:val="1"/></w:numPr><w:rPr><w:vanish/><w:specVanish/></w:rPr>';
    const target = doc(styled(hidden, underlined("Scope")), ". We serve all who come.", "Signed");
    const { lines, snapshot } = await inFile(target, saved(SOURCE, "Access"), "Scope");
    expect([lines[2], lines[3].slice(0, 10), paragraphWith(snapshot, "Access").mark]).toEqual([
      "2. Access",
      ". Customer",
      "hidden",
    ]);
  });

  it("is written as a tracked change if the file tracks changes", async () => {
    const target = doc(item(0, "We do."), { settings: "<w:trackRevisions/>" });
    expectUndoable(target, (await inFile(target, saved(SOURCE, "Access"), "We do")).bytes);
  });
});

describe("defined terms", () => {
  it("are proposed, and changed only when asked", async () => {
    const { terms, lines } = await inFile(AUTOMATIC, saved(SOURCE, "AUDIT"), "Scope");
    expect(terms.map(({ term, status, proposed }) => `${term} ${status} ${proposed}`)).toEqual([
      "Vendor undefined Supplier",
      "Fees undefined Charges",
      "Customer undefined Buyer",
    ]);
    expect(lines.join()).toContain("Vendor shall keep");
  });

  it.each([
    [
      "Vendor pays, and notice to Vendor binds Vendor’s staff.",
      "Vendor=Supplier",
      "The Supplier pays, and notice to the Supplier binds the Supplier’s staff.",
    ],
    [
      "It binds a Vendor and all Vendors. THE VENDOR PAYS.",
      "Vendor=Agent",
      "It binds an Agent and all Agents. THE AGENT PAYS.",
    ],
    ["It pays the Fees for a Fee.", "Fees=Charges", "It pays the Charges for a Charge."],
    ["It pays the Fees.", "Fees=Compensation", "It pays the Compensation."],
    [
      "Vendor Systems of [Vendor Name] are the Prime Vendor’s.",
      "Vendor=Supplier",
      "Vendor Systems of [Vendor Name] are the Prime Vendor’s.",
    ],
    ["No vendor is the Vendor.", "Vendor=A$&<b>", "No vendor is the A$&<b>."],
  ])("fit the sentence: %s", async (text, swap, wanted) => {
    const terms = new Map([swap.split("=")]);
    const { lines } = await inFile(AUTOMATIC, { bytes: doc(text) }, "Signed", { terms });
    expect(lines.at(-1)).toBe(wanted);
  });

  it("leave out the clause's own, and never give two things one name", async () => {
    const vocabulary = new Vocabulary(await new FileHost(AUTOMATIC).read());
    const clause = openClause(
      doc("The Vendor pays each Contractor a sum (the “Bonus”), and the Bonus is part of the Charges."),
    );
    expect(vocabulary.termsIn(clause)).toEqual([
      { term: "Vendor", status: "undefined" },
      { term: "Contractor", status: "undefined" },
      { term: "Charges", status: "defined" },
    ]);
  });
});

describe.each(Object.entries(DRAFT_HOSTS))("a clause in a draft (%s)", (_, open) => {
  const TEMPLATE = doc(
    item(0, bold("Parties."), " We serve [Client Name], subject to clause 2."),
    item(0, bold("Price."), " It is [Price]."),
    "Signed",
  );
  const CLAUSE = doc(p("4.\t", bold("Audit."), " [Client Name] may inspect in [City]."));
  const answering = (session, label, answer) => ({
    ...session,
    answers: new Map(session.answers).set(
      session.template.questions.find((each) => each.label.toLowerCase().includes(label.toLowerCase())).id,
      answer,
    ),
  });

  it("takes the answers given, adds its blanks to the questions, and keeps the user's own words", async () => {
    const draft = await refill(open, TEMPLATE, { "Client Name": "Ash", Price: "$5" });
    const typed = new FileHost(draft.bytes);
    const last = paragraphWith(await typed.read(), "Signed");
    await typed.apply(await typed.read(), [
      { kind: "replace", span: { paragraph: last.id, from: 0, to: 6 }, expect: "Signed", text: "Signed today" },
    ]);
    const { host, store } = await open(typed.save());
    const before = answering(await startSession(host, openCopy), "Price", "$6");

    const { update, problems, snapshot } = await insertClause(host, CLAUSE, {
      after: paragraphWith(await host.read(), "Parties").id,
    });
    expect([problems, numbered(snapshot).slice(0, 2)]).toEqual([
      [],
      ["1. Parties. We serve Ash, subject to clause 3.", "2. Audit. Ash may inspect in [City]."],
    ]);

    const filled = await fill(answering((await refresh(update(before), host)).session, "City", "Leeds"), host, {});
    expect([filled.problems, numbered(await host.read()).slice(1)]).toEqual([
      [],
      ["2. Audit. Ash may inspect in Leeds.", "3. Price. It is $6.", "Signed today"],
    ]);
    const again = await refill(open, store.save(), { "Client Name": "Birch" });
    expect(numbered(await again.host.read())[1]).toBe("2. Audit. Birch may inspect in Leeds.");
  });

  it("stays when the fill is undone", async () => {
    const { host } = await refill(open, TEMPLATE, { "Client Name": "Ash" });
    await insertClause(host, CLAUSE, { after: paragraphWith(await host.read(), "Parties").id });
    const { problems } = await undo(await startSession(host, openCopy), host, {});
    expect([problems, numbered(await host.read())[1]]).toEqual([[], "2. Audit. [Client Name] may inspect in [City]."]);
  });
});

describe("a clause of format 1", () => {
  const bytes = readFileSync("test/formats/clause-1.docx");

  it("opens as it was saved", async () => {
    expect(openClause(bytes)).toEqual(openClause((await saved(SOURCE, "AUDIT")).bytes));
  });

  it("is refused if a later release wrote it", () => {
    const settings = partOf(bytes, "word/settings.xml").replace(
      /.*(<w:docVars>.*w:val=")1(".*<\/w:docVars>).*/,
      (_, start, end) => `${start}2${end}`,
    );
    expect(() => openClause(doc("Text", { settings }))).toThrow("saved by a later Engross");
  });
});
