import { contains, type Extent, type Paragraph } from "../../../document/snapshot";
import { type Quantity, quantitiesIn, valueText } from "../quantities";
import type { Move } from "./align";
import { around, isEdit } from "./context";

/** A figure of the template's own wording, for which a contract that was made from it has another. */
export interface Change {
  readonly ours: string;
  readonly theirs: string;
  readonly paragraph: Paragraph;
  readonly source: Extent;
}

/** A bare number is mostly a clause's, which a fill changes by itself. */
function figureAt(text: string, at: number): Quantity | undefined {
  const start = Math.max(0, at - 40);
  return quantitiesIn(text.slice(start, at + 60)).find(
    (figure) => figure.kind !== "number" && contains(figure, { from: at - start, to: at - start + 1 }),
  );
}

export function changesIn(moves: readonly Move[], text: string): Change[] {
  return moves.flatMap((move, i) => {
    const { step } = move;
    const ours = step?.kind === "word" && isEdit(move) && figureAt(step.flow.text, step.from);
    if (!ours) return [];
    const near = moves.slice(Math.max(0, i - 4), i + 5);
    const added = near.filter((each) => !each.step && isEdit(each));
    const theirs = added.map(({ token }) => figureAt(text, token!.from)).find((figure) => figure?.kind === ours.kind);
    const source = theirs && around(moves, i, i);
    if (!source || valueText(ours, "en") === valueText(theirs, "en")) return [];
    const { paragraph } = step.flow.lineAt(step.from);
    return { ours: valueText(ours, "en-GB"), theirs: valueText(theirs, "en-GB"), paragraph, source };
  });
}
