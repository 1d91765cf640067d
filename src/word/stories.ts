import { diffArrays } from "diff";
import { locate, type ParagraphId, type Snapshot, type Story } from "../document/snapshot";
import { can } from "./capabilities";
import { readsAs } from "./wording";

const PAGES = { default: "Primary", first: "FirstPage", even: "EvenPages" } as const;

/** Why this Word cannot edit a story at all. */
export function outOfReach(story: Story): string | undefined {
  if (story.kind === "textBox" && !can("textBoxes")) return "this version of Word lets no add-in write in a text box";
  if ((story.kind === "footnote" || story.kind === "endnote") && !can("notes"))
    return "this version of Word lets no add-in write in a note";
  return undefined;
}

/** Word's own object for each paragraph of `wanted` that still reads as in the snapshot. Takes up to three syncs. */
export async function findParagraphs(
  context: Word.RequestContext,
  snapshot: Snapshot,
  wanted: ReadonlySet<Story>,
): Promise<Map<ParagraphId, Word.Paragraph>> {
  const { document } = context;
  const stories = [...wanted].filter((story) => !outOfReach(story));
  const boxes = stories.filter((story) => story.kind === "textBox");
  const homeOf = (box: Story): Story => locate(snapshot, box.anchor!.paragraph).story;
  const direct = new Set(
    [...stories, ...boxes.map(homeOf)].filter((story) => story.kind !== "textBox" && !outOfReach(story)),
  );
  const has = (kind: Story["kind"]): boolean => [...direct].some((story) => story.kind === kind);

  const sections = has("header") || has("footer") ? document.sections.load("items") : undefined;
  const notes = {
    footnote: has("footnote") ? document.body.footnotes.load("items/type") : undefined,
    endnote: has("endnote") ? document.body.endnotes.load("items/type") : undefined,
  };
  if (sections || notes.footnote || notes.endnote) await context.sync();

  /** Several where it is not yet known which is the story's. */
  const bodiesOf = (story: Story): Word.Body[] => {
    if (story.kind === "footnote" || story.kind === "endnote") {
      const { items } = notes[story.kind]!;
      const ours = snapshot.stories.filter(({ kind }) => kind === story.kind);
      // Word also lists notes that a tracked change has deleted.
      const index = ours.indexOf(story);
      return items.slice(index, index + 1 + Math.max(0, items.length - ours.length)).map((note) => note.body);
    }
    if (!story.pages) return [document.body];
    // Only headers that exist are asked for: on a Mac, asking creates one.
    const section = sections!.items[story.pages.section];
    return section
      ? [
          story.kind === "header"
            ? section.getHeader(PAGES[story.pages.type])
            : section.getFooter(PAGES[story.pages.type]),
        ]
      : [];
  };
  const bodies = new Map([...direct].map((story) => [story, bodiesOf(story)]));
  const load = (body: Word.Body): Word.ParagraphCollection => body.paragraphs.load("items/text");
  const candidates = new Map(
    stories.filter((story) => direct.has(story)).map((story) => [story, bodies.get(story)!.map(load)]),
  );
  const shapes = new Map(
    [...new Set(boxes.map(homeOf))].map((home) => [home, bodies.get(home)?.[0]?.shapes.load("items/type")]),
  );
  await context.sync();

  if (boxes.length) {
    // Asking another kind of shape for its body would give it one.
    const inBoxes = new Map(
      [...shapes].map(([home, all]) => [
        home,
        (all?.items ?? []).filter(({ type }) => type === "TextBox").map(({ body }) => load(body)),
      ]),
    );
    await context.sync();
    for (const box of boxes) {
      const twins = snapshot.stories.filter(
        (other) => other.kind === "textBox" && homeOf(other) === homeOf(box) && textOf(other) === textOf(box),
      );
      const matching = inBoxes.get(homeOf(box))!.filter(({ items }) => isWhole(box, items));
      candidates.set(box, matching.length === twins.length ? [matching[twins.indexOf(box)]!] : []);
    }
  }

  const found = new Map<ParagraphId, Word.Paragraph>();
  for (const [story, collections] of candidates) {
    const fitting = collections.length > 1 ? collections.filter(({ items }) => isWhole(story, items)) : collections;
    if (fitting.length === 1) for (const [id, paragraph] of align(story, fitting[0]!.items)) found.set(id, paragraph);
  }
  return found;
}

function textOf(story: Story): string {
  return story.paragraphs.map(({ text }) => text).join("\n");
}

function isWhole(story: Story, theirs: readonly Word.Paragraph[]): boolean {
  return align(story, theirs).size === story.paragraphs.length;
}

/** By order and text together. Word may or may not list the paragraphs that a tracked change has deleted. */
function align({ paragraphs, stored }: Story, theirs: readonly Word.Paragraph[]): Map<ParagraphId, Word.Paragraph> {
  const inOrder = paragraphs.map(
    (paragraph, i) => [paragraph, theirs[theirs.length === stored ? paragraph.ordinal : i]] as const,
  );
  const matching = inOrder.filter(([ours, other]) => other && readsAs(other.text, ours));
  if (theirs.length === stored || theirs.length === paragraphs.length)
    return new Map(matching.map(([ours, other]) => [ours.id, other!]));

  const pairs = new Map<ParagraphId, Word.Paragraph>();
  const indexes = (list: readonly unknown[]): number[] => [...list.keys()];
  let [i, j] = [0, 0];
  for (const { added, removed, count } of diffArrays(indexes(paragraphs), indexes(theirs), {
    comparator: (a, b) => readsAs(theirs[b]!.text, paragraphs[a]!),
  })) {
    if (!added && !removed) for (let n = 0; n < count; n++) pairs.set(paragraphs[i + n]!.id, theirs[j + n]!);
    if (!added) i += count;
    if (!removed) j += count;
  }
  return pairs;
}
