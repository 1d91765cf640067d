import type { Edit, Span } from "../../document/edit";
import type { ApplyOptions, Outcome, Point, Selection, StoredName } from "../../document/host";
import { locate, type Snapshot } from "../../document/snapshot";
import { FileHost } from "../../docx/file-host";
import { type PagePoint, type Place, visibleOf } from "./highlight";

export interface Listener {
  changed(host: BenchHost): void;
  selected(place: Place): void;
}

/** The file host, with a rendered page in place of Word's window. */
export class BenchHost extends FileHost {
  isFinished = false;
  private points: [PagePoint, PagePoint] | undefined;
  private readonly watchers = new Set<() => void>();

  constructor(
    readonly name: string,
    bytes: Uint8Array,
    private readonly listener: Listener,
  ) {
    super(bytes);
  }

  override async apply(snapshot: Snapshot, edits: readonly Edit[], options?: ApplyOptions): Promise<Outcome> {
    const outcome = await super.apply(snapshot, edits, options);
    this.points = undefined;
    this.listener.changed(this);
    return outcome;
  }

  override async store(name: StoredName, text: string | undefined): Promise<void> {
    if (name === "draft") this.isFinished = text === undefined;
    await super.store(name, text);
  }

  override async select(snapshot: Snapshot, span: Span): Promise<void> {
    const { story, paragraph, index } = locate(snapshot, span.paragraph);
    const nth = story.paragraphs.slice(0, index).filter(({ text }) => text === paragraph.text).length;
    this.listener.selected({ text: paragraph.text, nth, from: span.from, to: span.to });
  }

  /** Call it when the user selects on the page. The selection holds while she works in the pane. */
  noteSelection(points: [PagePoint, PagePoint]): void {
    this.points = points;
    for (const watcher of this.watchers) watcher();
  }

  override async selection(snapshot: Snapshot): Promise<Selection | undefined> {
    const isPoint = JSON.stringify(this.points?.[0]) === JSON.stringify(this.points?.[1]);
    const [start, end] = (this.points ?? []).map(({ visible, nth, after }, i): Point | undefined => {
      const paragraph = snapshot.stories[0]!.paragraphs.filter(({ text }) => visibleOf(text) === visible)[nth];
      if (!paragraph) return undefined;
      const { id, text } = paragraph;
      const offsets = [...text.split("").keys()].filter((at) => visibleOf(text[at]!));
      return { paragraph: id, at: i && !isPoint ? (offsets[after - 1] ?? -1) + 1 : (offsets[after] ?? text.length) };
    });
    return start && end && { start, end };
  }

  override onSelect(listener: () => void): () => void {
    this.watchers.add(listener);
    return () => void this.watchers.delete(listener);
  }
}
