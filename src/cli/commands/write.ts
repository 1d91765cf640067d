import { UserError } from "../../document/errors";
import { counted } from "../../document/text";
import { FileHost } from "../../docx/file-host";
import { record } from "../audit";
import { command } from "../command";
import { checkOutput, outputType, saveDocument } from "../files";
import { AI_OPTIONS, modelFor } from "../model";

export const writeCommand = command({
  summary: "have a model write a first draft from a description",
  takes: "",
  optional: true,
  options: {
    ...AI_OPTIONS,
    description: { value: "TEXT", help: "the parties, the deal and the terms" },
    output: { value: "OUT", short: "o", help: "where to write" },
    force: { help: "replace OUT if it exists" },
  },
  async run(file, options, terminal) {
    const { description, output, force = false } = options;
    if (file || !description?.trim()) throw new UserError("Describe the contract with --description, in quotes.");
    if (output === undefined) throw new UserError("Name the draft with -o.");
    if (!options.ai) throw new UserError("Only a language model can write a draft. Add --ai.");
    outputType(output);
    checkOutput(output, [], force);
    const { firstDraft } = await import("../../assist/write/first-draft");
    const { describing } = await import("../../assist/write/description");
    const model = (await modelFor(options, terminal, [describing(description)]))!;
    const { document, figures, dropped } = await firstDraft(model, description);
    const host = new FileHost((await import("../../docx/create/create")).createDocument(document));
    const { questions, slips } = (await import("../../assist/write/inspect")).inspect(await host.read());
    const bytes = saveDocument(host, output, force, terminal);
    await record({ action: "write", document: bytes, detail: { job: "draft", questions: questions.length } });
    terminal.out(
      [
        "A language model wrote it. Read all of it before you use it.",
        ...(questions.length
          ? [`${counted(questions.length, "question")} left for engross fill: ${questions.join("; ")}`]
          : []),
        ...(figures.length ? [`Figures that the description does not give: ${figures.join("; ")}`] : []),
        ...(dropped ? [`Values dropped because the description does not give them: ${dropped}`] : []),
        ...slips.map(({ place, message }) => `${place}: ${message}`),
      ].join("\n"),
    );
    return 0;
  },
});
