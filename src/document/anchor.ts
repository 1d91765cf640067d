import type { Replace } from "./edit";
import type { Point } from "./host";

/** White text of one point, on which a signing service places a field. Hidden text would not reach a PDF. */
export interface Anchor extends Point {
  readonly text: string;
}

/** In per cent. It keeps any anchor about as wide as four of its letters, so that no line breaks anew. */
export function scaleOf({ text }: Anchor): number {
  return Math.min(100, Math.ceil(400 / text.length));
}

export function insertionOf({ paragraph, at, text }: Anchor): Replace {
  return { kind: "replace", span: { paragraph, from: at, to: at }, expect: "", text, leansForward: true };
}
