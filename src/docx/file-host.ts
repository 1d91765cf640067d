import type { Edit, Span } from "../document/edit";
import type { ApplyOptions, Copy, Details, Outcome, Selection, StoredName } from "../document/host";
import { pause } from "../document/pause";
import type { ParagraphId, Snapshot } from "../document/snapshot";
import { checkWritable, differences } from "../document/verify";
import { asFileType, type FileType, losesMacros } from "./file-type";
import { Package } from "./package";
import { detailsOf } from "./read/details";
import { readDocument } from "./read/document";
import type { Reading } from "./read/source";
import { readStored, withStored } from "./stored";

/** A document held as the bytes of a Word file. */
export class FileHost implements Copy {
  readonly canTrack = true;
  private reading: Reading;

  constructor(bytes: Uint8Array) {
    this.reading = readDocument(Package.open(bytes));
  }

  async read(): Promise<Snapshot> {
    return this.reading.snapshot;
  }

  async apply(snapshot: Snapshot, edits: readonly Edit[], options: ApplyOptions = {}): Promise<Outcome> {
    const { writeEdits } = await import("./write/document");
    await pause();
    const before = this.reading;
    checkWritable(snapshot, before.snapshot, edits, options);
    const author = options.author ?? "Engross";
    if (edits.length) this.reading = readDocument(writeEdits(before, edits, author, options.track === true));
    const after = this.reading.snapshot;
    await pause();
    return { snapshot: after, written: edits, problems: differences(before.snapshot, edits, after) };
  }

  /** A file has no window to show a place in. */
  async select(_snapshot: Snapshot, _span: Span): Promise<void> {}

  async selection(_snapshot: Snapshot): Promise<Selection | undefined> {
    return undefined;
  }

  onSelect(_listener: () => void): () => void {
    return () => undefined;
  }

  async stored(name: StoredName): Promise<string | undefined> {
    return readStored(this.reading.pkg, name);
  }

  async store(name: StoredName, text: string | undefined): Promise<void> {
    this.reading = { ...this.reading, pkg: withStored(this.reading.pkg, name, text) };
  }

  async bytes(): Promise<Uint8Array> {
    return this.save();
  }

  detailsOf(paragraph: ParagraphId): Details {
    return detailsOf(this.reading, paragraph);
  }

  losesMacros(type: FileType): boolean {
    return losesMacros(this.reading.pkg, type);
  }

  /** The file as it is now; with a `type`, made fit for that extension. */
  save(type?: FileType): Uint8Array<ArrayBuffer> {
    return (type ? asFileType(this.reading.pkg, type) : this.reading.pkg).toBytes();
  }
}

export function openCopy(bytes: Uint8Array): Copy {
  return new FileHost(bytes);
}
