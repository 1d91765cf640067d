import { ModelError } from "../../src/ai/model";
import { acceptSuggestions } from "../../src/assist/template/accept";
import { suggestLabels } from "../../src/assist/template/labels";
import { suggestMarks } from "../../src/assist/template/marks";
import { FileHost } from "../../src/docx/file-host";
import { readTemplate } from "../../src/template/authoring/commit";
import { SERVICES } from "../review/contracts";
import { filled, hostOf, marked } from "../support/author";
import { doc, item, noteReference, p } from "../support/build";
import { structuralFaults } from "../support/inspect";
import { scripted } from "../support/model";
import { HOSTS } from "../support/redlines";
import { blank, MARKS } from "./replies";

const open = async (bytes) => new FileHost(bytes);
const listed = ({ suggestions }) =>
  suggestions.map(({ label, places }) => `${label}: ${places.map((place) => place.flow.slice(place)).join(" + ")}`);

async function suggested(content, { blanks = [], optional = [] }) {
  const host = await hostOf(content);
  const template = await readTemplate(host);
  const result = await suggestMarks(
    scripted(() => ({ blanks, optional })),
    template,
  );
  return {
    ...result,
    host,
    template,
    accept: (some = result.suggestions) => acceptSuggestions(host, template, some, open),
  };
}

describe("blanks and optional passages", () => {
  it.each(HOSTS)("make a template that fills to the contract again, in %s", async (_, openIn) => {
    const { host, save } = await openIn(doc(...SERVICES));
    const template = await readTemplate(host);
    const { suggestions, dropped } = await suggestMarks(
      scripted(() => MARKS),
      template,
    );

    const { made, problems } = await acceptSuggestions(host, template, suggestions, open);

    expect([made.length, dropped, problems, structuralFaults(save())]).toEqual([3, 1, [], []]);
    const result = await readTemplate(new FileHost(save()));
    expect(result.questions).toMatchObject([
      { label: "Supplier name", required: true, help: ["For example, Northfield Systems Ltd."], marks: { length: 2 } },
      { label: "Liability cap", type: "money" },
      { label: "Does the customer indemnify?", type: "boolean" },
    ]);
    const answers = { "Supplier name": "Northfield Systems Ltd", "Liability cap": "$50,000" };
    expect(filled(result, { ...answers, "Does the customer indemnify?": true })).toEqual(SERVICES);
    expect(filled(result, { ...answers, "Does the customer indemnify?": false })).toEqual(
      SERVICES.filter((text) => !text.startsWith("4.2")),
    );
  });

  it("finds each place again after the others are made, and makes only those accepted", async () => {
    const { suggestions, accept, host } = await suggested(
      [item(0, "Ash pays Ash Retail within 30 days. Ash may object within 30 days."), item(0, "Ash signs in Leeds.")],
      {
        blanks: [
          blank("Ash", "Ash pays", "Buyer", "text", true),
          blank("Ash Retail", "pays Ash Retail", "Seller"),
          blank("30 days", "object within 30 days", "Time to object", "duration"),
          blank("Leeds", "signs in Leeds", "Town"),
        ],
        optional: [{ first: "Ash may object", last: "30 days", label: "Objections" }],
      },
    );

    expect((await accept(suggestions.filter(({ label }) => label !== "Town"))).problems).toEqual([]);

    const template = await readTemplate(host);
    const answers = { Buyer: "Oak", Seller: "Elm", "Time to object": "5 days" };
    expect([true, false].map((Objections) => filled(template, { ...answers, Objections }))).toEqual([
      ["Oak pays Elm within 30 days. Oak may object within 5 days.", "Oak signs in Leeds."],
      ["Oak pays Elm within 30 days.", "Oak signs in Leeds."],
    ]);
  });

  it.each([
    ["words that are not in their sentence", { blanks: [blank("Leeds", "Ash pays", "Town")] }],
    ["a part of a number", { blanks: [blank("$5", "pays $5,000", "Fee")] }],
    ["words that stand twice in their sentence", { blanks: [blank("2", "in 2 parts over 2 years", "Parts")] }],
    ["no label", { blanks: [blank("Ash", "Ash pays", "**")] }],
    ["a blank that is one already", { blanks: [blank("Date", "on [Date]", "Day")] }],
    ["words with a footnote among them", { blanks: [blank("Leeds Town", "in Leeds Town", "Town")] }],
    ["a passage that ends before it starts", { optional: [{ first: "It signs", last: "Ash pays", label: "Sign" }] }],
    ["a passage that ends in a blank", { optional: [{ first: "It signs", last: "on [Date", label: "Sign" }] }],
  ])("drops and counts %s", async (_, reply) => {
    const content = [
      "Ash pays $5,000 in 2 parts over 2 years.",
      p("It signs in Leeds", noteReference(1), " Town on [Date] at noon."),
    ];

    expect(await suggested(content, reply)).toMatchObject({ suggestions: [], dropped: 1 });
  });

  it("finds a passage by either end, but not where both stand twice", async () => {
    const optional = [
      { first: "It shall", last: "on Mondays", label: "Mondays" },
      { first: "It shall", last: "pay", label: "Pay" },
    ];

    const result = await suggested("It shall pay now. It shall pay on Mondays. That is all.", { optional });

    expect([listed(result), result.dropped]).toEqual([["Mondays: It shall pay on Mondays."], 1]);
  });

  it("asks one question for one value, and never one for two", async () => {
    const result = await suggested(["Pay $5 now and $6 later.", "The $5 is due on [Fee]."], {
      blanks: [blank("$5", "Pay $5", "Fee"), blank("$6", "$6 later", "Fee"), blank("$5", "The $5", "fee")],
    });

    expect(listed(result)).toEqual(["Fee 2: $5 + $5", "Fee 3: $6"]);
    expect((await result.accept()).problems).toEqual([]);
  });

  it("names one that cannot be made, and makes the rest", async () => {
    const { suggestions, accept, host } = await suggested("Ash pays Elm.", {
      blanks: [blank("Ash", "Ash pays", "Buyer"), blank("Elm", "pays Elm", "Seller")],
    });

    const { problems } = await accept([{ ...suggestions[0], label: "" }, suggestions[1]]);

    expect([problems, marked(await readTemplate(host))]).toEqual([
      [{ message: "Give the question a name.", quote: "" }],
      ["Ash pays ⟦seller⟧."],
    ]);
  });

  it("writes nothing if the document has changed meanwhile", async () => {
    const { suggestions, template } = await suggested("Ash pays Elm.", {
      blanks: [blank("Elm", "pays Elm", "Seller")],
    });
    const other = await hostOf("Ash pays Oak.");

    await expect(acceptSuggestions(other, template, suggestions, open)).rejects.toThrow("has changed");

    expect(marked(await readTemplate(other))).toEqual(["Ash pays Oak."]);
  });

  it("reads a long contract whole, and passes a failure on", async () => {
    const template = await readTemplate(await hostOf(SERVICES));
    const model = scripted(() => MARKS, { room: 600 });
    const failing = scripted(
      () => (failing.jobs.length < 3 ? MARKS : Promise.reject(new ModelError("server", "Down."))),
      { room: 600 },
    );

    expect(listed(await suggestMarks(model, template))).toEqual(
      listed(
        await suggestMarks(
          scripted(() => MARKS),
          template,
        ),
      ),
    );

    expect(model.jobs.map(({ material }) => material.contract).join("")).toBe(`${SERVICES.join("\n")}\n`);
    expect(model.jobs.at(-1).material.labelsSoFar).toContain("Supplier name");
    await expect(suggestMarks(failing, template)).rejects.toThrow("Down.");
  });
});

describe("labels", () => {
  const TEMPLATE = ["[Tenant] rents from [Landlord] for [Amount].", "Notices go to [Address]."];

  it("are saved as settings, change no word, and leave old answers working", async () => {
    const host = await hostOf(TEMPLATE);
    const template = await readTemplate(host);
    const [tenant, landlord, amount, address] = template.questions;
    const model = scripted(() => ({
      labels: [
        { id: amount.id, label: "**Monthly rent**" },
        { id: tenant.id, label: tenant.label },
        { id: "nothing", label: "Ghost" },
        { id: landlord.id, label: "Monthly rent" },
        { id: address.id, label: tenant.label },
      ],
    }));

    const { suggestions, dropped } = await suggestLabels(model, template);
    await acceptSuggestions(host, template, suggestions, open);

    const result = await readTemplate(new FileHost(host.save()));
    expect([dropped, marked(result)]).toEqual([3, TEMPLATE]);
    expect(result.questions.map(({ label }) => label)).toEqual([
      tenant.label,
      landlord.label,
      "Monthly rent",
      address.label,
    ]);
    expect(filled(result, { [amount.label]: "ten" })[0]).toContain("for ten.");
    expect(model.jobs[0].material.questions[2]).toMatchObject({
      text: "[Amount]",
      before: expect.stringContaining("rents from"),
    });
  });

  it("are not asked for without questions", async () => {
    const model = scripted(() => ({ labels: [] }));

    expect([await suggestLabels(model, await readTemplate(await hostOf("Done."))), model.jobs]).toEqual([
      { suggestions: [], dropped: 0 },
      [],
    ]);
  });
});
