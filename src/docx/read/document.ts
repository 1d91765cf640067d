import { Numbering } from "../../document/numbering";
import type { Steps } from "../../document/pause";
import type { ParagraphId, Protection, Snapshot, Story } from "../../document/snapshot";
import type { Package } from "../package";
import { isOn, type XmlElement } from "../xml/element";
import { BlockReader } from "./blocks";
import type { Shared } from "./inline";
import { type Lists, readLists } from "./lists";
import type { ParagraphSource, Piece, Reading } from "./source";
import { Styles } from "./styles";

type StoryPlace = Omit<Story, "paragraphs" | "stored">;

const PROTECTIONS: readonly Protection[] = ["readOnly", "comments", "trackedChanges", "forms"];

/** Reads every story. Parts are found through relationships, never by name. */
export function readDocument(pkg: Package): Reading {
  const reading = new DocumentReader(pkg).read();
  readings.set(reading.snapshot, reading);
  return reading;
}

/** The same, with the longest part unpacked and parsed in steps of their own. */
export function* readingSteps(pkg: Package): Steps<Reading> {
  const main = pkg.related("", "officeDocument");
  if (main) {
    pkg.text(main);
    yield;
    pkg.xml(main);
    yield;
  }
  return readDocument(pkg);
}

const readings = new WeakMap<Snapshot, Reading>();

/** Where a snapshot came from, for edits that bring some of it into another document. */
export function readingOf(snapshot: Snapshot): Reading {
  return readings.get(snapshot)!;
}

class DocumentReader {
  private readonly main: string;
  private readonly shared: Shared;
  private readonly lists: Lists;
  private readonly sources = new Map<ParagraphId, ParagraphSource>();
  private readonly containers = new Map<Story, XmlElement>();
  /** Notes that no reference has claimed yet, keyed `footnote:3`. */
  private readonly notes = new Map<string, { part: string; element: XmlElement }>();

  constructor(private readonly pkg: Package) {
    this.main = pkg.main;
    this.shared = { styles: new Styles(this.part("styles")), looks: new Map(), nextId: 0 };
    this.lists = readLists(this.part("numbering"));
    for (const kind of ["footnote", "endnote"]) {
      const part = pkg.related(this.main, `${kind}s`);
      if (!part) continue;
      for (const element of pkg.xml(part).children)
        this.notes.set(`${kind}:${element.attribute("w:id")}`, { part, element });
    }
  }

  read(): Reading {
    const { pkg, main, shared, sources, containers } = this;
    const root = pkg.xml(main);
    const body = root.child("w:body") ?? root;
    this.readStory(body, { kind: "body", part: main });
    this.readHeadersAndFooters(body);

    const settings = this.part("settings");
    const protection = settings?.child("w:documentProtection");
    const enforced = isOn(protection?.attribute("w:enforcement")) ? protection?.attribute("w:edit") : undefined;
    const snapshot = {
      stories: [...containers.keys()],
      lists: this.lists.byId,
      language: commonestLanguage(shared) ?? shared.styles.language ?? "en-US",
      tracking: settings?.flag("w:trackRevisions") ?? false,
      protection: PROTECTIONS.find((kind) => kind === enforced),
    };
    return { pkg, snapshot, styles: shared.styles, sources, containers };
  }

  private part(type: string): XmlElement | undefined {
    const name = this.pkg.related(this.main, type);
    return name === undefined ? undefined : this.pkg.xml(name);
  }

  private readHeadersAndFooters(body: XmlElement): void {
    const parts = new Map(this.pkg.relationships(this.main).map(({ id, target }) => [id, target]));
    const seen = new Set<string>();
    const sections = body
      .find(({ name }) => name === "w:p" || name === "w:sectPr" || name === "w:tcPr" || name === "w:trPr")
      .map((each) => (each.name === "w:p" ? each.child("w:pPr")?.original.child("w:sectPr") : each))
      .filter((each): each is XmlElement => each?.name === "w:sectPr");
    for (const [section, properties] of sections.entries()) {
      for (const reference of properties.children) {
        const kind =
          reference.name === "w:headerReference" ? "header" : reference.name === "w:footerReference" && "footer";
        const part = parts.get(reference.attribute("r:id") ?? "");
        if (!kind || !part || seen.has(part)) continue;
        seen.add(part);
        const named = reference.attribute("w:type");
        const type = named === "first" || named === "even" ? named : "default";
        this.readStory(this.pkg.xml(part), { kind, part, pages: { section, type } });
      }
    }
  }

  private readBlocks(container: XmlElement): BlockReader {
    const reader = new BlockReader(this.shared, this.lists, new Numbering(this.lists.byId));
    reader.read(container);
    return reader;
  }

  private readStory(container: XmlElement, place: StoryPlace): ParagraphSource[] {
    const { sources, stored, dropped } = this.readBlocks(container);
    this.containers.set(
      { ...place, paragraphs: sources.map((source) => source.paragraph), stored, dropped },
      container,
    );
    for (const source of sources) {
      this.sources.set(source.paragraph.id, source);
      for (const piece of source.pieces) {
        if (piece.node.name !== "w:t") this.readAnchored(piece, source.paragraph.id, place.part);
      }
    }
    return sources;
  }

  private readAnchored({ node, from }: Piece, paragraph: ParagraphId, part: string): void {
    const anchor = { paragraph, at: from };
    const kind = node.name === "w:footnoteReference" ? "footnote" : node.name === "w:endnoteReference" && "endnote";
    if (kind) {
      const key = `${kind}:${node.attribute("w:id")}`;
      const note = this.notes.get(key);
      this.notes.delete(key);
      if (note) this.readStory(note.element, { kind, part: note.part, anchor });
      return;
    }
    const found = node.find(({ name }) => name === "w:txbxContent" || name === "mc:Fallback");
    const copies = found.flatMap((each) =>
      each.name === "mc:Fallback" ? each.find(({ name }) => name === "w:txbxContent") : [],
    );
    const boxes = found.filter(({ name }) => name === "w:txbxContent");
    for (const [i, box] of (boxes.length ? boxes : copies).entries()) {
      const sources = this.readStory(box, { kind: "textBox", part, anchor });
      const copy = boxes.length ? copies[i] : undefined;
      if (copy) pairTwins(sources, this.readBlocks(copy).sources);
    }
  }
}

function commonestLanguage({ looks }: Shared): string | undefined {
  const counts = new Map<string | undefined, number>();
  for (const { language, characters } of new Set([...looks.values()].flatMap((each) => [...each.values()])))
    counts.set(language, (counts.get(language) ?? 0) + characters);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** A text box is stored twice, as a drawing and as a fallback for older readers. It counts once, and both are edited. */
function pairTwins(sources: readonly ParagraphSource[], twins: readonly ParagraphSource[]): void {
  let next = 0;
  for (const source of sources) {
    const found = twins.findIndex((twin, i) => i >= next && twin.paragraph.text === source.paragraph.text);
    if (found < 0) continue;
    source.twins.push(twins[found]!);
    next = found + 1;
  }
}
