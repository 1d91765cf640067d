import { doc, p, bold } from "../support/build";
import { withFolder } from "../support/cli";
import { textsOf } from "../support/inspect";
import { commentsOf } from "../support/redlines";

const { save, read, list, engross } = withFolder();
const REDLINE = "redline a.docx --edits e.json -o out.docx --author Jo";

beforeEach(() => save("a.docx", doc("Pay in 30 days.", "Cure in 30 days.")));

describe("redline", () => {
  it("writes the chosen occurrence and its comment", async () => {
    save("e.json", JSON.stringify([{ find: "30 days", replace: "60 days", occurrence: 2, comment: "Too short" }]));

    expect(await engross(REDLINE)).toMatchObject({ code: 0, error: "" });
    expect([textsOf(read("out.docx"))[1], textsOf(read("out.docx"), "Jo")[1]]).toEqual([
      "Cure in 60 days.",
      "Cure in 30 days.",
    ]);
    expect(commentsOf(read("out.docx"))).toEqual([{ author: "Jo", text: "Too short" }]);
    expect(await engross(REDLINE)).toMatchObject({ code: 2, error: expect.stringContaining("already exists") });
  });

  it.each([
    [
      '[{"find": "Pay", "replace": "Repay"}, {"find": "30", "replace": "5"}]',
      1,
      "occur 2 times (paragraph 1, paragraph 2)",
    ],
    ['[{"find": "rent", "comment": "x"}]', 1, "not in the document"],
    ['[{"find": "Pay"', 2, "e.json: It is not JSON"],
    ['{"find": "Pay"}', 2, "must hold a list"],
    ['[{"find": "Pay"}]', 2, "Edit 1 has neither"],
    ['[{"find": "", "replace": "x"}]', 2, "needs the words"],
    ['[{"find": "Pay", "replace": 5}]', 2, "must have text"],
    ['[{"find": "Pay", "replacement": "x"}]', 2, "has “replacement”"],
    ['[{"find": "Pay", "replace": "x", "occurrence": 0}]', 2, "whole number from 1"],
  ])("writes nothing for %s", async (edits, code, message) => {
    save("e.json", edits);

    expect(await engross(REDLINE)).toMatchObject({ code, error: expect.stringContaining(message) });
    expect(list()).toEqual(["a.docx", "e.json"]);
  });
});

describe("compare", () => {
  it("writes the changes, and exits 1 for a difference that it cannot show", async () => {
    save("b.docx", doc("Pay in 45 days.", "Cure in 30 days."));
    save("c.docx", doc("Pay in 45 days.", p(bold("Cure"), " in 30 days.")));

    expect(await engross("compare a.docx b.docx -o out.docx --author Jo")).toMatchObject({
      code: 0,
      out: "Wrote out.docx\n1 change\n",
    });
    expect(await engross("compare a.docx c.docx -o out.docx --author Jo --force")).toMatchObject({
      code: 1,
      error: expect.stringContaining("Formatting differs in paragraph 2"),
    });
    expect([textsOf(read("out.docx")), textsOf(read("out.docx"), "Jo")]).toEqual([
      textsOf(read("c.docx")),
      textsOf(read("a.docx")),
    ]);
  });

  it.each([
    ["compare a.docx -o out.docx", "Name two files"],
    ["compare a.docx b.docx", "with -o"],
    ["compare a.docx b.docx -o b.docx --force", "is the input"],
  ])("refuses %s", async (line, message) => {
    save("b.docx", doc("Pay"));

    expect(await engross(line)).toMatchObject({ code: 2, error: expect.stringContaining(message) });
  });
});
