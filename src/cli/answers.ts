import { UserError } from "../document/errors";
import { type Answers, fromTyped, type Json, matchAnswers } from "../template/answers";
import { readJsonObject } from "../template/json";
import type { Template } from "../template/model";
import { doubtfulDates } from "../template/values/doubtful-dates";
import type { Terminal } from "./command";
import { fromFile } from "./files";
import { resolveAnswer } from "./settings";

export interface Sources {
  readonly profile?: string;
  readonly answers?: string;
  readonly set?: readonly string[];
  /** Those that a draft holds. */
  readonly earlier?: Answers;
}

/** `--set` wins over the answers file, that over a draft's answers, and those over the profile. `file` is the template's. */
export function gatherAnswers(
  template: Template,
  file: string,
  { profile, answers, set = [], earlier = new Map() }: Sources,
  terminal: Terminal,
): Map<string, Json> {
  const stored = (path: string | undefined, what: string): [string, Json][] =>
    path === undefined
      ? []
      : Object.entries(fromFile(path, (bytes) => readJsonObject(bytes, what))).map(([key, value]) => [
          key,
          resolveAnswer(value, path, file),
        ]);
  const typed = set.map((setting): [string, Json] => {
    const equals = setting.indexOf("=");
    if (equals < 1) throw new UserError(`--set takes ID=VALUE, not “${setting}”.`);
    return [setting.slice(0, equals), resolveAnswer(setting.slice(equals + 1), ".", file)];
  });
  const [standing, own, last] = [stored(profile, "profile"), stored(answers, "answers file"), typed].map((given) =>
    matchAnswers(given, template),
  );
  // A profile serves many templates, so most of it matches nothing in any one.
  for (const warning of [...own!.warnings, ...last!.warnings]) terminal.error(`Warning: ${warning}`);
  const read = [...last!.answers].map(
    ([id, value]) =>
      [
        id,
        typeof value === "string"
          ? fromTyped(
              template.questions.find((question) => question.id === id),
              value,
            )
          : value,
      ] as const,
  );
  const all = new Map([...standing!.answers, ...earlier, ...own!.answers, ...read]);
  for (const warning of doubtfulDates(template, all)) terminal.error(`Warning: ${warning}`);
  return all;
}
