import type { Replace } from "../../document/edit";
import type { Extent } from "../../document/snapshot";

/** What answers do to one story, in its flow's offsets. */
export interface Changes {
  readonly writes: Write[];
  readonly cuts: Cut[];
  /** Wording that stays and loses its marker's highlight. */
  readonly kept: Extent[];
  /** Marks that are still open, and keep their highlight. */
  readonly open: Extent[];
  /** Stretches whose edits must all be written, or none. */
  readonly units: Extent[];
}

/** New text within one paragraph. */
export type Write = Extent & Pick<Replace, "text" | "format" | "field" | "checked">;

export interface Cut extends Extent {
  /** `passage` is contract wording; `marker` is a bracket, lead-in or note. */
  readonly what: "passage" | "marker";
  readonly field?: boolean;
}

export function noChanges(): Changes {
  return { writes: [], cuts: [], kept: [], open: [], units: [] };
}
