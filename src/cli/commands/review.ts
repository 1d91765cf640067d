import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import { type Model, ModelError } from "../../ai/model";
import { reviewJson } from "../../api/review-json";
import { UserError } from "../../document/errors";
import { counted, oneLine, shorten } from "../../document/text";
import { webPage } from "../../document/web-page";
import { createDocument } from "../../docx/create/create";
import { fileTypeOf } from "../../docx/file-type";
import { wordingOf, writeAll } from "../../review/decide/write";
import { type Finding, review, type Review } from "../../review/playbook/review";
import { assistanceLine, reportOf, verdictName } from "../../review/report";
import { record } from "../audit";
import { command } from "../command";
import { exactJson, loadPlaybook, openContract, PARTY_OPTION } from "../contracts";
import { checkOutput, openDocument, outputType, saveToSend, writeWhole } from "../files";
import { AI_OPTIONS, modelFor } from "../model";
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
    ...AI_OPTIONS,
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
    const { contract, warnings: unread } = await openContract(file);
    const inputs = [file, options.playbook ?? file].filter(existsSync);
    if (report) checkOutput(report, inputs, force, "--report");
    if (output) checkOutput(output, inputs, force);
    const playbook = named ?? (await import("../../review/playbook/built-in")).defaultPlaybook(contract);
    const model = await modelFor(options, terminal, [contract]);
    const host = output === undefined ? undefined : openDocument(file);
    const own = await review(contract, playbook, options.party);
    const { result, failure } = model ? await assisted(model, own) : { result: own, failure: undefined };
    const warnings = [...unread, ...(failure ? [`${failure} This review is without the model.`] : [])];
    const { decided = [], problems = [] } = host ? await writeAll(host, result, { author }) : {};
    // With --json, stdout holds JSON alone.
    if (host) {
      const document = await saveToSend(host, output!, force, { ...terminal, out: terminal.error });
      const drafts = decided.filter(
        ({ finding, decision }) => finding.drafted && decision.suggestion === finding.drafted,
      );
      const detail = { findings: result.findings.length, written: decided.length, byModel: drafts.length };
      const { decisionEvent } = await import("../../review/decide/event");
      for (const each of decided) await record({ ...decisionEvent(playbook, each), document });
      await record({ action: "redline", document, detail });
    }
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
    if (!model && playbook.rules.some(({ text }) => text))
      terminal.error("The playbook has rules in plain language. Add --ai to have a model judge them.");
    terminal.out(options.json ? exactJson(reviewJson(result, warnings), 2) : toText(result));
    return failure ? 2 : result.findings.length ? 1 : 0;
  },
});

async function assisted(model: Model, own: Review): Promise<{ result: Review; failure?: string }> {
  const { reviewWithModel } = await import("../../assist/review/review");
  try {
    return { result: await reviewWithModel(model, own, { drafts: true }) };
  } catch (error) {
    if (error instanceof ModelError) return { result: own, failure: error.message };
    throw error;
  }
}

function findingLines(finding: Finding): string[] {
  const { title, severity, message, passage, model, drafted } = finding;
  const suggestion = wordingOf(finding);
  const verb = suggestion?.action === "add" ? "Add" : "Change to";
  const whose = suggestion === drafted ? " (the model’s wording)" : "";
  return [
    "",
    `${title} (${severity}): ${message}`,
    ...(passage ? [`  ${passage.place}: “${shorten(passage.quote, 300)}”`] : []),
    ...(model?.explanation ? [`  Its reason: ${model.explanation}`] : []),
    ...(suggestion ? [`  ${verb}${whose}: ${oneLine(suggestion.text) || "(nothing)"}`] : []),
  ];
}

function toText(result: Review): string {
  const { playbook, sides, findings, positions, assistance } = result;
  const width = Math.max(14, ...positions.map((position) => verdictName(position).length)) + 1;
  return [
    `Playbook ${playbook.name}${sides.us ? `, acting for ${sides.us.name ?? sides.us.called}` : ""}`,
    ...positions.map(
      (position) =>
        `  ${verdictName(position).padEnd(width)} ${position.title}${position.passage ? ` (${position.passage.place})` : ""}`,
    ),
    ...findings.flatMap(findingLines),
    "",
    ...(assistance ? [assistanceLine(result)] : []),
    counted(findings.length, "finding"),
  ].join("\n");
}
