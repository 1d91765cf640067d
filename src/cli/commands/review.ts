import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { UserError } from "../../document/errors";
import { counted, oneLine, shorten } from "../../document/text";
import { webPage } from "../../document/web-page";
import { createDocument } from "../../docx/create/create";
import { fileTypeOf } from "../../docx/file-type";
import type { Passage } from "../../review/contract";
import { writeAll } from "../../review/decide/write";
import { type Finding, review, type Review } from "../../review/playbook/review";
import { reportOf, VERDICT_NAMES } from "../../review/report";
import { command } from "../command";
import { exactJson, loadPlaybook, openContract, PARTY_OPTION } from "../contracts";
import { checkOutput, openDocument, outputType, saveToSend, writeWhole } from "../files";
import { problemLines } from "../report";

export const reviewCommand = command({
  summary: "find where a contract departs from a playbook",
  options: {
    playbook: {
      value: "NAME",
      help: "a built-in playbook or a file (default: nda-checklist for an NDA, else general)",
    },
    party: PARTY_OPTION,
    output: { value: "OUT", short: "o", help: "write the suggestions as tracked changes and comments" },
    author: { value: "NAME", help: "their author (default: Engross)" },
    report: { value: "R", help: "write a report, as .docx or .html, for internal use" },
    force: { help: "replace OUT and the report if they exist" },
    json: { help: "print JSON" },
  },
  async run(file, options, terminal) {
    const { report, output, author, force = false } = options;
    if (report !== undefined && !/\.(?:html?|docx)$/i.test(report))
      throw new UserError("The report's name must end in .docx or .html.");
    if (output !== undefined && !fileTypeOf(file))
      throw new UserError("Only a Word document can be redlined, so leave out -o.");
    if (output !== undefined && report !== undefined && resolve(output) === resolve(report))
      throw new UserError("The redline and the report need different names.");
    if (output !== undefined) outputType(output);
    const named = options.playbook === undefined ? undefined : await loadPlaybook(options.playbook);
    const { contract, warnings } = await openContract(file);
    const inputs = [file, options.playbook ?? file].filter(existsSync);
    if (report) checkOutput(report, inputs, force, "--report");
    if (output) checkOutput(output, inputs, force);
    const playbook = named ?? (await import("../../review/playbook/built-in")).defaultPlaybook(contract);
    const result = await review(contract, playbook, options.party);
    const host = output === undefined ? undefined : openDocument(file);
    const { decided = [], problems = [] } = host ? await writeAll(host, result, { author }) : {};
    // With --json, stdout holds JSON alone.
    if (host) await saveToSend(host, output!, force, { ...terminal, out: terminal.error });
    for (const line of problemLines(problems)) terminal.error(line);
    if (report) {
      const content = reportOf(result, basename(file), { warnings, decided });
      writeWhole(
        report,
        /x$/i.test(report) ? createDocument(content) : new TextEncoder().encode(webPage(content)),
        force,
      );
    }
    for (const warning of warnings) terminal.error(`${file}: ${warning}`);
    if (!result.sides.us && playbook.rules.some(({ subject }) => subject))
      terminal.error("Could not tell which party you act for. Name it with --party.");
    terminal.out(options.json ? exactJson({ ...toJson(result), warnings }, 2) : toText(result));
    return result.findings.length ? 1 : 0;
  },
});

function where(passage: Passage | undefined): object {
  return { quote: passage?.quote ?? null, start: passage?.from, end: passage?.to, place: passage?.place };
}

function toJson({ playbook, sides, findings, positions }: Review): object {
  return {
    playbook: playbook.name,
    party: sides.us?.name ?? sides.us?.called ?? null,
    findings: findings.map(({ rule, title, severity, message, passage, suggestion, fallbacks, comment }) => ({
      rule: rule.id,
      severity,
      message: `${title}: ${message}`,
      ...where(passage),
      suggestion: suggestion?.text,
      action: (suggestion ?? fallbacks[0])?.action,
      fallbacks: fallbacks.map(({ text }) => text),
      comment,
      rationale: rule.rationale,
    })),
    positions: positions.map(({ rule, verdict, confidence, passage }) => ({
      rule: rule.id,
      verdict,
      confidence,
      ...where(passage),
    })),
  };
}

function findingLines({ title, severity, message, passage, suggestion }: Finding): string[] {
  return [
    "",
    `${title} (${severity}): ${message}`,
    ...(passage ? [`  ${passage.place}: “${shorten(passage.quote, 300)}”`] : []),
    ...(suggestion ? [`  ${suggestion.action === "add" ? "Add" : "Change to"}: ${oneLine(suggestion.text)}`] : []),
  ];
}

function toText({ playbook, sides, findings, positions }: Review): string {
  return [
    `Playbook ${playbook.name}${sides.us ? `, acting for ${sides.us.name ?? sides.us.called}` : ""}`,
    ...positions.map(
      ({ title, verdict, passage }) =>
        `  ${VERDICT_NAMES[verdict].padEnd(15)} ${title}${passage ? ` (${passage.place})` : ""}`,
    ),
    ...findings.flatMap(findingLines),
    "",
    counted(findings.length, "finding"),
  ].join("\n");
}
