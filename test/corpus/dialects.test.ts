import { readFileSync } from "node:fs";
import { FileHost } from "../../src/docx/file-host";
import { matchAnswers } from "../../src/template/answers";
import { evaluate } from "../../src/template/plan/evaluate";
import { plan } from "../../src/template/plan/plan";
import { scan } from "../../src/template/scan";
import { answerAll } from "../support/answers";
import { structuralFaults, textsOf } from "../support/inspect";
import { corpus, shared } from "../support/shared";
import { openInWord } from "../support/word";

const read = (name) => readFileSync(shared("corpus/dialects", `${name}.docx`));
const lines = (bytes) => textsOf(bytes).filter((text) => text.trim());
const records = (keys, rows) => rows.map((values) => Object.fromEntries(keys.map((key, i) => [key, values[i]])));
const chunks = (list, size) =>
  Array.from({ length: list.length / size }, (_, i) => list.slice(i * size, (i + 1) * size));

async function fill(host, given = undefined) {
  const template = scan(await host.read());
  const evaluation = evaluate(
    template,
    given ? matchAnswers(Object.entries(given), template).answers : answerAll(template.questions),
  );
  expect((await host.apply(template.snapshot, plan(template.snapshot, evaluation))).problems).toEqual([]);
  return [...template.faults, ...evaluation.faults].map(({ message }) => message);
}

/** Reads the peer's answers back off its output: each template line that is one label and one tag gives one. */
function answersIn(template, expected) {
  const answers = {};
  for (const line of lines(template)) {
    const names = [...line.matchAll(/\{\{([\w.]+)\}\}/g)].map(([, name]) => name);
    const pattern = new RegExp(
      `^${line
        .split(/\{\{[\w.]+\}\}/)
        .map((text) => text.replace(/[^\w\s]/gu, (char) => `\\u{${char.codePointAt(0).toString(16)}}`))
        .join("(.+?)")}$`,
      "u",
    );
    const found =
      /\w/.test(line.replace(/\{\{.*?\}\}/g, "")) && expected.map((text) => pattern.exec(text)).find(Boolean);
    if (found) for (const [i, name] of names.entries()) answers[name] = found[i + 1];
  }
  return answers;
}
const after = (expected, label, count) =>
  expected.slice(expected.indexOf(label) + 1, expected.indexOf(label) + 1 + count);

it.each([
  [
    "docxtemplater/tag-example",
    "docxtemplater/expected-tag-example",
    (text) => ({
      last_name: text[0].split(" ")[0],
      first_name: text[0].split(" ")[1],
      phone: text.at(-2),
      description: text.at(-1),
    }),
  ],
  [
    "docxtemplater/multi-loop",
    "docxtemplater/expected-multi-loop",
    (text) => ({
      companies: chunks(
        text.map((line) => line.split(": ")[1]),
        3,
      ).map(([name, ...users]) => ({ name, users: users.map((user) => ({ name: user })) })),
    }),
  ],
  [
    "docxtemplater/tag-intelligent-loop-table",
    "docxtemplater/expected-tag-intelligent-loop-table",
    (text) => ({ clients: records(["first_name", "last_name", "phone"], chunks(text, 3)) }),
  ],
  ["templify/hello-world-template", "templify/hello-world-output", () => ({})],
  [
    "templify/conditionals-template",
    "templify/conditionals-output",
    () => ({
      IsPremiumCustomer: true,
      Status: "Shipped",
      ExpressDelivery: true,
      HasDiscount: true,
      PaymentMethod: "CreditCard",
      IsGift: true,
      GiftWrap: true,
    }),
  ],
  [
    "templify/invoice-template",
    "templify/invoice-output",
    (text) => {
      const party = ([Name, Address, place, Email]) => ({
        Name,
        Address,
        City: place.split(", ")[0],
        Zip: place.split(", ")[1],
        Email,
      });
      const Items = records(
        ["Description", "Quantity", "UnitPrice", "TaxRate", "Total"],
        chunks(after(text, "Total", 15), 5),
      );
      return {
        Company: party(after(text, "From:", 4)),
        Customer: party(after(text, "Bill To:", 3)),
        Items,
        PaymentTerms: after(text, "Payment Terms:", 1)[0],
      };
    },
  ],
  [
    "templify/warning-report-template",
    "templify/warning-report-output",
    (text) => {
      const kinds = ["MissingVariable", "MissingCollection", "NullCollection", "FailedExpression"];
      const counts = chunks(after(text, "Count", 8), 2).map(([, count]) => Number(count));
      const tables = text.flatMap((line, i) => (/^(Context|Reason|Message|Error)$/.test(line) ? i + 1 : []));
      const items = (i) =>
        chunks(text.slice(tables[i], tables[i] + 2 * counts[i]), 2).map(([VariableName, other]) => ({
          VariableName,
          Context: other,
          Message: other,
        }));
      return Object.fromEntries(
        kinds.flatMap((kind, i) => [
          [`${kind}Count`, counts[i]],
          [`Has${kind}s`, true],
          [`${kind}s`, items(i)],
        ]),
      );
    },
  ],
])("fills %s to the peer's own text, on both hosts", async (name, output, more) => {
  const [template, expected] = [read(name), lines(read(output))];
  const answers = { ...answersIn(template, expected), ...more(expected) };
  const [file, { word, host }] = [new FileHost(template), await openInWord(template)];

  expect([await fill(file, answers), await fill(host, answers)]).toEqual([[], []]);
  expect([lines(file.save()), lines(word.save())]).toEqual([expected, expected]);
});

const UNSUPPORTED = {
  "angular-example.docx": /not a calculation/,
  "one-unclosed.docx": /never closed/,
  "cellbg_tpl.docx": /is not a colour/,
  "custom_jinja_filters_tpl.docx": /no filter or function called “my_filter/,
  "escape_tpl_auto.docx": /no filter or function called “iteritems”/,
  "template_error_tpl.docx": /No block is open/,
};

it.each(["docxtemplater", "python-docx-template", "templify"].flatMap((peer) => corpus(`dialects/${peer}`)))(
  "fills %s soundly, or names what is unsupported",
  async (name, path) => {
    const host = new FileHost(readFileSync(path));

    const faults = await fill(host);

    expect(structuralFaults(readFileSync(path))).toEqual(expect.arrayContaining(structuralFaults(host.save())));
    expect(faults.filter((message) => !UNSUPPORTED[name]?.test(message))).toEqual([]);
    expect(faults.length > 0).toBe(name in UNSUPPORTED);
  },
);
