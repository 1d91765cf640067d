import { contains, type Extent, type Paragraph } from "../document/snapshot";
import { type Anchor, Anchors, type Point } from "./anchors";
import { readsAs } from "./wording";

/** A range that is asked for now, and can be had after the syncs that follow. */
export interface Pending {
  /** After the first sync. Loads the range's text. */
  resolve(): void;
  /** After the second: the range, if it reads as it should. */
  verified(): Word.Range | undefined;
}

/** Finds extents of one paragraph in Word. Each search is made once, however many extents need it. */
export class RangeFinder {
  private readonly anchors: Anchors;
  private readonly searches = new Map<string, Word.RangeCollection>();
  private readonly exactHits = new Map<string, Word.Range[]>();

  constructor(
    private readonly ours: Paragraph,
    private readonly theirs: Word.Paragraph,
  ) {
    this.anchors = new Anchors(ours);
  }

  /** The fields in `going` are to be covered whole, code and all, so they are approached from outside. */
  request(extent: Extent, going: readonly Extent[] = []): Pending {
    const { anchors, ours } = this;
    const isClear = (at: number): boolean => !ours.struck.some((deleted) => deleted.at === at);
    const outside = (edge: "from" | "to"): boolean =>
      isClear(extent[edge]) && going.some((field) => field[edge] === extent[edge] && contains(extent, field));
    const whole = outside("from") || outside("to") ? undefined : anchors.whole(extent);
    const isPoint = extent.from === extent.to;
    const start = whole ? undefined : anchors.point(extent.from, outside("from") || isPoint ? -1 : 1);
    const end = whole || isPoint ? start : anchors.point(extent.to, outside("to") ? 1 : -1);
    for (const anchor of [whole, start?.anchor, end?.anchor]) if (anchor) this.search(anchor);

    let range: Word.Range | undefined;
    return {
      resolve: () => {
        const [first, last] = whole ? [] : [start, end].map((point) => point && this.pointRange(point));
        range = whole ? this.hit(whole) : first && last && (isPoint ? first : first.expandTo(last)).load("text");
      },
      verified: () => (range && readsAs(range.text, ours, extent) ? range : undefined),
    };
  }

  private search({ query }: Anchor): void {
    if (!this.searches.has(query))
      this.searches.set(query, this.theirs.search(query, { matchCase: true }).load("items/text"));
  }

  private hit(anchor: Anchor): Word.Range | undefined {
    let hits = this.exactHits.get(anchor.query);
    // Word takes a straight quote to match a curly one, and a space to match any space.
    hits ??= this.searches.get(anchor.query)!.items.filter((hit) => anchor.coded || hit.text === anchor.text);
    this.exactHits.set(anchor.query, hits);
    return hits[this.anchors.indexAmong(anchor, hits.length) ?? -1];
  }

  private pointRange({ anchor, side }: Point): Word.Range | undefined {
    return (anchor ? this.hit(anchor) : this.theirs)?.getRange(side);
  }
}
