import { counted } from "../../document/text";
import { check } from "../../template/check";
import { scan } from "../../template/scan";
import { command, printJson } from "../command";
import { openDocument } from "../files";
import { findingJson, findingLine } from "../report";
import { loadSchema, SCHEMA_OPTION } from "../settings";

export const checkCommand = command({
  summary: "report leftover marks and notes, and faults in a template",
  options: { schema: SCHEMA_OPTION, json: { help: "print JSON" } },
  async run(file, options, terminal) {
    const findings = check(scan(await openDocument(file).read(), { schema: await loadSchema(file, options.schema) }));
    if (options.json) printJson(terminal, { findings: findings.map(findingJson) });
    else terminal.out([...findings.map(findingLine), counted(findings.length, "finding")].join("\n"));
    return findings.length ? 1 : 0;
  },
});
