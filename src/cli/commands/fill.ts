import { UserError } from "../../document/errors";
import { counted } from "../../document/text";
import { fileTypeOf } from "../../docx/file-type";
import { keepRestAsDrafted } from "../../template/answers";
import { faultFindings } from "../../template/check";
import { evaluate, type Evaluation } from "../../template/plan/evaluate";
import { plan } from "../../template/plan/plan";
import { followReferences } from "../../template/references/follow";
import { scan } from "../../template/scan";
import { isLocale } from "../../template/values/locale";
import { gatherAnswers } from "../answers";
import { command } from "../command";
import { checkOutput, openDocument, writeWhole } from "../files";
import { interview } from "../interview";
import { findingLine } from "../report";
import { loadSchema, SCHEMA_OPTION } from "../settings";

export const fillCommand = command({
  summary: "write a finished document",
  options: {
    answers: { value: "A.json", help: "answers, by question id, label or name" },
    set: { value: "ID=VALUE", multiple: true, help: "one answer; it wins over --answers" },
    output: { value: "OUT", short: "o", help: "where to write (default: <name>-filled.docx)" },
    "keep-rest": { help: "keep unanswered optional passages and proposed values as drafted" },
    partial: { help: "write even if questions are unanswered; their marks stay" },
    track: { help: "write every change as a tracked change" },
    author: { value: "NAME", help: "the author of tracked changes (default: Engross)" },
    schema: SCHEMA_OPTION,
    profile: { value: "P.json", help: "standing answers, such as your firm's details" },
    locale: { value: "TAG", help: "formats, such as en-GB (default: the document's language)" },
    force: { help: "replace OUT if it exists" },
  },
  async run(file, options, terminal) {
    const { locale, partial, track, author, force = false } = options;
    const output = options.output ?? `${file.replace(/\.\w{3,4}$/, "")}-filled.docx`;
    const type = fileTypeOf(output);
    if (!type) throw new UserError(`Cannot write ${output}: the name must end in .docx, .dotx, .docm or .dotm.`);
    if (locale !== undefined && !isLocale(locale))
      throw new UserError(`“${locale}” is not a known locale. Use a tag such as en-GB or de-DE.`);
    const host = openDocument(file);
    const template = scan(await host.read(), { locale, schema: await loadSchema(file, options.schema) });
    let answers = gatherAnswers(template, file, options, terminal);
    checkOutput(output, [file], force);

    if (options["keep-rest"]) answers = keepRestAsDrafted(answers, template.questions);
    if (terminal.ask && !partial) {
      refuseInvalid(evaluate(template, answers));
      await interview(template, answers, { ...terminal, ask: terminal.ask });
    }
    const evaluation = evaluate(template, answers);
    refuseInvalid(evaluation);
    const open = evaluation.unanswered.map((question) =>
      `  ${question.id}: ${question.label} ${evaluation.gaps.get(question) ?? ""}`.trimEnd(),
    );
    if (open.length && !partial) {
      terminal.error(
        [
          `Nothing was written. ${counted(open.length, "question")} unanswered:`,
          ...open,
          "Answer with --set ID=VALUE or --answers, or use --partial.",
        ].join("\n"),
      );
      return 1;
    }

    const { edits, lost, notices } = followReferences(template.snapshot, plan(template.snapshot, evaluation));
    const { problems } = await host.apply(template.snapshot, edits, { track, author });
    if (problems.length) {
      terminal.error(
        [
          "Nothing was written, because the result did not verify:",
          ...problems.map(({ message, quote }) => `  ${message} “${quote}”`),
        ].join("\n"),
      );
      return 1;
    }
    if (host.losesMacros(type)) terminal.error(`Warning: a .${type} file cannot hold macros, so they were left out.`);
    writeWhole(output, host.save(type), force);
    terminal.out(`Wrote ${output}`);

    if (open.length)
      terminal.error(
        [
          `${counted(open.length, "question")} unanswered. A blank stays as it is, and in a tag’s condition it counts as no:`,
          ...open,
        ].join("\n"),
      );
    const faults = faultFindings(template, evaluation);
    for (const fault of faults) terminal.error(findingLine(fault));
    for (const { message, quote } of [...notices, ...lost]) terminal.error(`${message} “${quote}”`);
    return !partial && (lost.length || faults.some((fault) => fault.severity === "error")) ? 1 : 0;
  },
});

function refuseInvalid({ invalid, unanswered }: Evaluation): void {
  if (!invalid.size) return;
  const reasons = [...invalid].map(([{ id, label }, reason]) => `${label} (${id}): ${reason}`);
  const open = unanswered.filter((question) => !invalid.has(question)).map(({ id }) => id);
  throw new UserError(
    `Nothing was written. ${reasons.join(" ")}${open.length ? ` Also unanswered: ${open.join(", ")}.` : ""}`,
  );
}
