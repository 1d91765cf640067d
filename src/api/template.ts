import { UserError } from "../document/errors";
import type { Host } from "../document/host";
import { counted, problemLines } from "../document/text";
import { openCopy } from "../docx/file-host";
import { matchAnswers } from "../template/answers";
import { faultFindings, findingLine } from "../template/check";
import { openDraft, type Situation } from "../template/draft/draft";
import { editedByHand, fillingOf, refuseInvalid, writeFilling } from "../template/draft/fill";
import type { Filling } from "../template/draft/filling";
import { evaluate } from "../template/plan/evaluate";
import { withPartyDefaults } from "../template/schema/draft-cli";
import { storedSource } from "../template/schema/source";
import { doubtfulDates } from "../template/values/doubtful-dates";
import { checkOptions, jsonObject, open, saved } from "./given";
import { scanJson } from "./scan-json";
import type { FillOptions, FillResult, JsonObject, ScanOptions, ScanResult } from "./types";

export async function scanFile(file: Uint8Array, options: ScanOptions): Promise<ScanResult> {
  checkOptions(options, { schema: ["Object"] });
  const { now, start } = await begin(open(file), options);
  return scanJson(start.template, now && start.answers);
}

export async function fillFile(file: Uint8Array, given: JsonObject, options: FillOptions): Promise<FillResult> {
  const [text, flag] = [["String"], ["Boolean"]];
  checkOptions(options, { schema: ["Object"], locale: text, partial: flag, track: flag, author: text });
  const { partial, track, author } = options;
  const host = open(file);
  const { now, start } = await begin(host, options);
  const { template } = start;
  const own = matchAnswers(Object.entries(jsonObject(given, "answers")), template);
  const answers = new Map([...start.answers, ...own.answers]);
  const evaluation = evaluate(template, answers);
  refuseInvalid(evaluation);
  const unanswered = evaluation.unanswered.map(({ id }) => id);
  if (!partial && unanswered.length)
    refuse([`${counted(unanswered.length, "question")} unanswered: ${unanswered.join(", ")}.`, ...own.warnings]);

  const how = { track, author, isFinal: true };
  const written = await writeFilling(host, now, { ...start, answers }, evaluation, openCopy, how);
  const faults = faultFindings(template, evaluation);
  const grave = [
    ...faults.filter(({ severity }) => severity === "error").map(findingLine),
    ...problemLines(written.problems),
  ];
  refuse([...problemLines([...written.blocked, ...written.failures]), ...(partial ? [] : grave)]);
  const warnings = [
    ...own.warnings,
    ...doubtfulDates(template, answers),
    ...editedByHand(written),
    ...faults.map(findingLine),
    ...problemLines([...written.notices, ...written.problems]),
  ];
  return { ...saved(host, warnings), unanswered };
}

async function begin(host: Host, { schema, locale }: FillOptions): Promise<{ now?: Situation; start: Filling }> {
  const now = await openDraft(host, openCopy);
  const noParties = (): never => {
    throw new UserError("The schema refers to parties.json, which only the command line can read.");
  };
  const named = schema && { json: withPartyDefaults(jsonObject(schema, "schema"), noParties) };
  const source = named ?? (now ? now.draft.filling.source : await storedSource(host));
  return { now, start: await fillingOf(host, now, source, locale) };
}

function refuse(reasons: readonly string[]): void {
  if (reasons.length) throw new UserError(["Nothing was written.", ...reasons].join("\n  "));
}
