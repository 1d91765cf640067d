import { UserError } from "../../document/errors";
import type { Inserted } from "../../library/clause/insert";
import type { TermMap } from "../../library/clause/terms";
import type { Library } from "../../library/library";
import { referenceTo } from "../../library/names";
import type { Taken } from "../../library/swap";
import { selectedText } from "../../review/redline/selection";
import { record } from "../audit";
import { command } from "../command";
import { openDocument, outputType, saveDocument } from "../files";
import { problemLines } from "../report";
import { checkOutside, COMMON, openLibrary, OUTPUT } from "./open";
import { aside, entryJson, indented, noticesJson, print } from "./print";

const WHICH = "by its number, its heading or some of its words";
const CLAUSE_OPTIONS = {
  replace: { value: "CLAUSE", help: `the clause that goes, ${WHICH}` },
  clause: { value: "CLAUSE", help: "if SOURCE is a template: the clause to take from it" },
  term: { value: "OLD=NEW", multiple: true, help: "write the document's defined term in place of the clause's" },
} as const;

export const insertCommand = command({
  summary: "write a document with a clause of the library in it, in the document's styles and numbering",
  takes: "FILE SOURCE",
  several: true,
  options: {
    after: { value: "CLAUSE", help: `the clause that it follows, ${WHICH}` },
    ...CLAUSE_OPTIONS,
    track: { help: "write tracked changes" },
    author: { value: "NAME", help: "their author (default: Engross)" },
    ...OUTPUT,
    ...COMMON,
  },
  async run(file, options, terminal, [source, ...more]) {
    const { after, replace, output, track, author } = options;
    if (source === undefined || more.length || (after === undefined) === (replace === undefined) || !output)
      throw new UserError("Use: engross library insert FILE SOURCE -o OUT, with either --after or --replace");
    outputType(output);
    const [host, terms] = [openDocument(file), termsOf(options.term)];
    const taken = await takenFrom(await openLibrary(options), source, options.clause);
    checkOutside(output, [file], options);
    const { insertClause } = await import("../../library/clause/insert");
    const { clauseAt } = await import("../../library/clause/place");
    const { findClause } = await import("../../library/numbered");
    const snapshot = await host.read();
    const { paragraph, label } = findClause(snapshot, after ?? replace!);
    const place = after === undefined ? { replace: clauseAt(snapshot, paragraph) } : { after: paragraph };
    const inserted = await insertClause(host, taken.bytes, place, { snapshot, terms, track, author });
    if (inserted.problems.length) {
      const lines = [
        "Nothing was written, because the result did not verify:",
        ...problemLines(inserted.problems, "  "),
      ];
      throw new UserError(lines.join("\n"));
    }
    const document = saveDocument(host, output, options.force === true, aside(terminal));
    const { name, version } = taken.from;
    await record({ action: "library", document, detail: { change: "insert", name, version } });
    const removed = place.replace && selectedText(snapshot, place.replace);
    const { data, lines } = report({ ...inserted, notices: [...taken.notices, ...inserted.notices] }, removed);
    return print(terminal, options, { output, from: taken.from, ...data }, [
      `Wrote ${output}, with ${referenceTo(taken.from)} ${place.replace ? "in place of" : "after"} “${label}”`,
      ...lines,
    ]);
  },
});

export const swapCommand = command({
  summary: "give a template a version with another clause in place of one, and record where that came from",
  takes: "NAME SOURCE",
  several: true,
  options: { ...CLAUSE_OPTIONS, ...COMMON },
  async run(name, options, terminal, [source, ...more]) {
    if (source === undefined || more.length || options.replace === undefined)
      throw new UserError("Use: engross library swap NAME SOURCE --replace CLAUSE");
    const library = await openLibrary(options);
    const taken = await takenFrom(library, source, options.clause);
    const { swapClause } = await import("../../library/swap");
    const swap = await swapClause(library, name, options.replace, taken, termsOf(options.term));
    const { data, lines } = report(swap, swap.removed);
    const { replaced } = swap.entry.swapped!.at(-1)!;
    return print(terminal, options, { saved: entryJson(swap.entry), ...data }, [
      `Added ${referenceTo(swap.entry)}, with ${referenceTo(taken.from)} in place of “${replaced}”`,
      ...lines,
    ]);
  },
});

async function takenFrom(library: Library, source: string, clause: string | undefined): Promise<Taken> {
  const item = await library.read(source);
  if (item.entry.kind === "template" && clause === undefined)
    throw new UserError(`“${item.entry.name}” is a template. Name one of its clauses with --clause.`);
  return (await import("../../library/swap")).takeClause(item, clause);
}

function termsOf(given: readonly string[] = []): TermMap {
  return new Map(
    given.map((pair) => {
      const [, old, next] = /^\s*([^=]*[^=\s])\s*=\s*(.*\S)/.exec(pair) ?? [];
      if (!old) throw new UserError(`--term takes two terms, as in Vendor=Supplier, not “${pair}”.`);
      return [old, next!];
    }),
  );
}

function report({ terms, outside, notices }: Inserted, removed: string | undefined): { data: object; lines: string[] } {
  const unknown = terms.filter(({ status }) => status === "undefined");
  return {
    data: { removed, terms, outside, notices: noticesJson(notices) },
    lines: [
      ...(removed === undefined ? [] : indented("Removed:", removed.replace(/\n\s*\n/g, "\n"))),
      ...unknown.map(
        ({ term, proposed }) =>
          `  The document does not define “${term}”.${proposed ? ` If it means “${proposed}”, add --term "${term}=${proposed}".` : ""}`,
      ),
      ...outside.map((words) => `  “${words}” refers to something outside the clause. Check it.`),
      ...problemLines(notices, "  "),
    ],
  };
}
