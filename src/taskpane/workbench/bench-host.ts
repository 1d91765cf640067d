import type { Edit, Span } from "../../document/edit";
import type { ApplyOptions, Outcome } from "../../document/host";
import { locate, type Snapshot } from "../../document/snapshot";
import { FileHost } from "../../docx/file-host";
import type { Place } from "./highlight";

export interface Listener {
  changed(host: BenchHost): void;
  selected(place: Place): void;
}

/** The file host, with a rendered page in place of Word's window. */
export class BenchHost extends FileHost {
  constructor(
    readonly name: string,
    bytes: Uint8Array,
    private readonly listener: Listener,
  ) {
    super(bytes);
  }

  override async apply(snapshot: Snapshot, edits: readonly Edit[], options?: ApplyOptions): Promise<Outcome> {
    const outcome = await super.apply(snapshot, edits, options);
    this.listener.changed(this);
    return outcome;
  }

  override async select(snapshot: Snapshot, span: Span): Promise<void> {
    const { story, paragraph, index } = locate(snapshot, span.paragraph);
    const nth = story.paragraphs.slice(0, index).filter(({ text }) => text === paragraph.text).length;
    this.listener.selected({ text: paragraph.text, nth, from: span.from, to: span.to });
  }
}
