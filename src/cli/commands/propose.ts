import type { OpenedSource } from "../../assist/source/open";
import { UserError } from "../../document/errors";
import { counted } from "../../document/text";
import { FileHost, openCopy } from "../../docx/file-host";
import { openDraft } from "../../template/draft/draft";
import { startFilling } from "../../template/draft/filling";
import { readJsonObject } from "../../template/json";
import { withSettings } from "../../template/session";
import { gatherAnswers } from "../answers";
import { command } from "../command";
import { exactJson } from "../contracts";
import { checkOutput, fromFile, openDocument, readBytes, writeWhole } from "../files";
import { AI_OPTIONS, modelFor } from "../model";
import { loadSource, SCHEMA_OPTION } from "../settings";

export const proposeCommand = command({
  summary: "propose answers from a term sheet, e-mail or earlier contract",
  takes: "TEMPLATE",
  options: {
    source: { value: "FILE", multiple: true, help: ".docx, .pdf, .eml, .txt, .md or .html" },
    profile: { value: "P.json", help: "standing answers, and limits such as your insurance" },
    schema: SCHEMA_OPTION,
    json: { help: "print JSON" },
    output: { value: "A.json", short: "o", help: "write the proposals that have one value, as answers for fill" },
    force: { help: "replace A.json if it exists" },
    ...AI_OPTIONS,
  },
  async run(file, options, terminal) {
    const { source: paths = [], profile, schema, output, force = false } = options;
    if (!paths.length) throw new UserError("Name a source, as in: engross propose template.docx --source terms.docx");
    const host = openDocument(file);
    const draft = (await openDraft(host, openCopy))?.draft.filling;
    const source = draft && schema === undefined ? draft.source : await loadSource(file, schema, host);
    const start = draft ? withSettings(draft, source) : startFilling(await host.read(), { source });
    const { template } = start;
    const answers = gatherAnswers(template, file, { profile, earlier: start.answers }, terminal);
    const { parts, warnings } = await openAll(paths);
    if (output !== undefined)
      checkOutput(output, [file, ...paths, ...[profile, schema].flatMap((path) => path ?? [])], force);
    const { readContract } = await import("../../review/contract");
    const { fromSnapshot } = await import("../../review/text/source");
    const contracts = [readContract(fromSnapshot(template.snapshot)), ...parts.map(({ contract }) => contract)];
    const model = await modelFor(options, terminal, contracts);
    for (const warning of warnings) terminal.error(`Warning: ${warning}`);

    const { propose } = await import("../../assist/source/propose");
    const limits =
      profile === undefined ? [] : Object.entries(fromFile(profile, (bytes) => readJsonObject(bytes, "profile")));
    const found = propose(template, parts, limits);
    let failure: UserError | undefined;
    const { proposeByModel } = await import("../../assist/source/by-model");
    const more = await (model && proposeByModel({ template, answers }, parts, found.proposals, model))?.catch(
      (error: unknown) => {
        if (!(error instanceof UserError)) throw error;
        failure = error;
        return undefined;
      },
    );

    const { answersFile, proposalsJson, proposalsText } = await import("../proposals");
    const result = {
      ...found,
      template,
      answers,
      proposals: more?.proposals ?? found.proposals,
      dropped: more?.dropped,
      warnings,
    };
    if (output !== undefined) {
      const written = answersFile(result);
      writeWhole(output, new TextEncoder().encode(`${exactJson(written.json, 2)}\n`), force);
      terminal.error(`Wrote ${output}: ${counted(written.count, "answer")}, of which ${written.unsure} to check.`);
    }
    terminal.out(options.json ? exactJson(proposalsJson(result), 2) : proposalsText(result));
    if (failure) terminal.error(`${failure.message} These proposals were made without the model.`);
    return failure
      ? 2
      : (Number(found.differences.length > 0 || result.proposals.some(({ candidates }) => candidates.length > 1)) as
          0 | 1);
  },
});

async function openAll(paths: readonly string[]): Promise<OpenedSource> {
  const [{ openSource }, { openFile }, { loadPdfJs }] = await Promise.all([
    import("../../assist/source/open"),
    import("../../review/text/open"),
    import("../pdf"),
  ]);
  const readers = { word: (bytes: Uint8Array) => new FileHost(bytes).read(), pdf: loadPdfJs };
  const opened: OpenedSource[] = [];
  for (const path of paths) {
    const bytes = readBytes(path);
    const { parts, warnings } = await openSource(path, bytes, (name, own) => openFile(name, own, readers)).catch(
      (error: unknown) => {
        throw error instanceof UserError ? new UserError(`${path}: ${error.message}`) : error;
      },
    );
    opened.push({ parts, warnings: warnings.map((warning) => `${path}: ${warning}`) });
  }
  return { parts: opened.flatMap(({ parts }) => parts), warnings: opened.flatMap(({ warnings }) => warnings) };
}
