import { z } from "zod";
import { connect } from "../../src/ai/client";
import { Mask } from "../../src/ai/mask";
import { secretsOf } from "../../src/assist/secrets";
import { plain } from "../review/contracts";
import { modelServer } from "../support/model";

const TEXT = `SUPPLY AGREEMENT

This Agreement is made between Northfield Water Services Ltd (the "Supplier") and Quill & Rowan, Inc. (the "Customer").

1. Northfield's staff supply water and services for $12,500.00, to be paid within 30 days under clause 7.2.

2. NORTHFIELD WATER
SERVICES LTD may subcontract to Tarn Haulage Limited. Write to ines@northfield.example. PARTY_1 is a code.

IN WITNESS WHEREOF the parties have signed.

By: /s/ Ines Okafor
Name: Ines Okafor
`;
const secrets = secretsOf([plain(TEXT)]);

it("hides parties, signatories and other companies in each spelling, and nothing that gives the text its sense", () => {
  const mask = new Mask(secrets);
  const hidden = mask.hide(TEXT);
  expect(hidden).not.toMatch(/northfield|quill|rowan|tarn|ines\b|okafor|12,500/i);
  expect(hidden).toMatch(/supply water and services for ⟦AMOUNT_\d+⟧, to be paid within 30 days under clause 7\.2/);
  expect(hidden).toContain('(the "Supplier")');
  expect(mask.reveal(hidden)).toBe(TEXT);
});

it.each([
  "£5m",
  "USD 1,000,000",
  "1.234,50 €",
  "€ 1 200 000",
  "CHF 12'500.50",
  "$[2,000]",
  "250 euros",
  "1,250,000",
  "Ten Thousand United States Dollars",
  "two hundred and 50/100 dollars",
  "$1.5 million",
])("hides the amount %s", (amount) =>
  expect(new Mask(secrets).hide(`It costs ${amount} in all.`)).toMatch(/^It costs ⟦AMOUNT_1⟧\]? in all\.$/),
);

it("masks all of a request, and gives the reply its words back while it streams", async () => {
  const server = await modelServer(({ input, material, body }) =>
    input
      ? [[1]]
      : { quotes: [{ text: material.text }], party: body.response_format.json_schema.schema.properties.party.enum[0] },
  );
  const model = connect({ address: server.url, key: "", model: "m", embeddings: "e" }, { secrets });
  const seen = [];
  const reply = await model.run({
    name: "quote",
    instructions: "Quote it.",
    request: "What does Northfield get?",
    material: { text: TEXT },
    reply: z.object({ quotes: z.array(z.object({ text: z.string() })), party: z.enum(["Quill & Rowan", "neither"]) }),
    onItems: (items) => seen.push(...items),
  });
  await model.embed([TEXT]);
  await server.close();
  expect(reply).toEqual({ quotes: [{ text: TEXT }], party: "Quill & Rowan" });
  expect(seen[0]).toEqual({ text: TEXT });
  expect(server.requests.map(({ raw }) => raw).join()).not.toMatch(/northfield|quill|12,500/i);
});

it("takes back a token without its brackets, and refuses one that it never gave", () => {
  const mask = new Mask(secrets);
  mask.hide("$70");
  expect(mask.reveal("Pay AMOUNT_1.")).toBe("Pay $70.");
  expect(() => mask.reveal("Pay ⟦AMOUNT_2⟧.")).toThrow("never given");
});
