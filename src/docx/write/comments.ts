import type { Comment } from "../../document/edit";
import { UserError } from "../../document/errors";
import { locate } from "../../document/snapshot";
import { storable } from "../../document/text";
import type { Reading } from "../read/source";
import { wordType } from "../standard";
import { escapeXml } from "../xml/escape";
import type { Additions } from "./additions";
import { newRuns } from "./new-text";
import type { Revisions } from "./revisions";
import type { SpanWriter } from "./spans";

/** Adds comments. The parts that hold other comments' replies and states need no entry for a new one. */
export class CommentWriter {
  private part: string | undefined;

  constructor(
    private readonly reading: Reading,
    private readonly revisions: Revisions,
    private readonly additions: Additions,
    private readonly spans: SpanWriter,
    private readonly author: string,
  ) {}

  /** Marks the comment's start. What it returns marks the end, and is called once the text under it is edited. */
  open({ paragraph, words, last: given, text }: Comment): () => void {
    const span = { paragraph, ...words };
    const last = given ?? span;
    const { snapshot, sources } = this.reading;
    if (locate(snapshot, span.paragraph).story.kind !== "body" || span.from === span.to || last.from === last.to)
      throw new UserError("A comment needs some words of the main text to stand on.");
    const id = this.revisions.freshId();
    this.additions.append((this.part ??= this.findPart()), this.comment(id, text));
    this.spans.mark(sources.get(span.paragraph)!, span, "before", `<w:commentRangeStart w:id="${id}"/>`);
    const end = `<w:commentRangeEnd w:id="${id}"/>${this.sign(`<w:commentReference w:id="${id}"/>`)}`;
    return () => this.spans.mark(sources.get(last.paragraph)!, last, "after", end);
  }

  private get namespace(): string {
    const { pkg } = this.reading;
    return pkg.xml(pkg.main).namespace!;
  }

  private findPart(): string {
    const { pkg } = this.reading;
    const found = pkg.related(pkg.main, "comments");
    if (found) return found;
    const usual = `${pkg.main.slice(0, pkg.main.lastIndexOf("/") + 1)}comments.xml`;
    const name = pkg.has(usual) ? this.additions.freshName(usual) : usual;
    const root = `<w:comments xmlns:w="${this.namespace}"></w:comments>`;
    this.additions.part(name, `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>${root}`, wordType("comments"));
    this.additions.link(pkg.main, "comments", name);
    return name;
  }

  private comment(id: string, text: string): string {
    const { author } = this;
    const initials = (author.match(/(?<![\p{L}\p{M}'’])\p{L}/gu) ?? []).slice(0, 4).join("").toUpperCase();
    const paragraphs = storable(text)
      .split("\v")
      .map(
        (line, i) =>
          `<w:p>${this.styled("w:pPr", "w:pStyle", "annotation text")}${i ? "" : this.sign("<w:annotationRef/>")}` +
          `${newRuns(line, undefined, {}, this.reading.styles)}</w:p>`,
      );
    const who = `w:author="${escapeXml(author)}" w:date="${this.revisions.date}" w:initials="${escapeXml(initials)}"`;
    return `<w:comment xmlns:w="${this.namespace}" w:id="${id}" ${who}>${paragraphs.join("")}</w:comment>`;
  }

  private sign(content: string): string {
    return `<w:r>${this.styled("w:rPr", "w:rStyle", "annotation reference")}${content}</w:r>`;
  }

  /** Properties with one of Word's own styles, if the document has it. */
  private styled(properties: string, kind: string, name: string): string {
    const { pkg } = this.reading;
    const part = pkg.related(pkg.main, "styles");
    const styles = part === undefined ? [] : pkg.xml(part).children;
    const id = styles.find((style) => style.value("w:name")?.toLowerCase() === name)?.attribute("w:styleId");
    return id ? `<${properties}><${kind} w:val="${escapeXml(id)}"/></${properties}>` : "";
  }
}
