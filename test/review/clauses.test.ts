import { statSync } from "node:fs";
import { CUAD_TYPES } from "../../src/review/clauses/candidates";
import clauseWeights from "../../src/review/clauses/weights.json";
import { POINT_IDS } from "../../src/review/nda/evidence";
import ndaWeights from "../../src/review/nda/weights.json";
import { understand } from "../../src/review/understand";
import { plain, SERVICES } from "./contracts";

const listed = async (contract, types = undefined) =>
  (await understand(contract, types)).clauses
    .filter(({ doubtful }) => !doubtful)
    .map(({ type, place }) => `${place}: ${type}`);

it("finds CUAD's types and boilerplate, several to a clause", async () => {
  const clauses = await listed(plain(...SERVICES));
  expect(clauses).toEqual(
    expect.arrayContaining([
      "clause 2: Payment",
      "clause 3.1: Renewal Term",
      "clause 3.1: Notice Period To Terminate Renewal",
      "clause 3.2: Termination For Convenience",
      "clause 4.1: Cap On Liability",
      "clause 4.2: Indemnity",
      "clause 5.1: Non-Compete",
      "clause 6.1: Governing Law",
      "clause 6.1: Disputes",
    ]),
  );
  expect(clauses.join()).not.toMatch(/Insurance|Audit|Force Majeure|License/);
});

it("finds a firm's own type from examples", async () => {
  const types = {
    "Key Staff": [
      "The Vendor shall not remove or replace any key personnel without the prior approval of the Client.",
      "Key personnel may be replaced only with approval, and by persons of equal skill and experience.",
    ],
  };
  const own = async (...more) =>
    (await listed(plain(...SERVICES.slice(0, 16), ...more), types)).filter((line) => line.endsWith("Key Staff"));
  expect(
    await own(
      "7. The Supplier needs the Customer’s approval to replace key personnel, who must have equal experience.",
    ),
  ).toEqual(["clause 7: Key Staff"]);
  expect(await own()).toEqual([]);
});

it("ships weights that fit the code, carry their credit and stay under 3 MB", () => {
  expect(clauseWeights.types).toEqual(CUAD_TYPES);
  expect(ndaWeights.points).toEqual(POINT_IDS);
  expect([clauseWeights.credit, ndaWeights.credit]).toEqual([
    expect.stringContaining("Atticus"),
    expect.stringContaining("Hitachi"),
  ]);
  const size = (folder) => statSync(`src/review/${folder}/weights.json`).size;
  expect(size("clauses") + size("nda")).toBeLessThan(3e6);
});
