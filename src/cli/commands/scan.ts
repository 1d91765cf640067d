import { counted, readable, shorten } from "../../document/text";
import { openCopy } from "../../docx/file-host";
import { answersJson } from "../../template/answers";
import { openDraft } from "../../template/draft/draft";
import { faultFindings } from "../../template/check";
import { type Question, type Template, textOf } from "../../template/model";
import { scan } from "../../template/scan";
import { usesOf } from "../../template/corrections";
import { command, printJson } from "../command";
import { openDocument } from "../files";
import { findingJson, findingLine } from "../report";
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
    if (options.json) printJson(terminal, { ...toJson(template), answers: filling && answersJson(filling.answers) });
    else terminal.out(toText(template));
    return 0;
  },
});

function questionJson(question: Question): object {
  const { id, label, type, options, open, drafted, required, group, help } = question;
  return {
    id,
    label,
    type,
    options,
    open,
    fields: question.fields?.map(questionJson),
    default: drafted ?? question.setting?.default,
    required,
    group,
    help: help.join("\n") || undefined,
    uses: usesOf(question),
  };
}

function toJson(template: Template): object {
  return {
    questions: template.questions.map(questionJson),
    marks: template.marks
      .filter((mark) => mark.kind !== "text")
      .map((mark) => ({
        kind: mark.kind,
        text: readable(textOf(mark)),
        part: mark.flow.story.part,
        question: mark.question?.id,
      })),
    findings: faultFindings(template).map(findingJson),
  };
}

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
