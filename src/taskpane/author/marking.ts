import type { Change } from "../../template/authoring/guard";
import type { Bench } from "../../template/authoring/operations";
import type { Passage } from "../../template/authoring/passage";
import type { Template } from "../../template/model";

/** Tries a change, writes it, and goes back with `done` to show. Throws if the change is refused. */
export type Apply = (make: (bench: Bench) => Promise<Change>, done: string) => Promise<void>;

/** What each screen that makes something of the selection is given. */
export interface MarkingProps {
  readonly template: Template;
  readonly passage: Passage;
  readonly apply: Apply;
  readonly onBack: () => void;
}
