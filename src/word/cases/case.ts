import type { Edit, Format, NewParagraph, Replace, Span, Take } from "../../document/edit";
import type { Host } from "../../document/host";
import { lookAt, type Paragraph, type Snapshot } from "../../document/snapshot";
import type { Capability } from "../capabilities";

/** What every host must do. The tests run these on both hosts, and the self-check runs them in a user's own Word. */
export interface Case {
  readonly name: string;
  /** The content of `w:body`. */
  readonly body: string;
  readonly edits: (at: Finder) => Edit[];
  /** Every paragraph with text, afterwards. */
  readonly reads: readonly string[];
  /** Says what else is wrong, if anything. */
  readonly inspect?: (at: Finder) => string | undefined;
  /** The same, for what a snapshot does not show. */
  readonly examine?: (host: Host) => Promise<string | undefined>;
  readonly track?: boolean;
  readonly needs?: Capability;
}

/** Makes edits by the words that they change. */
export class Finder {
  constructor(readonly snapshot: Snapshot) {}

  paragraph(words: string): Paragraph {
    const found = this.snapshot.stories.flatMap((story) => story.paragraphs).find(({ text }) => text.includes(words));
    if (!found) throw new Error(`The document does not hold “${words}”.`);
    return found;
  }

  /** `skip` passes over that many characters of the paragraph first. */
  span(words: string, skip = 0): Span {
    const { id, text } = this.paragraph(words);
    const from = text.indexOf(words, skip);
    return { paragraph: id, from, to: from + words.length };
  }

  replace(
    words: string,
    text: string,
    more: { skip?: number; format?: Format; field?: boolean; checked?: boolean } = {},
  ): Replace {
    return { kind: "replace", span: this.span(words, more.skip), expect: words, text, ...more };
  }

  whole(kind: "removeParagraph" | "emptyParagraph" | "join" | "removeRow", words: string): Edit {
    return { kind, ...this.place(words) };
  }

  place(words: string): { paragraph: number; expect: string } {
    const { id, text } = this.paragraph(words);
    return { paragraph: id, expect: text };
  }

  take(words: string, edits: readonly Replace[]): Take {
    return { ...this.span(words), edits };
  }

  copy(words: string, edits: readonly Replace[]): NewParagraph {
    return { model: this.paragraph(words).id, takes: [this.take(words, edits)] };
  }

  look(words: string): ReturnType<typeof lookAt> {
    return lookAt(this.paragraph(words), this.span(words).from);
  }
}
