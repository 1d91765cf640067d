import { UserError } from "../document/errors";
import type { Problem } from "../document/host";
import { FileHost } from "../docx/file-host";
import { faultFindings } from "../template/check";
import type { Question } from "../template/model";
import { evaluate, type Evaluation } from "../template/plan/evaluate";
import { plan } from "../template/plan/plan";
import { followReferences } from "../template/references/follow";
import { answerReader, problemAt, type RowAnswers, type RowProblem, type Source } from "./answers";
import { clashesOf } from "./columns";
import { fileNames, type Names } from "./names";
import type { Row } from "./sheet";

export interface RowResult {
  /** As the spreadsheet numbers it. */
  readonly row: number;
  readonly name: string;
  /** Absent if the row gave no document. */
  readonly bytes?: Uint8Array<ArrayBuffer>;
  /** Why there is no document, or what in it must be checked. */
  readonly problems: readonly RowProblem[];
  /** What was done that the user may want to know. */
  readonly notices: readonly RowProblem[];
}

export async function refuseDraft(host: FileHost): Promise<void> {
  if ((await host.stored("draft")) !== undefined)
    throw new UserError("This is a draft, with answers already in it. Use the template that it was made from.");
}

/** One document for each row of a table. `host` holds the template that was scanned, and is never changed. */
export class Batch {
  readonly names: Names;
  private readonly answersOf: (row: Row) => RowAnswers;

  constructor(
    private readonly host: FileHost,
    private readonly source: Source,
    pattern: string,
  ) {
    const [clash] = clashesOf(source.matching);
    if (clash) throw new UserError(clash);
    this.names = fileNames(pattern, source);
    this.answersOf = answerReader(source);
  }

  /** A row is filled only when it is asked for, so the caller can write it away, show progress or stop. */
  async *results(): AsyncGenerator<RowResult> {
    for (const index of this.source.table.rows.keys()) yield await this.result(index);
  }

  async result(index: number): Promise<RowResult> {
    const row = this.source.table.rows[index]!;
    const made = await this.make(row).catch((error: unknown) => {
      if (error instanceof UserError) return { problems: [{ message: error.message }] };
      throw error;
    });
    return { row: row.number, name: this.names.files[index]!, notices: [], ...made };
  }

  private async make(row: Row): Promise<Pick<RowResult, "problems"> & Partial<RowResult>> {
    if (row.problem) return { problems: [{ message: row.problem }] };
    const { template, matching } = this.source;
    const { answers, problems: unread, notices: onCells } = this.answersOf(row);
    const evaluation = evaluate(template, answers);
    const unnamed = this.names.columns.flatMap((column) => {
      const problem = row.cells[column.index]?.problem;
      return problem && !matching.has(column) ? [problemAt(column, row, problem)] : [];
    });
    const refusals = [
      ...unread,
      ...unnamed,
      ...this.refusals(row, evaluation).filter(({ cell }) => !unread.some((problem) => problem.cell === cell)),
    ];
    if (refusals.length) return { problems: refusals };

    const { snapshot } = template;
    const { edits, lost, notices } = followReferences(snapshot, plan(snapshot, evaluation));
    const host = copyOf(this.host);
    const { problems } = await host.apply(snapshot, edits);
    if (problems.length) return { problems: problems.map(quoted) };
    await host.store("settings", undefined);
    const faults = faultFindings(template).filter(({ severity }) => severity === "error");
    return {
      bytes: host.save(this.names.type),
      problems: [...faults, ...lost].map(quoted),
      notices: [...onCells, ...notices.map(quoted)],
    };
  }

  private refusals(row: Row, evaluation: Evaluation): RowProblem[] {
    const { template, matching } = this.source;
    const { invalid, unanswered, gaps } = evaluation;
    const about = (question: Question, ofCell: string, otherwise = ofCell): RowProblem => {
      const column = [...matching].find(([, key]) => key === question.id)?.[0];
      return column
        ? problemAt(column, row, ofCell)
        : { question: { id: question.id, label: question.label }, message: otherwise };
    };
    return [
      ...[...invalid].map(([question, reason]) => about(question, reason)),
      ...unanswered
        .filter((question) => !invalid.has(question))
        .map((question) =>
          gaps.has(question)
            ? about(question, gaps.get(question)!)
            : about(question, "The cell is empty.", "No column answers this question."),
        ),
      ...faultFindings({ ...template, faults: [] }, evaluation).map(quoted),
    ];
  }
}

/** The questions that some row needs answered, and that neither a column nor the shared answers give. */
export function unansweredByColumns(source: Source, most: number): Question[] {
  const given = new Set(source.matching.values());
  const answersOf = answerReader(source);
  const open = source.table.rows.slice(0, most).flatMap((row) => {
    try {
      return row.problem ? [] : evaluate(source.template, answersOf(row).answers).unanswered;
    } catch (error) {
      // The row's own result reports it.
      if (error instanceof UserError) return [];
      throw error;
    }
  });
  return source.template.questions.filter((question) => !given.has(question.id) && open.includes(question));
}

function quoted({ message, quote }: Problem): RowProblem {
  return { message, quote };
}

/** A host's reading never changes, only which reading it holds, so a copy shares it and nothing is read again. */
function copyOf(host: FileHost): FileHost {
  return Object.assign(Object.create(FileHost.prototype) as FileHost, host);
}
