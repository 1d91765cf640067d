import type { ListItem, Snapshot } from "../../document/snapshot";
import { type Item, pathOf, pathUnder, tierOf, shapeOf } from "../../review/redline/items";
import { type Clause, type Grid, isLettered, type Part } from "./clause";
import type { HouseStyle, Indent } from "./house-style";
import type { Site } from "./place";
import { formatOf, Lists, typedLabel } from "./series";

/** One part of the clause, with the paragraph of the document that it is to look like. */
export interface Laid {
  readonly part: Part | Grid;
  readonly depth: number;
  /** Undefined in a document without text. */
  readonly model: Item | undefined;
  /** The model stands at this level, so its lead and its spacing serve too. */
  readonly isNative: boolean;
  /** As it will show. */
  readonly label?: string;
  readonly list?: ListItem;
  /** Set where it is not the model's own. */
  readonly indent?: Indent;
}

export interface Layout {
  readonly laid: readonly Laid[];
  /** For each number that the clause had, the one that it gets. */
  readonly paths: ReadonlyMap<string, string>;
  /** The XML of lists that the document does not have yet. */
  readonly lists: readonly string[];
}

/** What the parts under a new paragraph need to know of it. */
interface Above {
  /** The document's items that are like it. */
  readonly kin: readonly Item[];
  readonly path: string;
  readonly shapes: readonly string[];
  readonly list?: ListItem;
  readonly indent: Indent;
  /** It is a title alone. */
  readonly isHeading: boolean;
}

/** The parts of one kind under one paragraph. */
interface Series {
  readonly kin: readonly Item[];
  readonly shape: string;
  readonly list?: ListItem;
  /** A typed number to count on from, and the count before the first. */
  readonly typed?: { readonly like: string; readonly from: number };
  readonly indent?: Indent;
}

const STEP = 720;
const SHAPES = ["(a)", "(i)", "(A)", "(I)", "(1)"];

/** Finds each part of a clause its model and its number in a document. */
export function layOut(snapshot: Snapshot, site: Site, style: HouseStyle, clause: Clause): Layout {
  return new Typesetter(snapshot, site, style).run(clause);
}

class Typesetter {
  private readonly laid: Laid[] = [];
  private readonly paths = new Map<string, string>();
  private readonly lists: Lists;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly site: Site,
    private readonly style: HouseStyle,
  ) {
    this.lists = new Lists(snapshot, site);
  }

  run(clause: Clause): Layout {
    const { peer, replaced } = this.site;
    const kin = peer ? this.style.kin(peer).filter((each) => !each.typed === !peer.typed) : [];
    const above: Above = {
      kin: peer?.parent ? this.style.kin(peer.parent) : [],
      path: pathOf(peer?.parent),
      shapes: [],
      indent: peer ? this.style.indentOf(peer.line) : { left: 0, first: 0 },
      isHeading: true,
    };
    const typed = peer?.typed && { like: peer.typed.label, from: peer.count - Number(replaced.length > 0) };
    const series = { kin, shape: peer?.shape ?? "text", list: peer?.line.list, typed };
    const first = clause.find((part) => part.kind !== "grid");
    // A list needs its own numbers or bullets, wherever it goes.
    const isList = clause.filter(({ kind }) => kind === first?.kind).length > 1 && first?.kind !== "text";
    const isUnmarked = peer?.kind !== "number" && peer?.kind !== "bullet" && peer?.kind !== "heading";
    this.place(clause, above, 0, first && !(isList && isUnmarked) ? new Map([[first.kind, series]]) : undefined);
    return { laid: this.laid, paths: this.paths, lists: this.lists.added };
  }

  private place(parts: Clause, above: Above, depth: number, known = new Map<string, Series>()): void {
    const counts = new Map<Series, number>();
    for (const part of parts) {
      if (part.kind === "grid") {
        this.laid.push({ part, depth, model: this.style.prose, isNative: false, indent: above.indent });
        continue;
      }
      if (!known.has(part.kind)) known.set(part.kind, this.seriesUnder(above, part));
      const series = known.get(part.kind)!;
      counts.set(series, (counts.get(series) ?? 0) + 1);
      this.placePart(part, series, counts.get(series)!, above, depth);
    }
  }

  private placePart(part: Part, series: Series, count: number, above: Above, depth: number): void {
    const { kin, shape, list, typed } = series;
    const native = this.modelFor(part, kin);
    const model = native ?? this.style.prose;
    const label = list
      ? this.lists.next(list)
      : typed && typedLabel(typed.like, shape, typed.from + count, depth ? above.path : undefined);
    const path = label && shape !== "bullet" ? pathUnder(above.path, label) : undefined;
    if (part.path) this.paths.set(part.path, this.paths.has(part.path) ? "" : (path ?? ""));

    const isHeading = native !== undefined && native.words === undefined && part.title.length > 0;
    const indent = series.indent ?? (native ? undefined : above.indent);
    const isNative = native !== undefined;
    this.laid.push({ part: isHeading ? { ...part, words: [] } : part, depth, model, isNative, label, list, indent });
    const own: Above = {
      kin,
      path: path ?? above.path,
      shapes: [...above.shapes, shape],
      list: shape === "bullet" ? undefined : list,
      indent: indent ?? (native ? this.style.indentOf(native.line) : above.indent),
      isHeading: isHeading || !part.words.length,
    };
    this.place(isHeading && part.words.length ? underHeading(part, kin) : part.children, own, depth + 1);
  }

  private modelFor({ title, words }: Part, kin: readonly Item[]): Item | undefined {
    const titled = kin.filter((each) => each.title);
    const [alone, runIn] = [true, false].map((is) => titled.filter((each) => (each.words === undefined) === is));
    const plain = kin.filter((each) => !each.title);
    // Some documents run a title into its text, and set it alone only over sub-clauses.
    const overText = alone!.filter(({ children }) => children[0]?.kind === "text");
    const withWords = runIn!.length > overText.length && runIn!.length * 4 > alone!.length ? runIn! : alone!;
    const choices = !title.length
      ? [plain, runIn!]
      : words.length
        ? [withWords, runIn!, plain]
        : [alone!, runIn!, plain];
    return this.style.usual(
      choices.find(({ length }) => length) ?? (title.length || kin[0]?.kind === "number" ? kin : []),
    );
  }

  private seriesUnder(above: Above, part: Part): Series {
    const { style, snapshot } = this;
    const old = shapeOf(/\([^()]*\)$|(?<![^(])[^(]*$/.exec(part.path ?? "")![0] || "1.1").shape;
    const under = above.kin.flatMap(({ children }) => children).filter(({ kind }) => kind === part.kind);
    if (part.kind === "text") {
      const prose = under.filter(
        ({ line, words }) => !line.centred && line.text.length > 60 && /^[^[]/.test(line.text.slice(words)),
      );
      const like = prose.filter(({ parent }) => (parent!.words === undefined) === above.isHeading);
      const kin = like.length ? like : prose;
      const { left, first } = above.indent;
      return { kin, shape: "text", indent: kin.length ? undefined : { left, first: Math.max(left, first) } };
    }

    // One stray list does not make a habit.
    const alike = under.filter(({ shape }) => !tierOf(shape) === !tierOf(old));
    const sample = style.usual(alike.length * 4 > under.length ? alike : under);
    if (!sample) return this.newSeries(above, part, old);
    const { shape, line, label, typed } = sample;
    const kin = under.filter((each) => each.shape === shape && !each.typed === !typed);
    if (!line.list) return { kin, shape, typed: { like: typed!.label, from: 0 } };
    if (part.kind === "bullet") return { kin, shape, list: line.list };

    const { id, level } = line.list;
    const { counter, levels } = snapshot.lists.get(id)!;
    const { format, pattern } = levels[level]!;
    const parent = above.list && snapshot.lists.get(above.list.id);
    if (parent?.counter === counter && level > above.list!.level) {
      const isSame = parent.levels[level]?.pattern === pattern && parent.levels[level].format === format;
      return { kin, shape, list: { id: isSame ? above.list!.id : id, level } };
    }
    // A list that the one above does not restart would count on, and move the numbers of other clauses.
    const indent = style.indentOf(line);
    return pattern.match(/%\d/g)?.length === 1
      ? { kin, shape, indent, list: this.lists.add(format, pattern.replace(/%\d/, "%1"), style.levelOf(id, level)) }
      : { kin, shape, indent, typed: { like: label!, from: 0 } };
  }

  /** For a level that the document has nowhere. */
  private newSeries(above: Above, part: Part, old: string): Series {
    const { left, first } = above.indent;
    const start = above.shapes.length || this.site.peer ? (first < left ? left : first + STEP / 2) : 0;
    const indent = { left: start + (part.kind === "bullet" ? STEP / 2 : STEP), first: start };
    if (part.kind === "bullet") return { kin: [], shape: "bullet", indent, list: this.lists.add("bullet", "•") };

    const taken = [
      ...above.shapes,
      ...this.site.levels.slice(0, this.site.levels.indexOf(this.site.peer!)).map(({ shape }) => shape),
    ];
    const next = above.list && { id: above.list.id, level: above.list.level + 1 };
    const defined = next && this.snapshot.lists.get(next.id)?.levels[next.level];
    const isTyped = !above.list && this.site.peer?.typed !== undefined;
    const deeper = tierOf(old) && /^\d+(?:\.\d+)*$/.test(above.path) ? `${above.path}.1` : undefined;
    if (deeper && isTyped) return { kin: [], shape: shapeOf(deeper).shape, indent, typed: { like: deeper, from: 0 } };
    if (deeper && defined?.pattern.includes(`%${next!.level}.%${next!.level + 1}`) && defined.start === 1)
      return { kin: [], shape: shapeOf(deeper).shape, indent, list: next };
    const free =
      [...SHAPES.filter((each) => each === old), ...SHAPES].find(
        (each) => !taken.some((shape) => !tierOf(shape) && formatOf(shape) === formatOf(each)),
      ) ?? "(1)";
    return isTyped
      ? { kin: [], shape: free, indent, typed: { like: free, from: 0 } }
      : { kin: [], shape: free, indent, list: this.lists.add(formatOf(free), "(%1)") };
  }
}

/** A part's text and sub-clauses, for a document that sets its title alone. */
function underHeading({ words, children }: Part, kin: readonly Item[]): Clause {
  const openings = kin.flatMap((each) => (each.words === undefined ? (each.children[0] ?? []) : []));
  const isNumbered = openings.filter(({ shape }) => tierOf(shape) > 1).length * 2 > openings.length;
  const text: Part = { kind: "text", title: [], words, children: [] };
  const hasOwnNumbers = children.some((each) => each.kind === "number" && !isLettered(each));
  return isNumbered && !hasOwnNumbers ? [{ ...text, kind: "number", children }] : [text, ...children];
}
