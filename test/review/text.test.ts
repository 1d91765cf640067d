import { locate } from "../../src/document/snapshot";
import { passage, readContract, spansOf } from "../../src/review/contract";
import { fromHtml } from "../../src/review/text/html";
import { fromMarkdown } from "../../src/review/text/markdown";
import { extentIn } from "../../src/review/text/sentences";
import { fromSnapshot } from "../../src/review/text/source";
import { bold, deleted, inserted, item, noteReference, p } from "../support/build";
import { plain, SERVICES, snapshotOf, word } from "./contracts";

const texts = ({ sentences }) => sentences.map(({ text }) => text);
const outline = (contract) =>
  contract.outline.map(({ kind, number, heading, depth }) =>
    [">".repeat(depth), kind === "signatures" ? kind : number, heading].filter(Boolean).join(" "),
  );

describe("sentences", () => {
  it("does not end one at an abbreviation or an initial", () => {
    expect(
      texts(plain("Ash, Inc. (“Ash”) pays Mr. J. Marsh in the U.S. Dollar. It pays Birch Ltd. The rest is due.")),
    ).toEqual(['Ash, Inc. ("Ash") pays Mr. J. Marsh in the U.S. Dollar.', "It pays Birch Ltd.", "The rest is due."]);
  });

  it("reads on over wrapped lines and a page number", () => {
    const contract = plain(
      "The Supplier shall keep the premises in good repair at all times and\nshall not",
      "- 4 -",
      "sublet them.",
    );
    expect(contract.sentences).toHaveLength(1);
    expect(passage(contract, contract.sentences[0]).quote).toBe(contract.text);
  });

  it("gives a list's items the words that lead into it", () => {
    const { sentences } = plain(
      "The Buyer shall not:",
      "(a) resell the goods; or",
      "(b) export them.",
      "The Seller shall deliver.",
    );
    expect(sentences.map(({ lead }) => lead?.text)).toEqual([
      undefined,
      "The Buyer shall not:",
      "The Buyer shall not:",
      undefined,
    ]);
  });

  it("leads back from tidied text to the document's own characters", () => {
    const contract = plain("The  “Fee”\u00a0is pay\u00adable   within\tten days.");
    const [sentence] = contract.sentences;
    const quoteOf = (words) => {
      const at = sentence.text.indexOf(words);
      return passage(contract, extentIn(contract, sentence, at, at + words.length)).quote;
    };
    expect(['"Fee" is', "payable", "within ten"].map(quoteOf)).toEqual([
      "“Fee”\u00a0is",
      "pay\u00adable",
      "within\tten",
    ]);
  });
});

describe("the outline", () => {
  it("has typed numbers, schedules and the signature block, in text and in Word alike", async () => {
    const lines = outline(plain(...SERVICES));
    expect(lines.slice(1, 5)).toEqual(["1 Services", "> 1.1", "2 Payment", "> 2.1"]);
    expect(lines.slice(-3)).toEqual(["signatures", "Schedule 1 Scope", "> 1"]);
    expect(outline(await word(...SERVICES))).toEqual(lines);
  });

  it("has automatic numbers and run-in headings", async () => {
    const contract = await word(
      item(0, "Fees"),
      item(1, "Late Payment. Interest runs on:"),
      item(2, "fees; and"),
      item(2, "costs."),
    );
    expect(outline(contract)).toEqual(["1 Fees", "> 1.1 Late Payment", ">> 1.1(a)", ">> 1.1(b)"]);
    expect(passage(contract, contract.sentences.at(-1)).place).toBe("clause 1.1(b)");
  });

  it("tells the letter (i) from the numeral", () => {
    const items = ["1. It covers:", "(g) one;", "(i) two;", "(ii) three;", "(h) four;", "(i) five."];
    expect(plain(...items).outline.map(({ number }) => number)).toEqual([
      "1",
      "1(g)",
      "1(g)(i)",
      "1(g)(ii)",
      "1(h)",
      "1(i)",
    ]);
  });

  it("places a passage in its schedule", () => {
    const contract = plain(...SERVICES);
    expect(passage(contract, contract.sentences.at(-1)).place).toBe("Schedule 1, clause 1");
  });
});

it("maps a passage to spans of the Word document, which leave out deleted text", async () => {
  const snapshot = await snapshotOf(
    p("First. The ", bold("Fee"), noteReference(1), " is ", deleted("Jo", "not "), inserted("Jo", "due"), "."),
    "Second.",
    { footnotes: ["A note."] },
  );
  const contract = readContract(fromSnapshot(snapshot));
  const [, fee, second, note] = contract.sentences;
  expect(passage(contract, fee).quote).toBe("The Fee is due.");
  expect(passage(contract, note).place).toBe("a footnote");
  const spans = spansOf(contract, { from: fee.from, to: second.to });
  expect(spans.map(({ paragraph, from, to }) => locate(snapshot, paragraph).paragraph.text.slice(from, to))).toEqual([
    "The Fee\u0002 is due.",
    "Second.",
  ]);
});

it("reads HTML as it is shown", () => {
  const contract = readContract(
    fromHtml(`<title>No</title><style>p{}</style><script>no()</script><ol start="7"><li>Fees<ol type="a">
      <li>Ash &amp; Co <b>pa</b>ys <del>not </del>now.<li>Birch\n  waits.</ol></ol><table><tr><td>One<td>Two</table>`),
  );
  expect(contract.text).toBe("Fees\nAsh & Co pays now.\nBirch waits.\nOne\nTwo");
  expect(outline(contract)).toEqual(["7 Fees", "> 7(a)", "> 7(b)"]);
});

it("reads Markdown with its typed numbers and its blanks", () => {
  const contract = readContract(fromMarkdown("# Terms\n\n1. **Ash** pays <name>.\n3. Birch waits.\n\n[Fee]: ten\n"));
  expect(contract.text).toBe("Terms\nAsh pays <name>.\nBirch waits.\n[Fee]: ten");
  expect(outline(contract)).toEqual(["Terms", "1", "3"]);
});
