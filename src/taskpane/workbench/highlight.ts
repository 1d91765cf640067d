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
  const wanted = text.replace(UNSEEN, "");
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
