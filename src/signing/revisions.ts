import type { Problem } from "../document/host";
import { shorten } from "../document/text";
import type { ParagraphSource, Reading } from "../docx/read/source";
import type { XmlElement } from "../docx/xml/element";

const REVISION = /^w:(?:ins|del|moveFrom|moveTo|cellIns|cellDel|cellMerge)$/;
const REFORMATTING = /^w:\w+Change$/;
const WITH_REVISIONS = new Set(["header", "footer", "footnotes", "endnotes", "styles", "numbering"]);

/** Tracked changes and comments. They are sought in the XML, as a snapshot knows only the changes to words. */
export function revisionsAndComments({ pkg, sources, containers }: Reading): Problem[] {
  const related = pkg.relationships(pkg.main);
  const comments = new Map(
    related
      .filter(({ type }) => type === "comments")
      .flatMap(({ target }) => pkg.xml(target).children.map((each) => [each.attribute("w:id"), each])),
  );
  const problems: Problem[] = [];
  for (const part of new Set([
    pkg.main,
    ...related.filter(({ type }) => WITH_REVISIONS.has(type)).map(({ target }) => target),
  ])) {
    const paragraphs = [...containers.keys()]
      .filter((story) => story.part === part)
      .flatMap((story) => story.paragraphs.map(({ id }) => sources.get(id)!));
    const byElement = new Map(paragraphs.map((source) => [source.element, source]));
    const told = new Set<string>();
    const found = pkg
      .xml(part)
      .find(
        ({ name }) =>
          REVISION.test(name) || REFORMATTING.test(name) || name === "w:commentReference" || name === "mc:Fallback",
      );
    for (const element of found.filter(({ name }) => name !== "mc:Fallback")) {
      const holder = element.closest(({ name }) => name === "w:p");
      const source: ParagraphSource | undefined =
        (holder && byElement.get(holder)) ??
        paragraphs.find((each) => each.element.start > element.start) ??
        paragraphs.at(-1);
      const span = source && { paragraph: source.paragraph.id, from: 0, to: source.paragraph.text.length };
      const id = element.attribute("w:id");
      if (element.name === "w:commentReference") {
        problems.push({ message: COMMENT, quote: wordsIn(comments.get(id)), span });
        comments.delete(id);
        continue;
      }
      const message = REVISION.test(element.name)
        ? "A tracked change is still open."
        : "A tracked change of formatting is still open.";
      if (!told.has(message + span?.paragraph))
        problems.push({
          message,
          quote: wordsIn(element) || wordsIn(element.closest(({ name }) => name === "w:r") ?? holder),
          span,
        });
      told.add(message + span?.paragraph);
    }
  }
  return [...problems, ...[...comments.values()].map((each) => ({ message: COMMENT, quote: wordsIn(each) }))];
}

const COMMENT = "A comment is still in the document.";

function wordsIn(element: XmlElement | undefined): string {
  const texts = element?.find(({ name }) => name === "w:t" || name === "w:delText") ?? [];
  return shorten(texts.map(({ text }) => text).join(""));
}
