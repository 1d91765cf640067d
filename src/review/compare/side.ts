import type { Copy, Details } from "../../document/host";
import { type Line, Tree } from "../../document/merge/tree";
import { type Extent, lastAtOrBefore, OBJECT, type ParagraphId, type Snapshot } from "../../document/snapshot";
import { type Token, tokensOf } from "../redline/words";

/** One of the two versions. Its details are asked for before the copy is written to. */
export class Side extends Tree {
  private readonly details = new Map<ParagraphId, Details>();

  constructor(
    snapshot: Snapshot,
    private readonly copy: Copy,
  ) {
    super(snapshot);
  }

  detailsOf(id: ParagraphId): Details {
    if (!this.details.has(id)) this.details.set(id, this.copy.detailsOf(id));
    return this.details.get(id)!;
  }

  /** Pictures and equations are the same if their content is, and notes if they are of one kind. */
  tokens(line: Line): Token[] {
    const hung = this.hungOn(line);
    return line
      .gather(({ text }) => tokensOf(text))
      .map((token) => {
        const kinds = hung.filter(({ from }) => from === token.from).map(({ story }) => story.kind);
        const content = token.key === OBJECT ? contentOf(this.textureAt(line, token.from)) : "";
        return { ...token, key: token.key + kinds.join() + content };
      });
  }

  /** The formatting of a character that its look leaves out. */
  textureAt(line: Line, at: number): string {
    const textures = line.gather(({ id }) => this.detailsOf(id).textures);
    return textures[lastAtOrBefore(textures, at)]?.key ?? "";
  }

  /** A line's fields, links and content controls. */
  holders(line: Line): Extent[] {
    return line.gather<Extent>(({ id, fields, controls }) => [
      ...fields,
      ...this.detailsOf(id).links,
      ...controls.filter(({ inline }) => inline),
    ]);
  }
}

/** Word changes much of a drawing's markup with each save, but not its pictures' bytes or its text. */
function contentOf(texture: string): string {
  const drawing = texture.replace(/<((?:\w+:)?(?:posOffset|align|pct\w+|Fallback))\b[^]*?<\/\1>/g, "");
  return (drawing.match(/(?<=:embed=")[^"]+/g) ?? []).join() + drawing.replace(/<[^<>]*>|\s/g, "");
}
