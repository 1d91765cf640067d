import type { Extent } from "../../document/snapshot";

/** An extent of the `nth` paragraph that has this text. */
export interface Place extends Extent {
  readonly text: string;
  readonly nth: number;
}

/** The rendered page and the snapshot agree only on visible characters. */
const UNSEEN = /[\s\p{Cc}\ufffc]/gu;

function visibleLength(text: string): number {
  return text.replace(UNSEEN, "").length;
}

function characters(paragraph: Element): { node: Text; offset: number }[] {
  const found = [];
  const walker = document.createTreeWalker(paragraph, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode() as Text | null; node; node = walker.nextNode() as Text | null) {
    if (node.parentElement!.closest("del, sup")) continue;
    for (let offset = 0; offset < node.length; offset++)
      if (visibleLength(node.data[offset]!)) found.push({ node, offset });
  }
  return found;
}

/** Scrolls a place into view and marks it, without taking the focus from the question. */
export function highlight(page: Element, { text, nth, from, to }: Place): void {
  const wanted = visibleOf(text);
  const matching = [...page.querySelectorAll("p")]
    .filter(
      (paragraph) =>
        visibleLength(paragraph.textContent) >= wanted.length &&
        paragraph.textContent.replace(UNSEEN, "").includes(wanted.slice(0, 8)),
    )
    .map((paragraph) => ({ paragraph, chars: characters(paragraph) }))
    .filter(({ chars }) => chars.map(({ node, offset }) => node.data[offset]).join("") === wanted);
  const found = matching[nth] ?? matching[0];
  found?.paragraph.scrollIntoView({ block: "center" });
  if (!("highlights" in CSS)) return;
  const [first, last] = [
    found?.chars[visibleLength(text.slice(0, from))],
    found?.chars[visibleLength(text.slice(0, to)) - 1],
  ];
  const range = new Range();
  if (first && last) {
    range.setStart(first.node, first.offset);
    range.setEnd(last.node, last.offset + 1);
  }
  CSS.highlights.set("place", new Highlight(range));
}

/** One end of a selection on the page: after so many visible characters of the `nth` paragraph that shows `visible`. */
export interface PagePoint {
  readonly visible: string;
  readonly nth: number;
  readonly after: number;
}

export function visibleOf(text: string): string {
  return text.replace(UNSEEN, "");
}

/** What is selected in the page's body. */
export function pageSelection(page: Element): [PagePoint, PagePoint] | undefined {
  const selection = document.getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (!range || !page.contains(range.commonAncestorContainer)) return undefined;
  const paragraphs = [...page.querySelectorAll("article p")];
  const shown = (paragraph: Element): string =>
    characters(paragraph)
      .map(({ node, offset }) => node.data[offset])
      .join("");
  const sideOf = (paragraph: Element): number[] =>
    characters(paragraph).map(({ node, offset }) =>
      range.comparePoint(node, offset + 1) < 1 ? Number(range.comparePoint(node, offset) === 0) - 1 : 1,
    );
  const touched = paragraphs.filter((paragraph) => range.intersectsNode(paragraph));
  // A triple click ends at the very start of the next paragraph.
  if (touched.length > 1 && !sideOf(touched.at(-1)!).includes(0)) touched.pop();
  const point = (paragraph: Element, isBefore: (side: number) => boolean): PagePoint => {
    const visible = shown(paragraph);
    const earlier = paragraphs.slice(0, paragraphs.indexOf(paragraph));
    const twins = earlier.filter((other) => other.textContent === paragraph.textContent);
    return { visible, nth: twins.length, after: sideOf(paragraph).filter(isBefore).length };
  };
  return touched[0] && [point(touched[0], (side) => side < 0), point(touched.at(-1)!, (side) => side <= 0)];
}
