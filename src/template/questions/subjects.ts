import { NOTE } from "../../document/snapshot";
import { oneLine, shorten } from "../../document/text";
import { headingLevel, runInHeading } from "../headings";
import { type Mark, markId, type Question, type QuestionType } from "../model";
import { wordCount } from "../vocabulary";
import { isGeneric, labelOf, looseKey, nameKey } from "./names";
import { describe } from "./surroundings";
import { tableLabel } from "./tables";

/** What one mark, or one set of marks, asks. Subjects with the same key become one question. */
export interface Subject {
  readonly marks: readonly Mark[];
  readonly key: string;
  readonly label: string;
  readonly aliases: readonly string[];
  /** What to make the id from, where the label is too long for that. */
  readonly handle?: string;
  /** A name that tells the type. */
  readonly name?: string;
  readonly type?: QuestionType;
  readonly options?: readonly string[];
  /** The key holds only if at least this many subjects share it. */
  readonly quorum?: number;
  /** The defined term that a named blank stands for. */
  readonly term?: string;
  /** For a name that expressions use: what follows from their use of it. */
  readonly details?: Partial<Question>;
}

const PRONOUN = /^(?:he|she|it|they|his|her|its|their|him|them|(?:him|her|it)self|i|we|my|our|me|us)$/i;
const VARIES_BY_PLACE = /\b(?:not|no|yes|may|shall|will|must|and|or)\b|\d|ly$|s$/i;

export function subjectOf(mark: Mark): Subject {
  const marks = mark.set ?? [mark];
  const own = { marks, key: `at ${markId(mark)}`, aliases: [] };
  if (mark.box) return { ...own, ...checkbox(marks) };
  if (mark.kind === "optional") return { ...own, ...optional(mark) };
  if (mark.kind === "choice") return { ...own, ...choice(marks) };
  return { ...own, ...blank(marks) };
}

type Details = Pick<Subject, "label"> & Partial<Subject>;

function blank(marks: readonly Mark[]): Details {
  const { binding, options, proposed } = marks[0]!;
  const name = marks.find((mark) => mark.name)?.name;
  const aliases = [name, typeof proposed === "string" && /\p{L}/u.test(proposed) && proposed].filter(
    (alias) => typeof alias === "string",
  );
  const around = describe(marks, name && isGeneric(name) ? name : undefined);
  const bound = binding ? { key: `bound ${binding}` } : {};
  if (name && !isGeneric(name)) {
    const key = `name ${nameKey(name)}${options ? JSON.stringify(options) : ""}`;
    return { label: shorten(labelOf(name), 100), key, aliases, name, options, term: around.name, ...bound };
  }
  const label =
    name && around.weak
      ? around.label === "Blank"
        ? labelOf(name)
        : `${labelOf(name)}: ${around.label}`
      : labelOf(around.label);
  const shared = around.name && proposed === undefined && !options ? { key: `name ${nameKey(around.name)}` } : {};
  return {
    label,
    aliases,
    name: name ?? (around.weak ? undefined : around.label),
    options,
    ...shared,
    ...bound,
  };
}

function wording(mark: Mark): string[] {
  return mark.bodies!.map((body) => oneLine(mark.flow.slice(body)));
}

function optional(mark: Mark): Details {
  const { flow } = mark;
  const [words = ""] = wording(mark);
  const stem = /^\p{Ll}{1,3}$/u.test(flow.slice(mark).slice(1, -1))
    ? /\p{L}+$/u.exec(flow.before(mark.from))?.[0]
    : undefined;
  const line = flow.lineAt(mark.bodies![0]!.from);
  const opensClause = !/\p{L}/u.test(flow.before(mark.from)) && wordCount(words) > 8;
  const title = opensClause
    ? (runInHeading(line.paragraph) ??
      (headingLevel(line.paragraph) === undefined
        ? undefined
        : flow.slice({ from: mark.bodies![0]!.from, to: line.to })))
    : undefined;
  const quoted = stem
    ? `${stem}(${words})`
    : shorten(
        (title ?? words)
          .replace(/[[\]]/g, "")
          .replace(/^[\s,;]+/, "")
          .replace(/(?<![\s,;:.])[\s,;:.]+$/, "") || words,
        70,
      );
  const condition = /\b(?:if|where|when|for)\b.*/i.exec(mark.lead ?? "")?.[0].replace(/\)$/, "");
  const short =
    wordCount(words) <= 6 &&
    !words.includes("[") &&
    /\p{L}{3}/u.test(stem ?? words.replace(/\b(?:and|or|not|the)\b|\(\w+\)/gi, ""));
  return {
    label: `Keep “${quoted}”${condition ? ` (${condition.replace(/^\p{Lu}/u, (letter) => letter.toLowerCase())})` : ""}?`,
    handle: /[\p{L}\p{N}]/u.test(quoted) ? quoted : "punctuation",
    aliases: [words, mark.lead ?? ""].filter((alias) => alias && alias.length < 300),
    type: "boolean",
    ...(short && { key: `keep ${looseKey(quoted)} ${mark.lead ?? ""}` }),
  };
}

function distinct(options: readonly string[]): string[] {
  return options.map((option, i) => (options.indexOf(option) === i && option ? option : `${option} (${i + 1})`.trim()));
}

function choice(marks: readonly Mark[]): Details {
  const options = distinct(marks.flatMap(wording));
  const { flow, from, open } = marks[0]!;
  const short = options.every((option) => wordCount(option) <= 4);
  const line = flow.lineAt(from);
  const topic = runInHeading(line.paragraph) ?? tableLabel(flow, line);
  const [above] = flow.neighbours(line, -1, 1);
  const heading = above && headingLevel(above.paragraph) !== undefined ? oneLine(above.paragraph.text) : undefined;
  const listed = options.map((option) => shorten(option, 36)).join(" or ") + (open ? " or other" : "");
  const named = short || !(topic ?? heading) ? listed : (topic ?? heading)!.replace(/[.:]$/, "");
  const pronouns = options.every((option) => PRONOUN.test(option));
  const recurs = short && (pronouns || !options.some((option) => VARIES_BY_PLACE.test(option)));
  return {
    label: named === listed ? `${labelOf(listed)}?` : `${named}: which wording?`,
    handle: named,
    aliases: [options.join("/")].filter((alias) => alias.length < 100),
    type: "choice",
    options,
    ...(recurs && { key: `choose ${options.map(looseKey).sort().join("/")}`, quorum: 3 }),
  };
}

function checkbox(marks: readonly Mark[]): Details {
  const captions = marks.map((mark) => {
    const words = (text: string): string => oneLine(text.replaceAll(NOTE, "")).replace(/[{}]/g, "");
    const [after] = mark.flow
      .after(mark.to, 200)
      .trimStart()
      .split(/[☐☑☒□]|[[(] [ x]*[\])]/);
    return shorten(
      words(after!) ||
        words(
          mark.flow
            .before(mark.from)
            .split(/[☐☑☒□]/)
            .at(-1)!,
        ),
      90,
    ).replace(/:$/, "");
  });
  const { flow, from, name, binding } = marks[0]!;
  const topic = tableLabel(flow, flow.lineAt(from));
  if (marks.length > 1)
    return {
      label: `${topic ?? shorten(captions.join(" or "), 70)}: which one?`,
      handle: topic ?? captions[0],
      type: "choice",
      options: distinct(captions),
    };
  return {
    label: labelOf(name || captions[0] || topic || "Checkbox"),
    type: "boolean",
    ...(binding && { key: `bound ${binding}` }),
  };
}
