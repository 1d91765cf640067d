import { type Model, ModelError } from "../../ai/model";
import { messageOf, UserError } from "../../document/errors";
import { oneLine } from "../../document/text";
import type { Claim, ModelAnswer } from "../../search/answer/answer";
import { ask, type Index, indexOf, type Named } from "../../search/ask";
import { decodeText } from "../../template/json";
import { claimText, modelJson, modelNotes, passagesJson, passagesText } from "../citations";
import { command, type ExitCode, type Terminal } from "../command";
import { exactJson, openContract } from "../contracts";
import { fromFile } from "../files";
import { contractsIn } from "../folders";
import { AI_OPTIONS, modelFor } from "../model";

interface Asked {
  readonly paths: readonly string[];
  readonly question: string;
}

export const askCommand = command({
  summary: "find the passages of contracts that answer a question",
  several: true,
  optional: true,
  takes: "FILE-OR-FOLDER…",
  options: {
    question: { value: "Q", short: "q", help: "what to ask" },
    questions: { value: "Q.jsonl", help: "ask many: each line has a question, and a file unless you name files" },
    top: { value: "N", help: "cite at most so many passages (5)" },
    ...AI_OPTIONS,
    json: { help: "print a line of JSON for each question" },
  },
  async run(first, options, terminal, more) {
    const paths = first ? [first, ...more] : [];
    if (!/^0*[1-9]\d*$/.test(options.top ?? "5")) throw new UserError("--top must be a whole number, 1 or more.");
    if (options.question !== undefined && options.questions !== undefined)
      throw new UserError("Give --question or --questions, not both.");
    if (options.questions === undefined && (!paths.length || !options.question?.trim()))
      throw new UserError('Name the contracts and ask, as in: engross ask nda.docx --question "Which law applies?"');
    const all =
      options.questions === undefined ? [{ paths, question: options.question! }] : listed(options.questions, paths);

    let code: ExitCode = 0;
    let open: { key: string; index: Index; unread: string[]; model?: Model } | undefined;
    for (const { paths, question } of all) {
      const key = JSON.stringify(paths);
      if (open?.key !== key) {
        const { documents, unread } = await openAll(paths, terminal);
        const model = await modelFor(
          options,
          terminal,
          documents.map(({ contract }) => contract),
        );
        open = { key, index: await indexOf(documents), unread, model };
      }
      const { index, unread, model } = open;
      if (unread.length) code = 2;
      if (!index.documents.length) {
        // A script counts on a line for each of its questions.
        if (options.json && options.questions !== undefined)
          terminal.out(exactJson({ question, answer: unread.join(" "), found: false, citations: [], unread }));
        continue;
      }
      const top = Number(options.top ?? 5);
      const print = options.json ? undefined : terminal.out;
      if (options.questions !== undefined) print?.(`${oneLine(question)}\n`);
      const said = model && (await askModel(index, question, model, (claim) => print?.(claimText(index, claim))));
      if (said && !(said instanceof ModelError)) {
        terminal.out(options.json ? exactJson({ question, ...modelJson(index, said, top), unread }) : modelNotes(said));
        continue;
      }
      if (said) terminal.error(`${said.message} What follows was found without the model.`);
      if (said) code ||= 1;
      const answer = await ask(index, question, { top });
      const failure = said && { model: { error: said.message } };
      terminal.out(
        options.json
          ? exactJson({ question, ...passagesJson(index, answer), ...failure, unread })
          : passagesText(index, answer),
      );
    }
    return code;
  },
});

async function askModel(
  index: Index,
  question: string,
  model: Model,
  onClaim: (claim: Claim) => void,
): Promise<ModelAnswer | ModelError> {
  const { answerWithModel, RANKED } = await import("../../search/answer/answer");
  try {
    const { nearest } = await ask(index, question, { top: RANKED, embed: model.embed });
    return await answerWithModel(index.documents, question, nearest, model, onClaim);
  } catch (error) {
    if (error instanceof ModelError) return error;
    throw error;
  }
}

function listed(path: string, paths: readonly string[]): Asked[] {
  const all = fromFile(path, decodeText)
    .split(/\r\n?|\n/)
    .flatMap((line, i): Asked[] => {
      if (!line.trim()) return [];
      const fault = (cause: string): UserError => new UserError(`${path}, line ${i + 1}: ${cause}`);
      let parsed: { file?: unknown; question?: unknown } | null;
      try {
        parsed = JSON.parse(line) as typeof parsed;
      } catch (error) {
        throw fault(`it is not one JSON object. ${messageOf(error)}.`);
      }
      const { file, question } = parsed ?? {};
      if (typeof question !== "string" || !question.trim()) throw fault("it has no “question”.");
      if (file === undefined && paths.length) return [{ paths, question }];
      if (typeof file !== "string" || !file) throw fault("it has no “file”.");
      return [{ paths: [file, ...paths], question }];
    });
  if (!all.length) throw new UserError(`${path} has no questions.`);
  return all;
}

/** One bad file does not keep the others from being searched. */
async function openAll(
  paths: readonly string[],
  terminal: Terminal,
): Promise<{ documents: Named[]; unread: string[] }> {
  const documents: Named[] = [];
  const unread: string[] = [];
  const note = (error: unknown): [] => {
    if (!(error instanceof UserError)) throw error;
    terminal.error(error.message);
    unread.push(error.message);
    return [];
  };
  const names = paths.flatMap((path) => {
    try {
      const { files, others } = contractsIn(path);
      if (others.length) terminal.error(`Not searched, as Engross cannot read their formats: ${others.join(", ")}`);
      return files;
    } catch (error) {
      return note(error);
    }
  });
  for (const name of new Set(names)) {
    await openContract(name).then(({ contract, warnings }) => {
      for (const warning of warnings) terminal.error(`${name}: ${warning}`);
      documents.push({ name, contract });
    }, note);
  }
  return { documents, unread };
}
