import { UserError } from "../../document/errors";
import type { Copy } from "../../document/host";
import { Mapping } from "../../document/mapping";
import { linesOf, Tree } from "../../document/merge/tree";
import { Version } from "../../document/merge/version";
import { predict } from "../../document/predict";
import { NOTE, OBJECT, type Snapshot } from "../../document/snapshot";
import { type Mark, textOf } from "../model";
import { evaluate, type EvaluateOptions, evaluateSoFar } from "../plan/evaluate";
import { plan } from "../plan/plan";
import { type Followed, followReferences } from "../references/follow";
import type { Filling } from "./filling";
import { tagFor } from "./tags";

export type Opener = (bytes: Uint8Array) => Copy;

export interface Planning {
  readonly tags: boolean;
  /** No more answers will follow. */
  readonly isFinal?: boolean;
}

/** The edits that write a filling into its template. */
export function planned({ template, answers }: Filling, { tags, isFinal }: Planning): Followed {
  const options: EvaluateOptions = { tagOf: tags ? (mark) => tagFor(mark.question) : undefined };
  const evaluation = (isFinal ? evaluate : evaluateSoFar)(template, answers, options);
  return followReferences(template.snapshot, plan(template.snapshot, evaluation));
}

/** What a filling makes of the template, in a copy that nobody has edited. */
export interface Rendering extends Followed {
  readonly version: Version;
}

/** Without `isWritten`, it is the template itself. */
export async function render(copy: Copy, filling: Filling, isWritten: boolean, isFinal = false): Promise<Rendering> {
  const { snapshot, marks } = filling.template;
  const followed = isWritten ? planned(filling, { tags: true, isFinal }) : { edits: [], lost: [], notices: [] };
  const { snapshot: result, problems } = await copy.apply(snapshot, followed.edits, { unprotected: true });
  if (problems[0])
    throw new UserError(`Nothing was written, because the result did not verify. ${problems[0].message}`);

  const mapping = new Mapping(snapshot, followed.edits, result);
  const isBlank = (mark: Mark): boolean =>
    mark.kind === "value" && !new RegExp(`[\\n${NOTE}${OBJECT}]`).test(textOf(mark));
  const blanks = marks.filter(isBlank).flatMap((mark) => mapping.follow(mark.flow.spanOf(mark)) ?? []);
  const answers = mapping.written().filter(({ tag }) => tag);
  const version = new Version(
    result,
    (id) => copy.detailsOf(id),
    [...answers, ...blanks],
    originsOf(snapshot, followed, result),
  );
  return { ...followed, version };
}

function originsOf(template: Snapshot, { edits }: Followed, result: Snapshot): Map<number, number> {
  const predicted = predict(template, edits).get(template.stories[0]!)!;
  const lines = new Tree(result).of(result.stories[0]!).flatMap(linesOf);
  return new Map(
    lines.length === predicted.length ? lines.map(({ first }, i) => [first.id, predicted[i]!.paragraph.id]) : [],
  );
}
