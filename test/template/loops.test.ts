import { FileHost, openCopy } from "../../src/docx/file-host";
import { withAnswer } from "../../src/template/corrections";
import { fill, startSession } from "../../src/template/session";
import {
  bold,
  bookmark,
  cell,
  commented,
  control,
  doc,
  item,
  itemOf,
  link,
  noteReference,
  p,
  row,
  styled,
  table,
  xml,
} from "../support/build";
import { evaluationOf, expectFill, scanOf } from "../support/fill";
import { countOf, lookOf, textsOf } from "../support/inspect";

const looped = (...body) => ["{%p for x in l %}", ...body, "{%p endfor %}", "End"];
const numbersOf = async (bytes) =>
  (await new FileHost(bytes).read()).stories[0].paragraphs.flatMap(({ number }) => number ?? []);

it("repeats words in their own formatting", async () => {
  const { file, word } = await expectFill(
    p("To {% for x in l %}", bold("{{ x }}"), "; {% endfor %}all"),
    { l: ["A", "B", "C"] },
    "To A; B; C; all",
  );

  for (const bytes of [file, word])
    expect(["B", "; C", "C"].map((words) => lookOf(bytes, words))).toEqual(["<w:b/>", "", "<w:b/>"]);
});

it("nests loops of paragraphs, rows and words", async () => {
  const rows = table(
    row("{%tr for y in x.ys %}"),
    row(cell(p(bold("{{ x.n }}"), "{{ y }}"), "{% for z in [1, 2] %}{{ z }}{% endfor %}")),
    row("{%tr endfor %}"),
  );

  await expectFill(
    looped("{{ x.n }}:", rows, "-"),
    {
      l: [
        { n: "A", ys: ["p", "q"] },
        { n: "B", ys: ["r", "s"] },
      ],
    },
    ["A:", "Ap", "12", "Aq", "12", "-", "B:", "Br", "12", "Bs", "12", "-", "End"],
  );
});

it("fills a lawyer's marks inside a loop in every copy", async () => {
  await expectFill(
    looped("{{ x }} pays [Fee Amount] [in full]. [Note: usual]"),
    { l: ["A", "B"], "fee amount": 5, "in full": false },
    ["A pays 5.", "B pays 5.", "End"],
  );
});

it("gives each copy fresh ids, its own footnote, and the comment only to the first", async () => {
  const drawing = xml(
    '<w:r><w:drawing><wp:docPr xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" id="1" name="a"/></w:drawing></w:r>',
  );
  const body = xml(
    String(
      p(bookmark("here", link("{{ x }}")), control("", "c"), commented(1, "d"), drawing, noteReference(1)),
    ).replace("<w:p>", '<w:p w14:paraId="1A2B3C4D">'),
  );
  const template = doc(...looped(body), { footnotes: ["See {{a}}"], comments: ["Why?"] });

  const { file } = await expectFill(template, { l: [1, 2, 3], a: "z" }, [
    "1cd†",
    "2cd†",
    "3cd†",
    "End",
    "See z",
    "See z",
    "See z",
  ]);

  expect(
    ["bookmarkStart", "hyperlink", "sdt", "drawing", "commentReference"].map((name) => countOf(file, name)),
  ).toEqual([3, 3, 3, 3, 1]);
});

it("restarts a list that lies wholly inside the repeat, and lets clause numbers run on", async () => {
  const template = [item(0, "First"), ...looped(item(0, "{{ x }}"), itemOf(2, 0, "a"), itemOf(2, 0, "b"))];

  const { file, word } = await expectFill(template, { l: ["A", "B", "C"] }, [
    "First",
    "A",
    "a",
    "b",
    "B",
    "a",
    "b",
    "C",
    "a",
    "b",
    "End",
  ]);

  for (const bytes of [file, word])
    expect(await numbersOf(bytes)).toEqual(["1.", "2.", "1)", "2)", "3.", "1)", "2)", "4.", "1)", "2)"]);
});

it("counts on where each copy is the next item", async () => {
  expect(
    await numbersOf((await expectFill(looped(itemOf(2, 0, "{{ x }}")), { l: [7, 8] }, ["7", "8", "End"])).file),
  ).toEqual(["1)", "2)"]);
});

it("does not copy a section break", async () => {
  expect(
    countOf(
      (await expectFill(looped(styled("<w:sectPr/>", "{{ x }}")), { l: [1, 2] }, ["1", "2", "End"])).file,
      "sectPr",
    ),
  ).toBe(2);
});

it("names the item that lacks a field", async () => {
  const { unanswered, gaps } = evaluationOf(await scanOf(looped("{{ x.name }}")), { l: [{ name: "A" }, {}] });

  expect([unanswered.map(({ id }) => id), [...gaps.values()]]).toEqual([["l"], ["Item 2 has no “name”."]]);
});

it("refuses loops beyond the stated limit", async () => {
  const template = await scanOf(
    "{% for a in l %}{% for b in l %}{% for c in l %}x{% endfor %}{% endfor %}{% endfor %}",
  );

  expect(() => evaluationOf(template, { l: Array(100).fill(1) })).toThrow("more than 200,000 times");
});

it("leaves undecided conditions and loops for a later fill in the pane", async () => {
  const host = new FileHost(doc("{{a}} ⟦pets: with @pet⟧ {% for x in l %}{{ x.n }}{% endfor %}"));
  const answer = (session, answers) =>
    Object.entries(answers).reduce(
      (each, [id, given]) =>
        withAnswer(
          each,
          each.template.questions.find((question) => question.id === id),
          given,
        ),
      session,
    );

  const first = await fill(answer(await startSession(host, openCopy), { a: "A", l: [{}] }), host, {});
  expect(textsOf(host.save())).toEqual(["A pets: with @pet {% for x in l %}{{ x.n }}{% endfor %}"]);

  await fill(answer(first.session, { pets: true, pet: "Rex", l: [{ n: 1 }, { n: 2 }] }), host, {});
  expect(textsOf(host.save())).toEqual(["A with Rex 12"]);
});
