// Files that users have stored must open in every later release. Never write these again: add a file for a new version.
import { readFileSync } from "node:fs";
import { SERVICES } from "../review/contracts";
import { doc } from "../support/build";
import { withFolder } from "../support/cli";
import { textsOf } from "../support/inspect";

const { save, read, engross } = withFolder();
const stored = (name) => readFileSync(`${__dirname}/${name}`);

it("changes the answers of a draft of version 1, which has settings of version 1", async () => {
  save("d.docx", stored("draft-1.docx"));
  save("a.json", stored("answers-1.json"));

  expect(await engross("fill d.docx --answers a.json -o out.docx")).toMatchObject({ code: 0, error: "" });

  expect(textsOf(read("out.docx"))).toEqual([
    "Oak rents from Birch for 10, or 120 a year.",
    "Pets are welcome.",
    "Rent is due.",
    "See clause 2.",
  ]);
});

it("reviews with a playbook of version 1", async () => {
  save("c.docx", doc(...SERVICES));
  save("p.json", stored("playbook-1.json"));

  const { findings } = JSON.parse((await engross("review c.docx --playbook p.json --json")).out);

  expect(findings).toMatchObject([
    {
      rule: "pay",
      severity: "high",
      rationale: "Cash.",
      comment: "Please.",
      fallbacks: [expect.stringContaining("(45) days")],
    },
    { rule: "host" },
  ]);
});

it("reviews with a playbook of version 2", async () => {
  save("c.docx", doc(...SERVICES));
  save("p.json", stored("playbook-2.json"));

  const { positions, findings } = JSON.parse((await engross("review c.docx --playbook p.json --json")).out);

  expect(positions.map(({ rule, verdict }) => `${rule} ${verdict}`)).toEqual([
    "rule-1 unsure",
    "audit unsure",
    "law met",
  ]);
  expect(findings[0]).toMatchObject({ rule: "audit", severity: "high", rationale: "Our regulator asks." });
});
