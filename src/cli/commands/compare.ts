import { UserError } from "../../document/errors";
import type { Snapshot } from "../../document/snapshot";
import { counted } from "../../document/text";
import { compareDocuments } from "../../review/compare/compare";
import { NOT_ENGLISH, readContract } from "../../review/contract";
import { changedFindings } from "../../review/decide/versions";
import { type Finding, review } from "../../review/playbook/review";
import { fromSnapshot } from "../../review/text/source";
import { record } from "../audit";
import { command } from "../command";
import { loadPlaybook, PARTY_OPTION } from "../contracts";
import { checkOutput, openDocument, outputType, saveToSend } from "../files";
import { problemLines } from "../report";

export const compareCommand = command({
  summary: "write the first of two versions with tracked changes that lead to the second",
  several: true,
  options: {
    output: { value: "OUT", short: "o", help: "where to write" },
    author: { value: "NAME", help: "the author of the changes (default: Engross)" },
    playbook: { value: "NAME", help: "for the findings that came and went: a built-in playbook or a file" },
    party: PARTY_OPTION,
    force: { help: "replace OUT if it exists" },
  },
  async run(file, { output, author, playbook, party, force = false }, terminal, [other, ...more]) {
    if (other === undefined || more.length)
      throw new UserError("Name two files, as in: engross compare old.docx new.docx -o changes.docx");
    if (output === undefined) throw new UserError("Name the comparison with -o.");
    outputType(output);
    const [old, next] = [openDocument(file), openDocument(other)];
    checkOutput(output, [file, other], force);
    const findings = await findingLines(await old.read(), await next.read(), playbook, party);
    const { changes, unshown, failures } = await compareDocuments(old, next, author);
    if (failures.length) {
      terminal.error(
        ["Nothing was written, because the result did not verify:", ...problemLines(failures, "  ")].join("\n"),
      );
      return 1;
    }
    const document = await saveToSend(old, output, force, terminal);
    await record({ action: "redline", document, detail: { changes, compared: true } });
    terminal.out(changes ? counted(changes, "change") : "No tracked changes were needed.");
    for (const line of findings) terminal.out(line);
    if (unshown.length) terminal.error(["Not shown as tracked changes:", ...problemLines(unshown, "  ")].join("\n"));
    return unshown.length ? 1 : 0;
  },
});

async function findingLines(
  old: Snapshot,
  next: Snapshot,
  name: string | undefined,
  party: string | undefined,
): Promise<string[]> {
  const [was, is] = [readContract(fromSnapshot(old)), readContract(fromSnapshot(next))];
  if (!was.english || !is.english) return name === undefined ? [] : [NOT_ENGLISH];
  const playbook =
    name === undefined
      ? (await import("../../review/playbook/built-in")).defaultPlaybook(was)
      : await loadPlaybook(name);
  const { fixed, added } = changedFindings(await review(was, playbook, party), await review(is, playbook, party));
  if (name === undefined && !fixed.length && !added.length) return [];
  const lines = (label: string, findings: readonly Finding[]): string[] =>
    findings.map(({ title, message }) => `  ${label}: ${title}. ${message}`);
  return [
    `Against the playbook ${playbook.name}, the new version fixes ${counted(fixed.length, "finding")} and adds ${added.length}.`,
    ...lines("Fixed", fixed),
    ...lines("Added", added),
  ];
}
