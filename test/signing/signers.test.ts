import { locate } from "../../src/document/snapshot";
import { FileHost } from "../../src/docx/file-host";
import { signersOf } from "../../src/signing/signers";
import { cell, doc, p, row, table, textBox, underlined } from "../support/build";

const RULE = "____________________";
const END = "IN WITNESS WHEREOF, the parties have executed this Agreement.";

async function found(...content) {
  const snapshot = await new FileHost(doc(...content)).read();
  return { snapshot, signers: signersOf(snapshot) };
}

/** Party, name, title, e-mail; then the first letters of what is left to fill in. */
const summary = ({ party, name, title, email, witness, fields }) =>
  [witness ? `witness for ${party}` : party, name, title, email].join("|") +
  ` ${Object.keys(fields)
    .flatMap((field) => (fields[field] ? field[0] : []))
    .join("")}`;

it.each([
  [
    "stacked blocks",
    [
      END,
      "ASH HOLDINGS, INC.,",
      "a Delaware corporation",
      `By: ${RULE}`,
      "Name: Jo Park",
      "Title: Chief Executive Officer",
      `Date: ${RULE}`,
      "Address: 1 Main Street",
      "Austin, Texas 78701",
      "Email: jo@ash.example",
      "",
      "BIRCH LLC",
      `By: ${RULE}`,
      `Name: ${RULE}`,
      `Its: ${RULE}`,
    ],
    ["ASH HOLDINGS, INC.|Jo Park|Chief Executive Officer|jo@ash.example sd", "BIRCH LLC||| snt"],
  ],
  [
    "cells side by side",
    [
      table(
        row("Ash Ltd", "Birch Labs"),
        row(cell(`By: ${RULE}`, "Name: Jo Park", "Title: CEO"), cell(`By: ${RULE}`, "Name: Al Reed", "Title: CFO")),
        row("Date:", "Date:"),
      ),
    ],
    ["Ash Ltd|Jo Park|CEO| sd", "Birch Labs|Al Reed|CFO| sd"],
  ],
  [
    "a grid with labels down its side",
    [
      table(
        row("", "PROVIDER: Ash Ltd", "", "CUSTOMER"),
        row("Signature", "", "", ""),
        row("Print Name", "Jo Park", "", ""),
        row("Company", "", "", "Birch Labs"),
        row("Date", "", "", ""),
      ),
    ],
    ["Ash Ltd|Jo Park|| sd", "Birch Labs||| sdn"],
  ],
  [
    "labels beside their cells",
    ["Ash Ltd\t\tBirch Ltd", table(row("By:", "", "By:", ""), row("Name:", "Jo Park", "Name:", "Al Reed"))],
    ["Ash Ltd|Jo Park|| s", "Birch Ltd|Al Reed|| s"],
  ],
  [
    "tabbed columns",
    [
      END,
      "Ash Ltd\t\tBirch Ltd",
      `By: ${RULE}\tBy: ${RULE}`,
      "Name: Jo Park\t\tName: Al Reed",
      "Title:\t\tTitle: Director",
      `Date: ${RULE} Date: ${RULE}`,
    ],
    ["Ash Ltd|Jo Park|| sdt", "Birch Ltd|Al Reed|Director| sd"],
  ],
  [
    "rules over captions",
    [END, "LANDLORD:\tTENANT:", `${RULE}\t${RULE}`, "Jo Park\tAl Reed", `${RULE}\t${RULE}`, "Date\tDate"],
    ["LANDLORD|Jo Park|| sd", "TENANT|Al Reed|| sd"],
  ],
  [
    "a signature and a date on one line",
    [`${RULE}      ${RULE}`, "Employee Signature      Date", `${RULE}      ${RULE}`, "Jo Park, Manager      Date"],
    ["Employee||| sd", "|Jo Park|Manager| sd"],
  ],
  [
    "individuals, one under another",
    [END, RULE, "Jo Park", "", RULE, "Al Reed, an individual", "", "Mia van Dam", `Signature: ${RULE}`],
    ["|Jo Park|| s", "|Al Reed|| s", "|Mia van Dam|| s"],
  ],
  [
    "names before signatures",
    [
      "Ash Ltd",
      "Name: Jo Park",
      "Title: CEO",
      `Signature: ${RULE}`,
      "Date:",
      "Birch Ltd",
      "Name: Al Reed",
      "Title: CFO",
      `Signature: ${RULE}`,
      "Date:",
    ],
    ["Ash Ltd|Jo Park|CEO| sd", "Birch Ltd|Al Reed|CFO| sd"],
  ],
  [
    "two officers of one company",
    ["Ash Ltd", `By: ${RULE}`, "Jo Park, President", `By: ${RULE}`, "Al Reed", "Secretary"],
    ["Ash Ltd|Jo Park|President| s", "Ash Ltd|Al Reed|Secretary| s"],
  ],
  [
    "a fund that acts through its partner",
    [
      "OAK VENTURES II, L.P.",
      "By: Oak GP LLC,",
      "its general partner",
      `By: ${RULE}`,
      "Name: Jo Park",
      "Title: Managing Member",
    ],
    ["OAK VENTURES II, L.P.|Jo Park|Managing Member| s"],
  ],
  [
    "a deed with braces",
    [
      "SIGNED by Jo Park\t)",
      "for and on behalf of\t)",
      "ASH LIMITED\t)",
      "in the presence of:\t)",
      "",
      "Signed by Al Reed\t)",
    ],
    ["ASH LIMITED|Jo Park|| s", "witness for ASH LIMITED||| s", "|Al Reed|| s"],
  ],
  [
    "a deed in a table",
    [
      table(
        row("Executed as a deed by Ash Limited acting by Jo Park, a director", cell(RULE, "Director")),
        row(
          cell(
            "in the presence of:",
            `Witness signature: ${RULE}`,
            `Name: ${RULE}`,
            `Address: ${RULE}`,
            RULE,
            `Occupation: ${RULE}`,
          ),
          "",
        ),
      ),
    ],
    ["Ash Limited|Jo Park|Director| s", "witness for Ash Limited||| sn"],
  ],
  [
    "a rule after the words",
    [
      `Signed by Jo Park for and on behalf of Ash Ltd\t${RULE}`,
      "Director",
      `Signed by Al Reed ${RULE}`,
      "Witness:",
      `Signature: ${RULE}`,
      "Name: Mia Cole",
    ],
    ["Ash Ltd|Jo Park|Director| s", "|Al Reed|| s", "witness for Al Reed|Mia Cole|| s"],
  ],
  [
    "the party under the rule",
    [END, RULE, "Jo Park", "For and on behalf of Ash Ltd", "", RULE, "Al Reed", "For and on behalf of", "Birch Ltd"],
    ["Ash Ltd|Jo Park|| s", "Birch Ltd|Al Reed|| s"],
  ],
  [
    "captions under a cell's border",
    [
      "Executed by Ash Pty Ltd in accordance with section 127:",
      table(row("", "", ""), row("Signature of director", "", "Signature of secretary"), row("", "", "")),
    ],
    ["Ash Pty Ltd||director| s", "Ash Pty Ltd||secretary| s"],
  ],
  [
    "a letter",
    ["Dear Al Reed", "Yours sincerely,", "", "", "Jo Park", "Managing Director"],
    ["|Jo Park|Managing Director| s"],
  ],
  ["a letter without a gap", ["Yours faithfully", "Jo Park", "Director"], ["|Jo Park|Director| s"]],
  [
    "a short name over a deed's block",
    ["Ash Holdings", "Signed by\t)", "for and on behalf of\t)", "Ash Holdings Pte. Ltd.\t)"],
    ["Ash Holdings Pte. Ltd.||| s"],
  ],
  [
    "a role that the contract defines",
    [
      "This Agreement is made between Ash Ltd (the “Supplier”) and Birch Ltd (the “Customer”).",
      "Signed for the Customer",
      p("By:", underlined("\t\t")),
      p("Name:", underlined("\tJo Park\t")),
    ],
    ["Birch Ltd|Jo Park|| s"],
  ],
  ["a text box", [p(textBox("Ash Ltd", `By: ${RULE}`))], ["Ash Ltd||| s"]],
  [
    "one that is signed already",
    ["Ash Ltd", "By: /s/ Jo Park", "Name: Jo Park", "Birch Ltd", `By: ${RULE}`],
    ["Birch Ltd||| s"],
  ],
])("reads %s", async (_, content, expected) =>
  expect((await found(...content)).signers.map(summary)).toEqual(expected),
);

it.each([
  [["Signatures", "This may be signed in counterparts."]],
  [[RULE, "Master Services Agreement", RULE]],
  [[`The fee is ${RULE} a month.`]],
  [["Notices", `Name: ${RULE}`, `Address: ${RULE}`, RULE, "Email: a@b.example"]],
  [["Prepared by: Jo Park", "By: Jo Park"]],
  [[table(row("Deliverable", "Signature", "Date"), row("Plan", "Yes", "May"))]],
])("finds no place to sign in %j", async (content) => expect((await found(...content)).signers).toEqual([]));

it("puts each field at the start of its own rule", async () => {
  const { snapshot, signers } = await found(`By: ${RULE}\tBy: ${RULE}`, `Date:\tDate: ${RULE}`);

  const before = ({ paragraph, at }) => locate(snapshot, paragraph).paragraph.text.slice(0, at);
  expect(signers.map(({ fields }) => [before(fields.signature), before(fields.date)])).toEqual([
    ["By: ", "Date:"],
    [`By: ${RULE}\tBy: `, "Date:\tDate: "],
  ]);
});
