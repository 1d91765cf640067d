import { addTo } from "../../document/collections";
import { type Extent, lookAt, type Paragraph } from "../../document/snapshot";

export function lookKey(paragraph: Paragraph, at: number): string {
  const { bold, italic, underline, hidden, highlight, shading, color } = lookAt(paragraph, at);
  return [bold, italic, underline, hidden, highlight, shading, color].map((each) => each || "").join();
}

/** A letter in the look that most of the paragraph's letters, or of those in `extent`, have. */
export function ordinaryAt(paragraph: Paragraph, extent: Extent = { from: 0, to: paragraph.text.length }): number {
  const looks = new Map<string, number[]>();
  for (const { index } of paragraph.text.slice(extent.from, extent.to).matchAll(/\p{L}/gu)) {
    addTo(looks, lookKey(paragraph, extent.from + index), extent.from + index);
  }
  const [most] = [...looks.values()].sort((a, b) => b.length - a.length);
  return most?.[most.length >> 1] ?? extent.from;
}

/** Whether words added at `at` belong with what follows: what stands before is no text, or is set apart from it. */
export function leansForward(paragraph: Paragraph, at: number): boolean {
  const { text, fields, controls } = paragraph;
  if (!text) return false;
  const closes = [...fields, ...controls.filter(({ inline }) => inline)].some(({ to }) => to === at);
  if (!at || closes || /[\u0002\ufffc\uf000-\uf0ff]/.test(text[at - 1]!)) return true;
  const ordinary = lookKey(paragraph, ordinaryAt(paragraph));
  return at < text.length && lookKey(paragraph, at - 1) !== ordinary && lookKey(paragraph, at) === ordinary;
}
