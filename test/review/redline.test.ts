import { FileHost } from "../../src/docx/file-host";
import { newClause, writeClause } from "../../src/review/redline/clause";
import { commentOn } from "../../src/review/redline/comment";
import { redline } from "../../src/review/redline/redline";
import { planRequests } from "../../src/review/redline/requests";
import { revisionsIn, revisionsOf } from "../../src/review/redline/revisions";
import { selectedText, selectionOf } from "../../src/review/redline/selection";
import { Finder } from "../../src/word/cases/case";
import {
  bold,
  commented,
  deleted,
  doc,
  field,
  inserted,
  item,
  link,
  noteReference,
  p,
  partOf,
  row,
  run,
  styled,
  table,
  xml,
} from "../support/build";
import { countOf, lookOf, textsOf } from "../support/inspect";
import { seeded } from "../support/random";
import { AUTHOR, commentsOf, expectUndoable, HOSTS, marked } from "../support/redlines";
import { openInWord } from "../support/word";

const TRACKED = { track: true, author: AUTHOR };
const note = { footnotes: ["A note"] };

describe.each(HOSTS)("on %s", (_, open) => {
  async function written(bytes, ...requests) {
    const { host, save } = await open(bytes);
    const snapshot = await host.read();
    const { edits, faults } = planRequests(snapshot, requests);
    expect([...faults, ...(await host.apply(snapshot, edits, TRACKED)).problems]).toEqual([]);
    expectUndoable(bytes, save());
    return save();
  }
  const reworded = (bytes, find, replace) => written(bytes, { find, replace });

  it.each([
    ["Pay within 30 days.", "within 30 days", "within 60 business days", "Pay within [-30-][+60 business+] days."],
    ["A fee of $1,000.00 is due.", "of $1,000.00", "of $2,000.00", "A fee of [-$1,000.00-][+$2,000.00+] is due."],
    ["Within 300 days", "30", "45", "Within [-300-][+450+] days"],
    ["The party’s fee", "party’s", "parties’", "The [-party’s-][+parties’+] fee"],
    [
      "It uses best efforts now.",
      "best efforts",
      "reasonable care",
      "It uses [-best efforts-][+reasonable care+] now.",
    ],
    ["Fees are due.", "Fees are due.", "All Fees are due. Ask", "[+All +]Fees are due.[+ Ask+]"],
    ["It may not assign.", "may not assign", "may assign", "It may [-not -]assign."],
    ["One\vtwo", "One\ntwo", "One\nthree", "One\v[-two-][+three+]"],
    ["甲方应付款", "应付款", "应退款", "甲方应[-付-][+退+]款"],
  ])("changes the fewest whole words of “%s”", async (text, find, replace, shown) => {
    expect(marked(await reworded(doc(text), find, replace))).toEqual([shown]);
  });

  it.each([
    ["A one.\nB two.\nC three.", "A one.\nC four.", ["A one.", "[-B two.¶-]", "C [-three-][+four+].", "End"]],
    ["A one.\nB two.", "A one.\nNew words\nB two.", ["A one.", "[+New words¶+]", "B two.", "C three.", "End"]],
    ["A one.\nB two.", "A one and B two.", ["A one[-.-][+ and +][-¶-]", "B two.", "C three.", "End"]],
    ["one.\nB two.\nC", "single", ["A [-one.-][+single+][-¶-]", "[-B two.¶-]", "[-C-] three.", "End"]],
    ["B two.", "", ["A one.", "[-B two.¶-]", "C three.", "End"]],
    ["End", "End\nMore", ["A one.", "B two.", "C three.", "End[+¶+]", "[+More+]"]],
  ])("makes %j read %j", async (find, replace, shown) => {
    const after = await reworded(doc("A one.", "B two.", "C three.", "End"), find, replace);

    expect(textsOf(after).join("\n")).toBe(
      "A one.\nB two.\nC three.\nEnd".replace(find, replace).replace("\n\n", "\n"),
    );
    expect(marked(after)).toEqual(shown);
  });

  it("keeps formatting, and adds plain words after a bold term", async () => {
    const after = await reworded(
      doc(p("It pays the ", bold("Annual Fees"), " on time.")),
      "Annual Fees on",
      "Monthly Fees and costs on",
    );

    expect([lookOf(after, "Monthly"), lookOf(after, "and costs")]).toEqual(["<w:b/>", ""]);
  });

  it("keeps a note among struck words, and does not write in its look", async () => {
    const raised = xml('<w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:footnoteReference w:id="1"/></w:r>');
    const bytes = doc(p("Pay all", raised, " sums due"), note);

    expect(marked(await reworded(bytes, "all sums", "nothing"))).toEqual(["Pay [-all-][+nothing+]†[- sums-] due"]);
    expect(lookOf(await reworded(bytes, "all sums", "all, and sums"), ", and")).toBe("");
  });

  it("writes outside a cross-reference, and strikes the whole of one that changes", async () => {
    const bytes = doc(p("See ", field("REF a", "clause 5")), "End");

    const added = await new FileHost(await reworded(bytes, "clause 5", "clause 5 and 6")).read();
    const changed = await reworded(bytes, "clause 5", "clause 7");

    expect(added.stories[0].paragraphs[0].fields).toMatchObject([{ from: 4, to: 12 }]);
    expect(marked(changed)[0]).toBe("See [-clause 5-][+clause 7+]");
    expect((await new FileHost(changed).read()).stories[0].paragraphs[0].fields).toEqual([]);
  });

  it("changes words inside somebody’s insertion, and keeps their deletion and comment", async () => {
    const bytes = doc(
      p("Pay ", deleted("Ann", "never "), inserted("Ann", "within ten days"), commented(1, " in full")),
      { comments: ["Why?"] },
    );

    const after = await written(bytes, {
      find: "Pay within ten days in full",
      replace: "Pay within thirty days net in part",
      comment: "Ours",
    });

    expect(marked(after)).toEqual([
      expect.stringMatching(/^«Pay within \[-ten-\]\[\+thirty\+\] days«? \[\+net \+\]in \[-full-\]/),
    ]);
    expect(textsOf(after, "Ann")[0]).toMatch(/^Pay never thirty/);
    expect(commentsOf(after)).toEqual([
      { author: "Jo", text: "Why?" },
      { author: AUTHOR, text: "Ours" },
    ]);
  });

  it("comments over paragraphs, on a struck one, and for a note at its reference", async () => {
    const after = await written(
      doc("One two", "Three four", "Gone", p("Five", noteReference(1)), note),
      { find: "two\nThree", comment: "A <b> & c\nSecond line" },
      { find: "Gone", replace: "", comment: "Not needed" },
      { find: "A note", replace: "The note", comment: "Cite" },
    );

    expect(marked(after)).toEqual(["One «two", "Three» four", "«[-Gone-]»[-¶-]", "Five«†»"]);
    expect(commentsOf(after).map(({ text }) => text)).toEqual(["A <b> & c\nSecond line", "Not needed", "Cite"]);
  });

  it.each(Array.from({ length: 25 }, (_, i) => i + 1))("reads as asked after random rewording %i", async (seed) => {
    const { below, pick, chance } = seeded(seed);
    const words = (count) =>
      Array.from({ length: count }, () => pick(["the", "fee", "is", "due,", "$1,000.00", "(a)", "Party’s"])).join(" ");
    const piece = () =>
      pick([run, bold, link, (text) => inserted("Ann", text), (text) => xml(deleted("Ann", "was ") + run(text))])(
        `${words(1 + below(3))} `,
      );
    const bytes = doc(...Array.from({ length: 3 }, () => p(piece(), piece(), piece(), "end.")), "Last");
    const { host, save } = await open(bytes);
    const snapshot = await host.read();
    const [first, , third] = snapshot.stories[0].paragraphs;
    const selection = { start: { paragraph: first.id, at: 0 }, end: { paragraph: third.id, at: third.text.length } };
    const wanted = selectedText(snapshot, selection)
      .split("\n")
      .flatMap((line) => (chance(0.15) ? [] : chance(0.15) ? [line, words(4)] : [line]))
      .map((line) => line.replace(/\S+/g, (word) => (chance(0.8) ? word : words(1 + below(2)))));

    const { problems } = await host.apply(snapshot, redline(snapshot, selection, wanted.join("\n")), TRACKED);

    expect([problems, textsOf(save())]).toEqual([[], [...wanted, "Last"]]);
    expectUndoable(bytes, save());
  });

  describe("a new clause", () => {
    async function added(bytes, after, clause) {
      const { host, save } = await open(bytes);
      const snapshot = await host.read();
      const outcome = await writeClause(host, snapshot, new Finder(snapshot).paragraph(after).id, clause, {
        author: AUTHOR,
      });
      expect(outcome.problems).toEqual([]);
      expectUndoable(bytes, save());
      const lines = outcome.snapshot.stories[0].paragraphs.map(({ number, text }) =>
        number ? `${number} ${text}` : text,
      );
      return {
        lines,
        at: new Finder(outcome.snapshot),
        notices: outcome.notices.map(({ message }) => message),
        bytes: save(),
      };
    }
    const audit = { heading: "Audit", text: "We may inspect." };

    it("takes a run-in heading’s look and the next number, and a comment", async () => {
      const clauses = ["Term", "Law"].map((title) => item(0, bold(`${title}.`), " It is as the parties agree."));
      const { lines, at, bytes, notices } = await added(doc(...clauses), "Term", { ...audit, comment: "New" });

      expect(lines.slice(1)).toEqual(["2. Audit. We may inspect.", "3. Law. It is as the parties agree."]);
      expect([at.look("Audit").bold, Boolean(at.look("We may").bold)]).toEqual([true, false]);
      expect(marked(bytes)[1]).toBe("«[+Audit. We may inspect.+]»[+¶+]");
      expect(notices).toEqual([expect.stringContaining("References to them were not changed")]);
    });

    it("is a heading and a body where its neighbours are", async () => {
      const bytes = doc(
        item(0, bold("FEES")),
        item(1, "It pays:"),
        item(2, "rent."),
        item(0, bold("LAW")),
        item(1, "Ours."),
      );

      expect((await added(bytes, "rent", audit)).lines.slice(3, 6)).toEqual([
        "2. AUDIT",
        "2.1 We may inspect.",
        "3. LAW",
      ]);
    });

    it("follows the subclauses of the clause before it, and stays ahead of the signatures", async () => {
      const clause = (title) => [item(0, bold(title)), item(1, `${title} apply:`), item(2, "first;"), item(2, "last.")];
      const bytes = doc(...clause("Fees"), ...clause("Laws"), "Signed for us by its director.");

      const between = await added(bytes, "Fees apply", { text: "More.", comment: "New" });
      const atEnd = await added(bytes, "Laws apply", audit);

      expect(between.lines.slice(3, 6)).toEqual(["(b) last.", "1.2 More.", "2. Laws"]);
      expect(marked(between.bytes)[4]).toBe("«[+More.+]»[+¶+]");
      expect(atEnd.lines.slice(7, 10)).toEqual(["(b) last.", "3. Audit", "3.1 We may inspect."]);
    });

    it("counts typed numbers on, and says what it did not renumber", async () => {
      const bytes = doc(p(bold("7.\tFees")), "7.1\tIt pays.", "7.2\tOn time.", p(bold("8.\tLaw")));

      const whole = await added(bytes, "On time", { ...audit, text: "One.\nTwo." });
      const part = await added(bytes, "On time", { text: "In euros." });

      expect(whole.lines.slice(3, 6)).toEqual(["8.\tAudit", "8.1\tOne.", "8.2\tTwo."]);
      expect(whole.notices).toEqual([expect.stringContaining("were not renumbered")]);
      expect([part.lines[3], part.notices]).toEqual(["7.3\tIn euros.", []]);
    });

    it.each(["1.5 times the fee is then due.", "J. Smith must be told.", "§ 805 Inventions belong to their makers."])(
      "does not count on from the opening of “%s”",
      async (words) => {
        const bytes = doc("We agree as follows.", words, "That is all.");

        expect((await added(bytes, words, { text: "More." })).lines.slice(1, 3)).toEqual([words, "More."]);
      },
    );

    it("follows the whole of a clause in which a sentence opens like a number", async () => {
      const bytes = doc("7.1\tIt pays.", "1.5 times the fee is due if it is late.", "7.2\tIt waits.");

      expect((await added(bytes, "It pays", { text: "More." })).lines.slice(1, 3)).toEqual([
        "1.5 times the fee is due if it is late.",
        "7.2\tMore.",
      ]);
    });

    it.each([
      [["(h) it pays;", "(i) it waits."], "(j) Last."],
      [["(h) it pays:", "(iii) rent;", "(iv) it waits."], "(v) Last."],
    ])("follows %j at the end of a cell", async (items, expected) => {
      const bytes = doc(table(row(xml(`<w:tc>${items.map((text) => p(text)).join("")}</w:tc>`))), "End");

      expect((await added(bytes, "it waits", { text: "Last." })).lines.at(-2)).toBe(expected);
    });
  });
});

describe("a comment", () => {
  const plan = async (host) => {
    const snapshot = await host.read();
    const selection = selectionOf(new Finder(snapshot).span("ten"));
    return [snapshot, [...redline(snapshot, selection, "five"), commentOn(snapshot, selection, "Too long")]];
  };

  it("has an author, initials and a date, and leaves other comments’ parts alone", async () => {
    const extended = '<x:commentsEx xmlns:x="http://schemas.microsoft.com/office/word/2012/wordml"/>';
    const host = new FileHost(
      doc(p(commented(1, "In"), " ten"), { comments: ["Hm"], files: { "word/commentsExtended.xml": extended } }),
    );

    await host.apply(...(await plan(host)), { track: true, author: "Zoë O’Neil <& Co>" });

    expect(partOf(host.save(), "word/comments.xml")).toMatch(
      /w:id="2" w:author="Zoë O’Neil &lt;&amp; Co&gt;" w:date="\d{4}-.{15}" w:initials="ZOC"/,
    );
    expect(partOf(host.save(), "word/commentsExtended.xml")).toBe(extended);
  });

  it.each([
    [{ quirks: { commentsNotAllowed: true } }, "Word refused it", false],
    [{ wordApi: 1.3 }, "lets no add-in write a comment", true],
  ])("comes back with its text if Word will not take it (%j)", async (options, reason, tracking) => {
    const { word, host } = await openInWord(
      doc("In ten days", { settings: tracking ? "<w:trackRevisions/>" : "" }),
      options,
    );

    const { problems, written } = await host.apply(...(await plan(host)), TRACKED);

    expect(problems).toMatchObject([{ message: expect.stringContaining(reason), comment: { text: "Too long" } }]);
    expect([marked(word.save()), written.length, word.editor.tracking]).toEqual([
      ["In [-ten-][+five+] days"],
      1,
      tracking,
    ]);
  });

  it("is allowed where only comments are", async () => {
    const host = new FileHost(
      doc("In ten", { settings: '<w:documentProtection w:edit="comments" w:enforcement="1"/>' }),
    );
    const [snapshot, edits] = await plan(host);

    await expect(host.apply(snapshot, edits, TRACKED)).rejects.toThrow("protected");
    await host.apply(snapshot, edits.slice(1), TRACKED);
    expect(countOf(host.save(), "commentReference")).toBe(1);
  });
});

it("says why a request cannot be placed", async () => {
  const snapshot = await new FileHost(doc("Pay the fee and the tax now.", { header: "Draft" })).read();

  const { faults } = planRequests(snapshot, [
    { find: "the fee", replace: "a fee" },
    { find: "Pay the", replace: "Pay no" },
    { find: "the", replace: "a" },
    { find: "the", replace: "a", occurrence: 3 },
    { find: "rent", replace: "a" },
    { find: "Draft", comment: "No" },
    { find: "tax", replace: "tax\nNew" },
  ]);

  const causes = [
    "same words as edit 1",
    "occur 2 times",
    "no occurrence 3",
    "not in the document",
    "no comment in a header",
    "middle",
  ];
  expect(faults).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  expect(() => newClause(snapshot, snapshot.stories[0].paragraphs[0].id, { text: " " })).toThrow("is empty");
});

it("tells who inserted and deleted what, whole paragraphs too", async () => {
  const gone = styled('<w:rPr><w:del w:id="9" w:author="Bo"/></w:rPr>', deleted("Bo", "No cap."));
  const snapshot = await new FileHost(
    doc(p("In ", deleted("Ann", "ten"), inserted("Ann", "five"), " days"), gone, "End"),
  ).read();
  const at = new Finder(snapshot);

  const revisions = revisionsOf(snapshot);

  expect(revisions.map(({ kind, author, text }) => [kind, author, text])).toEqual([
    ["deletion", "Ann", "ten"],
    ["insertion", "Ann", "five"],
    ["deletion", "Bo", "No cap."],
  ]);
  expect(["five", "days", "End"].map((words) => revisionsIn(revisions, at.span(words)).length)).toEqual([2, 0, 1]);
});
