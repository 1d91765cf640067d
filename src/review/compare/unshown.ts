import { diffArrays } from "diff";
import type { Problem } from "../../document/host";
import { type Line, linesOf } from "../../document/merge/tree";
import { type Extent, lastAtOrBefore, OBJECT } from "../../document/snapshot";
import { placeName, shorten } from "../../document/text";
import { lookKey } from "../redline/looks";
import type { Token } from "../redline/words";
import type { Side } from "./side";

const MOST_PLACES = 10;

/** Collects the differences that tracked words, paragraphs and rows cannot show. */
export class Unshown {
  private readonly problems: Problem[] = [];
  private readonly reformatted: Line[] = [];

  constructor(
    private readonly old: Side,
    private readonly next: Side,
  ) {}

  add(message: string, quote: string): void {
    this.problems.push({ message, quote });
  }

  at(message: string, line: Line, side: Side): void {
    const place = `${placeName(side.snapshot, line.first.id)} of the ${side === this.old ? "old" : "new"} version`;
    this.add(`In ${place}: ${message}`, shorten(line.text));
  }

  /** `kept` are the tokens that the two lines share. */
  compareLines(old: Line, next: Line, kept: readonly (readonly [Token, Token])[]): void {
    const differs = (of: (side: Side, line: Line) => readonly (Extent & { key: string })[]): boolean => {
      const [was, is] = [of(this.old, old), of(this.next, next)];
      const keyAt = (all: typeof was, at: number): string => {
        const found = all[lastAtOrBefore(all, at)];
        return found && at < found.to ? found.key : "";
      };
      const isSeen = ({ key }: Token): boolean => key.trim() !== "" && !key.startsWith(OBJECT);
      return kept.some(([a, b]) => isSeen(a) && keyAt(was, a.from) !== keyAt(is, b.from));
    };
    const fields = (_: Side, line: Line): (Extent & { key: string })[] =>
      // Word names the bookmarks behind its own references afresh.
      line
        .gather((each) => each.fields)
        .map((field) => ({ ...field, key: field.code.replace(/_(?:Toc|Ref)\d+|\s/g, "") }))
        .sort((a, b) => a.from - b.from);
    const report = (message: string): void => this.at(message, next, this.next);

    if (differs(fields)) report("A field is new, gone or has another code.");
    if (
      differs((side, line) =>
        line.gather(({ id }) => side.detailsOf(id).links.map((link) => ({ ...link, key: link.address }))),
      )
    )
      report("A link is new, gone or leads elsewhere.");
    if (old.last.endsSection !== next.last.endsSection)
      report(`Only the ${old.last.endsSection ? "old" : "new"} version has a section break here.`);
    const numbering = ({ snapshot }: Side, { first: { list } }: Line): string => {
      const level = list && snapshot.lists.get(list.id)?.levels[list.level];
      return level ? `${list.level} ${level.format} ${level.pattern} ${level.start}` : "";
    };
    if (old.text && next.text && numbering(this.old, old) !== numbering(this.next, next))
      report("The numbering differs.");
    const layoutOf = ({ first }: Line): string =>
      first.style + first.layout.replace(/<(?:\w+:)?(?:sectPr|pPrChange)[^]*|<(?:\w+:)?(?:numId|pStyle)\b[^>]*>/g, "");
    if (
      (old.text && next.text && layoutOf(old) !== layoutOf(next)) ||
      differs((side, line) => line.gather(({ id }) => side.detailsOf(id).textures)) ||
      differs((_, line) =>
        line.gather((each) => each.looks.map((look) => ({ ...look, key: lookKey(each, look.from) }))),
      )
    )
      this.reformatted.push(next);
  }

  compareComments(): void {
    const [was, is] = [this.old, this.next].map((side) =>
      side.snapshot.stories.flatMap(({ paragraphs }) => paragraphs.flatMap(({ id }) => side.detailsOf(id).comments)),
    );
    for (const text of is!.filter((each) => !was!.includes(each)))
      this.add("Only the new version has this comment.", shorten(text, 200));
  }

  /** The last check: with every change accepted, the body and all that hangs from it read as the new version's. */
  compareResult(result: Side): void {
    const [actual, wanted] = [result, this.next].map((side) =>
      side
        .of(side.roots[0]!)
        .flatMap(linesOf)
        .map((line) => side.wording(line))
        .filter(Boolean),
    );
    for (const { added, removed, value } of diffArrays(actual!, wanted!)) {
      for (const text of added || removed ? value : [])
        this.add(
          added
            ? "The comparison lacks this text of the new version."
            : "The comparison keeps this text, which the new version lacks.",
          shorten(text),
        );
    }
  }

  all(): Problem[] {
    const places = [...new Set(this.reformatted.map(({ first }) => placeName(this.next.snapshot, first.id)))];
    const more = places.length > MOST_PLACES ? ` and ${places.length - MOST_PLACES} more places` : "";
    const message = `Formatting differs in ${places.slice(0, MOST_PLACES).join(", ")}${more} of the new version.`;
    return places.length ? [...this.problems, { message, quote: "" }] : this.problems;
  }
}
