import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { locate } from "../../src/document/snapshot";
import { oneLine } from "../../src/document/text";
import { FileHost } from "../../src/docx/file-host";
import { readContract, spansOf } from "../../src/review/contract";
import { builtInPlaybook } from "../../src/review/playbook/built-in";
import { review } from "../../src/review/playbook/review";
import { proofread } from "../../src/review/proofread/proofread";
import { fromSnapshot } from "../../src/review/text/source";
import { corpus, shared } from "../support/shared";

const open = async (path) => {
  const snapshot = await new FileHost(readFileSync(path)).read();
  return { snapshot, contract: readContract(fromSnapshot(snapshot)) };
};
const letters = (text) => oneLine(text).replaceAll(" ", "");

it.each(corpus("legal"))("every quote from %s is the text of its spans", async (_, path) => {
  const { snapshot, contract } = await open(path);
  const { terms, clauses, positions } = await review(contract, builtInPlaybook("nda-recipient"));
  const passages = [
    ...Object.values(terms).flat(),
    ...clauses,
    ...positions.map(({ passage }) => passage),
    ...proofread(contract),
  ].filter(Boolean);
  const inDocument = (passage) =>
    spansOf(contract, passage)
      .map(({ paragraph, from, to }) => locate(snapshot, paragraph).paragraph.text.slice(from, to))
      .join("");
  expect(contract.sentences.length).toBeGreaterThan(0);
  expect(
    passages.filter((passage) => !passage.quote || letters(passage.quote) !== letters(inDocument(passage))),
  ).toEqual([]);
});

it("proofreads the legal corpus with few alarms", async () => {
  let alarms = 0;
  for (const [, path] of corpus("legal")) alarms += proofread((await open(path)).contract).length;
  // One of the documents has six references to “Section 0”.
  expect(alarms).toBeGreaterThanOrEqual(6);
  expect(alarms).toBeLessThanOrEqual(30);
});

it.each(["clauses", "terms", "positions"])(
  "reaches the goal for %s on held-out contracts, with the built command",
  (figure) => {
    const { status, stdout, stderr } = spawnSync("python3", [shared("tools/review.py"), figure], { encoding: "utf8" });
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: expect.stringContaining(figure), stderr: "" });
  },
);
