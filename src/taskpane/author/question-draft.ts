import type { Json } from "../../template/answers";
import { entriesInUse } from "../../template/authoring/settings";
import { nameFrom } from "../../template/authoring/syntax";
import type { Question, QuestionType, Template } from "../../template/model";
import type { Entry } from "../../template/schema/schema";

/** A question's settings as the form shows them. */
export interface QuestionDraft {
  readonly label: string;
  readonly help: string;
  readonly type: QuestionType;
  /** One on each line. */
  readonly options: string;
  readonly default: Json | undefined;
  readonly required: boolean;
  readonly group: string;
  readonly formula: string;
  readonly asTyped: boolean;
  readonly name: string;
}

export function draftOf(template: Template, question: Question): QuestionDraft {
  const { label, type, options = [], group, variable, marks } = question;
  const entry = entriesInUse(template).get(question) ?? {};
  return {
    label,
    type,
    group,
    help: entry.help ?? "",
    options: options.join("\n"),
    default: entry.default,
    required: entry.required ?? (question.required || entry.default !== undefined),
    formula: entry.formula ?? "",
    asTyped: entry.asTyped ?? false,
    name: nameFrom(variable?.path.join(" ") ?? marks.find(({ name }) => name)?.name ?? ""),
  };
}

export function optionsOf({ options, type }: QuestionDraft): string[] {
  const lines = options.split("\n").map((line) => line.trim());
  return type.endsWith("choice") ? [...new Set(lines.filter(Boolean))] : [];
}

/** Only what the author has changed, so that the rest goes on following the document. */
export function changeBetween(old: QuestionDraft, draft: QuestionDraft): Entry {
  const options = optionsOf(draft);
  const differs = (key: keyof QuestionDraft): boolean => old[key] !== draft[key];
  return {
    ...(differs("label") && { label: draft.label.trim() || undefined }),
    ...(differs("help") && { help: draft.help.trim() || undefined }),
    ...((differs("type") || differs("options")) && {
      type: draft.type,
      inferred: undefined,
      options: options.length ? options : undefined,
    }),
    ...(differs("default") && { default: draft.default }),
    ...(differs("required") && { required: draft.required }),
    ...(differs("group") && { group: draft.group.trim() || undefined }),
    ...(differs("formula") && { formula: draft.formula.trim() || undefined }),
    ...(differs("asTyped") && { asTyped: draft.asTyped || undefined }),
  };
}
