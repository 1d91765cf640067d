import { counted } from "../../document/text";
import { openCopy } from "../../docx/file-host";
import { readContract, spansOf } from "../../review/contract";
import { proofread } from "../../review/proofread/proofread";
import { fromSnapshot } from "../../review/text/source";
import { templateWarnings } from "../../template/authoring/lint";
import { check, type Finding } from "../../template/check";
import { openDraft } from "../../template/draft/draft";
import { leftIn } from "../../template/draft/finish";
import { scan } from "../../template/scan";
import { command, printJson } from "../command";
import { openDocument } from "../files";
import { findingJson, findingLine } from "../report";
import { loadSchema, SCHEMA_OPTION } from "../settings";

export const checkCommand = command({
  summary: "proofread, and report leftover marks and notes and faults in a template",
  options: { schema: SCHEMA_OPTION, json: { help: "print JSON" } },
  async run(file, options, terminal) {
    const host = openDocument(file);
    const snapshot = await host.read();
    const now = await openDraft(host, openCopy);
    const template = now
      ? leftIn(snapshot, now)
      : scan(snapshot, { schema: await loadSchema(file, options.schema, host) });
    const contract = readContract(fromSnapshot(snapshot));
    const findings: Finding[] = [
      ...check(template),
      ...(now ? [] : templateWarnings(template)),
      ...proofread(contract).map((slip) => ({ ...slip, span: spansOf(contract, slip)[0]! })),
    ];
    if (options.json) printJson(terminal, { findings: findings.map(findingJson) });
    else terminal.out([...findings.map(findingLine), counted(findings.length, "finding")].join("\n"));
    return findings.length ? 1 : 0;
  },
});
