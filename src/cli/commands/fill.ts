import { counted } from "../../document/text";
import { openCopy } from "../../docx/file-host";
import { keepRestAsDrafted } from "../../template/answers";
import { faultFindings } from "../../template/check";
import { openDraft } from "../../template/draft/draft";
import { editedByHand, fillingOf, refuseInvalid, writeFilling } from "../../template/draft/fill";
import { evaluate } from "../../template/plan/evaluate";
import { gatherAnswers } from "../answers";
import { record } from "../audit";
import { command } from "../command";
import { checkOutput, openDocument, outputType, saveDocument } from "../files";
import { interview } from "../interview";
import { findingLine, problemLines } from "../report";
import { loadSource, SCHEMA_OPTION } from "../settings";

export const fillCommand = command({
  summary: "write a finished document, from a template or a draft",
  options: {
    answers: { value: "A.json", help: "answers, by question id, label or name" },
    set: { value: "ID=VALUE", multiple: true, help: "one answer; it wins over --answers" },
    output: { value: "OUT", short: "o", help: "where to write (default: <name>-filled.docx)" },
    "keep-rest": { help: "keep unanswered optional passages and proposed values as drafted" },
    partial: { help: "write even if questions are unanswered; their marks stay" },
    draft: { help: "write a draft, which fill takes again with changed answers" },
    "overwrite-edits": { help: "in a draft, let changed answers replace what was edited by hand" },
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
    outputType(output);
    const host = openDocument(file);
    const now = await openDraft(host, openCopy);
    const source =
      now && options.schema === undefined ? now.draft.filling.source : await loadSource(file, options.schema, host);
    const start = await fillingOf(host, now, source, locale);
    const { template } = start;
    let answers = gatherAnswers(template, file, { ...options, earlier: start.answers }, terminal);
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

    const tags = now?.answers.map(({ tag }) => tag.tag);
    const overwrite = options["overwrite-edits"] ? { passages: true, answers: tags } : undefined;
    const how = { track, author, overwrite, isFinal: !options.draft };
    const written = await writeFilling(host, now, { ...start, answers }, evaluation, openCopy, how);
    const { blocked, failures, problems, notices } = written;
    if (blocked.length || failures.length) {
      const cause = blocked.length
        ? "the answers would change passages that were edited by hand"
        : "the result did not verify";
      const wayOut = blocked.length ? ["To change them all the same, use --overwrite-edits."] : [];
      terminal.error(
        [`Nothing was written, because ${cause}:`, ...problemLines([...blocked, ...failures], "  "), ...wayOut].join(
          "\n",
        ),
      );
      return 1;
    }
    await record({
      action: "fill",
      document: saveDocument(host, output, force, terminal),
      detail: { answers: answers.size, unanswered: open.length, draft: !!options.draft, tracked: !!track },
    });

    for (const line of editedByHand(written)) terminal.error(line);
    if (open.length)
      terminal.error(
        [
          `${counted(open.length, "question")} unanswered${options.draft ? "" : ". A blank stays as it is, and in a tag’s condition it counts as no"}:`,
          ...open,
        ].join("\n"),
      );
    const faults = faultFindings(template, evaluation);
    for (const fault of faults) terminal.error(findingLine(fault));
    for (const line of problemLines([...notices, ...problems])) terminal.error(line);
    return !partial && (problems.length || faults.some((fault) => fault.severity === "error")) ? 1 : 0;
  },
});
