import { scanJson } from "../../api/scan-json";
import { counted, shorten } from "../../document/text";
import { openCopy } from "../../docx/file-host";
import { openDraft } from "../../template/draft/draft";
import { faultFindings } from "../../template/check";
import { type Template, textOf } from "../../template/model";
import { scan } from "../../template/scan";
import { usesOf } from "../../template/corrections";
import { command, printJson } from "../command";
import { openDocument } from "../files";
import { findingLine } from "../report";
import { loadSchema, SCHEMA_OPTION } from "../settings";

export const scanCommand = command({
  summary: "list the questions and marks",
  options: { schema: SCHEMA_OPTION, json: { help: "print JSON" } },
  async run(file, options, terminal) {
    const host = openDocument(file);
    const filling = (await openDraft(host, openCopy))?.draft.filling;
    const template =
      filling && options.schema === undefined
        ? filling.template
        : scan(filling?.template.snapshot ?? (await host.read()), {
            schema: await loadSchema(file, options.schema, host),
          });
    if (options.json) printJson(terminal, scanJson(template, filling?.answers));
    else terminal.out(toText(template));
    return 0;
  },
});

function toText(template: Template): string {
  const { questions, marks } = template;
  const lines = [`${counted(questions.length, "question")} in this document`];
  for (const [i, question] of questions.entries()) {
    const { id, label, type, group, options, drafted } = question;
    if (group !== (questions[i - 1]?.group ?? "")) lines.push("", group);
    const details = [
      type,
      usesOf(question) > 1 && `used ${usesOf(question)} times`,
      typeof drafted === "string" && `drafted as ${shorten(drafted, 40)}`,
    ];
    lines.push(
      `  ${id}: ${label} (${details.filter(Boolean).join(", ")})`,
      ...(question.fields ?? []).map((field) => `      ${field.id} (${field.type})`),
      ...(options ?? []).map((option) => `      - ${shorten(option, 90)}`),
    );
  }
  const notes = marks.filter((mark) => mark.kind === "note").map((mark) => `  ${shorten(textOf(mark), 100)}`);
  if (notes.length) lines.push("", "Drafting notes, which leave the finished document", ...notes);
  const faults = faultFindings(template).map((finding) => `  ${findingLine(finding)}`);
  if (faults.length) lines.push("", "Left as written", ...faults);
  return lines.join("\n");
}
