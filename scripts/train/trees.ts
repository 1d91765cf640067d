import { sigmoid } from "../../src/review/learned/network";
import { leafOf, type Tree } from "../../src/review/learned/trees";
import { generator } from "./data";
import { rounded } from "./network";

export interface Row {
  readonly inputs: readonly number[];
  readonly right: boolean;
}

const BINS = 32;
const RATE = 0.04;
const SMOOTHING = 20;

/** Gradient boosting with logistic loss. Each tree sees some of the rows and inputs. */
export function trainTrees(rows: readonly Row[], count: number, depth: number): Tree[] {
  const random = generator(2);
  const columns = rows[0]!.inputs.map((_, input) => {
    const sorted = Float64Array.from(rows, ({ inputs }) => inputs[input]!).sort();
    const steps = Array.from({ length: BINS - 1 }, (_, i) => sorted[Math.floor(((i + 1) * sorted.length) / BINS)]!);
    const edges = [...new Set(steps.map(rounded))];
    const bins = Uint8Array.from(rows, ({ inputs }) => edges.findLastIndex((edge) => edge < inputs[input]!) + 1);
    return { input, edges, bins };
  });
  const logits = Float64Array.from(rows, ({ inputs }) => inputs[0]!);
  return Array.from({ length: count }, () => {
    const errors = logits.map((logit, i) => Number(rows[i]!.right) - sigmoid(logit));
    const curves = logits.map((logit) => sigmoid(logit) * sigmoid(-logit));
    const usable = columns.filter(() => random() < 0.5);
    const worth = (error: number, curve: number): number => error ** 2 / (curve + SMOOTHING);
    const grow = (ids: readonly number[], levels: number): Tree => {
      const error = ids.reduce((sum, i) => sum + errors[i]!, 0);
      const curve = ids.reduce((sum, i) => sum + curves[i]!, 0);
      let best = { gain: worth(error, curve) + 1, column: usable[0]!, bin: -1 };
      for (const column of levels ? usable : []) {
        const [binErrors, binCurves] = [new Float64Array(BINS), new Float64Array(BINS)];
        for (const i of ids) {
          binErrors[column.bins[i]!]! += errors[i]!;
          binCurves[column.bins[i]!]! += curves[i]!;
        }
        for (let bin = 0, left = 0, leftCurve = 0; bin < column.edges.length; bin++) {
          left += binErrors[bin]!;
          leftCurve += binCurves[bin]!;
          const gain = worth(left, leftCurve) + worth(error - left, curve - leftCurve);
          if (gain > best.gain) best = { gain, column, bin };
        }
      }
      if (best.bin < 0) return Number(((RATE * error) / (curve + SMOOTHING)).toFixed(4));
      const { column, bin } = best;
      const side = (low: boolean): Tree =>
        grow(
          ids.filter((i) => column.bins[i]! <= bin === low),
          levels - 1,
        );
      return [column.input, column.edges[bin]!, side(true), side(false)];
    };
    const tree = grow(
      [...rows.keys()].filter(() => random() < 0.7),
      depth,
    );
    rows.forEach(({ inputs }, i) => (logits[i]! += leafOf(tree, inputs)));
    return tree;
  });
}
