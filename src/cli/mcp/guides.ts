import { z } from "zod";
import { BUILT_IN } from "../../review/playbook/built-in";

/** What an agent needs to know of a command, beyond its definition. */
export interface Guide {
  readonly title: string;
  /** Follows the command's summary. */
  readonly advice: string;
  /** Names for the words that follow the command, in their order. */
  readonly words: Readonly<Record<string, z.ZodType>>;
  /** It always writes, or these options are there for writing. */
  readonly writes?: true | readonly string[];
  readonly required?: readonly string[];
  readonly withheld?: readonly string[];
  readonly isList?: (given: Record<string, unknown>) => boolean;
}

const word = (what: string): z.ZodString => z.string().min(1).describe(what);
const anyObject = (what: string): z.ZodType => z.record(z.string(), z.unknown()).describe(what);
const CONTRACT = "A .docx, .txt, .md, .html or .pdf file";
const ENTRY = "An entry's name for its latest version, or NAME@VERSION";
const SOURCE = "The name of a clause in the library, or of a template that has it";
const PLAYBOOKS = `The built-in playbooks are ${BUILT_IN.join(", ")}.`;

/** The options that name a JSON file, whose content a call may give in place of its path. */
export const INLINE: Readonly<Record<string, { readonly schema: z.ZodType; readonly isLines?: boolean }>> = {
  answers: { schema: anyObject("Each answer under its question's id") },
  profile: { schema: anyObject("Each answer under its question's label") },
  schema: { schema: anyObject("The content of a settings file") },
  playbook: { schema: anyObject("The content of a playbook's file") },
  edits: {
    schema: z.array(
      z.strictObject({
        find: word("The document's exact words, long enough to occur only once"),
        replace: z.string().optional().describe("What they are to read; empty deletes them"),
        comment: z.string().optional().describe("A comment on them, which the other side will see"),
        occurrence: z.int().positive().optional().describe("Which one, from 1, if the words occur more than once"),
      }),
    ),
  },
  questions: {
    schema: z.array(z.strictObject({ question: word("What to ask"), file: word("Where to look").optional() })),
    isLines: true,
  },
};

/** The commands that are served. */
export const GUIDES: Readonly<Record<string, Guide>> = {
  scan: {
    title: "List a template's questions",
    advice:
      "Call it before fill. Gives `questions` (id, label, type, options, default) and `marks`, the blanks, optional " +
      "passages, alternatives and drafting notes that they come from. For a draft it also gives its `answers`.",
    words: { file: word("A Word template or draft: .docx, .dotx or .docm") },
  },
  fill: {
    title: "Fill a template",
    advice:
      "Give `answers` by the ids from scan: text as a person types it, dates as YYYY-MM-DD, true to keep an optional " +
      "passage, one of `options` for a choice, an array for a list. While a question is unanswered, nothing is " +
      "written, `exitCode` is 1 and `messages` names it. Ask the user for what you do not know; never invent a term.",
    words: { file: word("A Word template or draft: .docx, .dotx or .docm") },
    writes: true,
    withheld: ["set"],
  },
  check: {
    title: "Proofread a document",
    advice: "Call it on what fill wrote. Gives `findings` (rule, severity, message, quote, place).",
    words: { file: word("A Word document or template") },
  },
  extract: {
    title: "Extract key terms and clauses",
    advice:
      "Gives `results`, one for each file, with parties, dates, governing law, amounts, definitions, outline and " +
      "typed clauses, each with its quote. What was not found is null or empty, and may be there all the same.",
    words: { files: z.array(word(CONTRACT)).min(1).describe("The contracts") },
    isList: () => true,
  },
  review: {
    title: "Review a contract",
    advice:
      "Gives `findings`, with quotes and suggested wording, and `positions`, a verdict on each rule. It reads English " +
      `only and can misread a clause, so check the quotes. Name the user's side in \`party\`. ${PLAYBOOKS}`,
    words: { file: word(CONTRACT) },
    writes: ["output", "author", "report"],
  },
  redline: {
    title: "Redline a document",
    advice:
      "Only the words that differ are marked. If a `find` is absent or ambiguous, nothing is written, `exitCode` is 1 " +
      "and `messages` names it.",
    words: { file: word("A Word document") },
    writes: true,
    required: ["edits", "output"],
  },
  compare: {
    title: "Compare two versions",
    advice: "`messages` counts the changes, and names the review findings that the new version fixes or adds.",
    words: { old: word("The earlier Word document"), new: word("The later Word document") },
    writes: true,
    required: ["output"],
  },
  ask: {
    title: "Ask contracts a question",
    advice:
      "Give `question` and `files`. Gives `found`, `answer` and `citations` (file, quote, place), best first. This is " +
      "a search by words: read the quotes, and try other words before you conclude that a contract is silent. With " +
      "`questions`, `results` has one such answer for each.",
    words: {
      files: z
        .array(word(`${CONTRACT}, or a folder of them`))
        .optional()
        .describe("Where to look"),
    },
    isList: ({ questions }) => questions !== undefined,
  },
  "library add": {
    title: "Add to the library",
    advice: "Earlier versions stay. Gives the entry, with its `name` and `version`. The first entry starts a library.",
    words: { file: word("A Word document, or a playbook's .json file") },
    writes: true,
  },
  "library find": {
    title: "Search the library",
    advice: "Gives `results`, whose names the other library tools take.",
    words: { query: word("Words to look for, in details and text").optional() },
  },
  "library show": {
    title: "Show a library entry",
    advice: "Gives the entry and its `versions`, and its wording if `text` is true.",
    words: { name: word(ENTRY) },
  },
  "library compare": {
    title: "Compare library versions",
    advice: "Gives `changes` of wording and of `details`, each with its place, what it was and what it is.",
    words: { old: word(`${ENTRY} (default: the version before)`).optional(), new: word(ENTRY) },
    writes: ["output", "author"],
  },
  "library start": {
    title: "Start from the library",
    advice: "Then call scan and fill on `output`.",
    words: { name: word(ENTRY) },
    writes: true,
  },
  "library insert": {
    title: "Insert a clause",
    advice:
      "Give either `after` or `replace`. Check `terms`, `outside` and `notices` for what may not fit the document.",
    words: { file: word("A Word document"), source: word(SOURCE) },
    writes: true,
    required: ["output"],
  },
  "library derive": {
    title: "Derive a template",
    advice: "To change the new template, add a document under its name with library_add.",
    words: { parent: word(ENTRY), name: word("What to file the new template under") },
    writes: true,
  },
  "library swap": {
    title: "Swap a template's clause",
    advice: "Earlier versions stay. Check `terms`, `outside` and `notices` for what may not fit the template.",
    words: { name: word("The template in the library"), source: word(SOURCE) },
    writes: true,
    required: ["replace"],
  },
  "library upgrade": {
    title: "Upgrade a derived template",
    advice:
      "While one of `conflicts` is open, nothing is saved and `exitCode` is 1. Let the user decide, then call again " +
      'with each conflict\'s number, or "all", in `keep`, `take` or `both`.',
    words: { name: word("The derived template") },
    writes: true,
  },
  "library verify": { title: "Verify the library", advice: "Gives `findings` (problem, path).", words: {} },
  "library export": {
    title: "Export the library",
    advice: "`output` must end in .zip.",
    words: {},
    writes: true,
    required: ["output"],
  },
  "library import": {
    title: "Import into the library",
    advice: "Nothing that is there is replaced. Gives the versions that were `added`.",
    words: { from: word("An exported .zip file, or a library's folder") },
    writes: true,
  },
};
