import { clauseFrom } from "../../src/assist/write/clause";
import { firstDraft } from "../../src/assist/write/first-draft";
import { inspect } from "../../src/assist/write/inspect";
import { placeDraft } from "../../src/assist/write/place";
import { settled } from "../../src/assist/write/placeholders";
import { paragraphsOf } from "../../src/assist/write/tidy";
import { createDocument } from "../../src/docx/create/create";
import { FileHost } from "../../src/docx/file-host";
import { readContract } from "../../src/review/contract";
import { writeClause } from "../../src/review/redline/clause";
import { fromSnapshot } from "../../src/review/text/source";
import { plain, SERVICES } from "../review/contracts";
import { doc } from "../support/build";
import { scanOf } from "../support/fill";
import { lookOf, structuralFaults } from "../support/inspect";
import { scripted } from "../support/model";
import { HOSTS } from "../support/redlines";
import { DESCRIPTION, DRAFT, writing } from "./replies";

const linesOf = ({ stories }) =>
  stories[0].paragraphs
    .filter(({ text, cell }) => text && !cell)
    .map(({ number, text }) => (number ? `${number}|${text}` : text));

async function drafted(model = scripted(writing)) {
  const draft = await firstDraft(model, DESCRIPTION);
  const bytes = createDocument(draft.document);
  return { ...draft, bytes, snapshot: await new FileHost(bytes).read() };
}

describe("a first draft", () => {
  it("has Word's own numbers, and none of the model's debris", async () => {
    const { snapshot, bytes } = await drafted();

    expect(linesOf(snapshot)).toEqual([
      "Consulting Agreement",
      "This Agreement is made on [insert Agreement date] between Ash Labs Ltd (the “Client”) and [insert Consultant name], of [insert Consultant address] (the “Consultant”).",
      "1.|SERVICES",
      "1.1|The Consultant shall provide the services that the Client asks for.",
      "1.2|The Consultant shall use reasonable care.",
      "2.|Fees",
      "2.1|Rate. The Client shall pay £900 for each day’s work.",
      "2.2|The Client shall pay within 14 days after it receives:",
      "(a)|an invoice; and",
      "(b)|a time sheet.",
      "3.|Termination",
      "Either party may end this Agreement on sixty (60) days’ notice to [insert Notice Address], subject to clause 9.",
      "3.1|This Agreement is governed by English law.",
      "The parties have signed this Agreement.",
    ]);
    expect([snapshot.language, structuralFaults(bytes)]).toEqual(["en-GB", []]);
    expect(lookOf(bytes, "Client")).toContain("b");
  });

  it("says what is left to ask, and what the model made up", async () => {
    const { snapshot, figures, dropped } = await drafted();

    expect(inspect(snapshot)).toMatchObject({
      questions: ["Agreement date", "Consultant name", "Consultant address", "Notice Address"],
      slips: [{ message: "This document has no clause 9." }],
    });
    expect([figures, dropped]).toEqual([["sixty (60) days", "clause 9"], 2]);
  });

  it.each(HOSTS)("goes into an empty document, and no other, in %s", async (_, open) => {
    const { snapshot } = await drafted();
    const { host, save } = await open(doc(""));

    expect((await placeDraft(host, snapshot)).problems).toEqual([]);

    expect([linesOf(await host.read()), structuralFaults(save())]).toEqual([linesOf(snapshot), []]);
    await expect(placeDraft(host, snapshot)).rejects.toThrow("no longer empty");
  });

  it("is refused if it is empty, or if the description does not fit", async () => {
    await expect(drafted(scripted(() => ({ ...DRAFT, clauses: [] })))).rejects.toThrow("wrote nothing");
    await expect(drafted(scripted(writing, { room: 100 }))).rejects.toThrow("Shorten it");
  });
});

describe("placeholders", () => {
  const answering = (answer) =>
    scripted(({ material }) => ({ placeholders: material.placeholders.flatMap(({ id }) => answer(id) ?? []) }));

  it.each([
    ["invents a value", (id) => ({ id, value: "Acme", label: "Buyer" }), 2, 2],
    ["says nothing", () => undefined, 2, 0],
    ["answers another", () => ({ id: "p9", value: "Ash", label: "Buyer" }), 2, 2],
    ["does not know", (id) => ({ id, value: null, label: "Buyer" }), 1, 0],
    ["copies another placeholder", (id) => ({ id, value: "[someone]", label: "Buyer" }), 1, 0],
  ])("are asked about at most twice of a model that %s", async (_, answer, requests, dropped) => {
    const model = answering(answer);

    expect(await settled(model, "Ash sells to [someone].", ["{Buyer} pays."])).toEqual({
      texts: ["[insert Buyer] pays."],
      dropped,
    });

    expect(model.jobs).toHaveLength(requests);
  });

  it.each([
    "[Fee]",
    "[[fee]]",
    "{{ fee_amount }}",
    "<Fee>",
    "<<FEE>>",
    "_____",
    "[●]",
    "[]",
    "TBD",
    "$XXX.XX",
    "(insert the fee)",
    "[optional]",
    "[Buyer/Seller]",
    "[Note: the lawyer shall add a fee here.]",
    "[and/or]",
    "[30]",
    "[Schedule 1]",
  ])("%s becomes a blank that the questionnaire finds", async (placeholder) => {
    const { texts } = await settled(
      answering(() => undefined),
      "x",
      [`The buyer pays ${placeholder} on signing.`, placeholder],
    );

    expect((await scanOf(texts)).marks.map(({ kind }) => kind)).toEqual(["value", "value"]);
  });

  it("leaves what is none", async () => {
    const texts = ["Write to <jo@example.com> if x < y and y > z (inserted by law)."];
    const model = answering(() => undefined);

    expect([(await settled(model, "x", texts)).texts, model.jobs]).toEqual([texts, []]);
  });
});

it.each([
  ["### 1.2 (a) **Pay** `now`", "Pay now"],
  ["Section 4. Pay", "Pay"],
  ["* __Pay__ _now_<br>", "Pay now"],
  ["See [the terms](https://example.com/t).", "See the terms (https://example.com/t)."],
  ...[
    "30 days is the limit.",
    "1.5% is due.",
    "A. Smith shall pay.",
    "Pay 2 * 3 to a_b_c ____.",
    "Section 5 of the Act applies.",
  ].map((text) => [text, text]),
])("tidies %j", (text, tidy) => expect(paragraphsOf(text)).toEqual([tidy]));

it("can put a clause into an empty document", async () => {
  const host = new FileHost(doc(""));
  const snapshot = await host.read();
  const clause = await clauseFrom(scripted(writing), "An audit right", readContract(fromSnapshot(snapshot)));

  await writeClause(host, snapshot, snapshot.stories[0].paragraphs[0].id, clause);

  expect(linesOf(await host.read()).join(" ")).toMatch(/^Audit\.? The Customer may audit/);
});

it("writes a clause in the contract's terms", async () => {
  const model = scripted(writing);

  expect(await clauseFrom(model, "An audit right", plain(...SERVICES))).toEqual({
    heading: "Audit",
    text: "The Customer may audit the Supplier’s records on [insert Notice period] notice.",
    figures: [],
    dropped: 0,
  });

  expect(model.jobs[0]).toMatchObject({
    request: "An audit right",
    material: { definedTerms: expect.arrayContaining(["Supplier"]) },
  });
});
