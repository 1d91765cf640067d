import { groupBy } from "../../document/collections";
import type { Numbered } from "../../document/renumbering";
import { type Extent, overlaps, type Paragraph, type Snapshot } from "../../document/snapshot";

/** A clause's number, standing in text. */
export interface Reference extends Extent {
  /** Several if clauses in different parts of the document have that number. */
  readonly targets: readonly Paragraph[];
  /** How it shows its target's number; undefined if it shows the target's words. */
  readonly show: ((number: Numbered) => string) | undefined;
  readonly typed: boolean;
  /** It may as well mean a law or a programme, so it is never changed. */
  readonly isDoubtful?: boolean;
}

const NUMBER = "(?:\\d{1,3}[A-Z]?(?:\\.\\d{1,3}[A-Z]?)*|[IVX]{1,6}\\b|[A-Z]\\b)(?:\\(\\w{1,4}\\))*";
const TYPED = new RegExp(
  `(?:\\b(?:[Ss]ub-?)?([Ss]ection|[Cc]lause|[Pp]aragraph|[Aa]rticle|[Ss]chedule|[Ee]xhibit|[Aa]nnex|SECTION|CLAUSE|ARTICLE)[sS]?|§§?)[ \\u00a0]?` +
    `(${NUMBER}(?:(?:,? (?:and|or|to|through) |, )${NUMBER}(?! ?(?:%|(?:business |working )?days|months|years)))*)(?!\\w|\\.\\w|[-–]\\d)`,
  "g",
);
/** `Section 2 of the Act`, `Section 409A of the Code`, `clause 4 of Schedule 2`, `Section 7 thereof`. */
const OF_SOMETHING_ELSE =
  /^\W{0,2}(?:\([^()]{1,60}\) )?(?:(?:of|in|under) (?!this\b|these\b)(?:the |its |that |such )?\p{Lu}|thereof|therein)/u;
/** `§ 5 BGB`, `Article 28(3) GDPR`, `§ 4 Abs. 2 S. 1 UStG`. */
const BEFORE_A_STATUTE = /^(?: (?:Abs|S|Satz|Nr|lit)\.? ?\w{1,3})* \p{Lu}\p{L}{0,6}\p{Lu}\b/u;
/** `Act, `, `15 U.S.C. `, `c. 186, `, `Civ. Code `, `GDPR `, `Companies Act 2006, `. */
const AFTER_A_STATUTE =
  /\b(?:(?:Act|Code|Laws?|Regulations?|Rules?|Directive|Stat\.|Ann\.)(?: \(?\w{0,2}\)? ?\d[\d/]*)?|(?:[A-Z]\.){2,}|(?:Schedule|Exhibit) \w{1,3}|(?:c|ch|[Cc]hap|[Cc]hapter|[Tt]it|[Tt]itle)\.? ?\d\w*),? $/;
const AFTER_INITIALS = /\b[A-Z]{3,5},? $/;
/** `the Section 8 Program`, `a Section 83(b) election`. */
const AS_A_NAME = /\b(?:[Tt]he|[Aa]n?) $/;
const SAYS_IT_IS_OURS = /^\W{0,2}(?:(?:of|in) this\b|above|below|here(?:of|in)\b|dieses\b|dieser\b)/;
const LABEL = /^(?:\p{L}{2,} |§ ?)(?=\S)/u;
const ATTACHMENT = /^(?:schedule|exhibit|annex)/i;

const full = ({ path }: Numbered, skip = 0): string => path.slice(skip).join("");
const bare = (text: string): string => text.replace(LABEL, "");

/** The forms in which a number can be shown, for Word's `\w`, `\r`, `\n` and `\t`. */
const FORMS: readonly ((number: Numbered) => string)[] = [
  (number) => full(number),
  (number) => bare(full(number)),
  ...[1, 2, 3, 4].map((skip) => (number: Numbered) => full(number, Math.min(skip, number.path.length - 1))),
  (number) => number.shown,
  (number) => bare(number.path.at(-1) ?? ""),
];

/** Words such as `Sections 7.2 and 8` that do not say that they mean another document. */
export interface Citation {
  /** Its first group is the word for a clause, if there is one. */
  readonly match: RegExpExecArray;
  readonly numbers: readonly Extent[];
  readonly saysItIsOurs: boolean;
  readonly mayBeALaw: boolean;
}

export function citationsIn(text: string): Citation[] {
  return [...text.matchAll(TYPED)].flatMap((match) => {
    const end = match.index + match[0].length;
    const [before, after] = [text.slice(Math.max(0, match.index - 40), match.index), text.slice(end, end + 90)];
    const inCapitals = !/\p{Ll}/u.test(before + match[0] + after.slice(0, 20));
    if (OF_SOMETHING_ELSE.test(after) || AFTER_A_STATUTE.test(before)) return [];
    const start = end - match[2]!.length;
    return {
      match,
      numbers: [...match[2]!.matchAll(new RegExp(NUMBER, "g"))].map(({ index, 0: number }) => ({
        from: start + index,
        to: start + index + number.length,
      })),
      saysItIsOurs: SAYS_IT_IS_OURS.test(after) || /\b[Tt]his $/.test(before),
      mayBeALaw: !inCapitals && (BEFORE_A_STATUTE.test(after) || AFTER_INITIALS.test(before)),
    };
  });
}

export class ReferenceFinder {
  private readonly bookmarked: Map<string, Paragraph>;
  private readonly byNumber: Map<string, Paragraph[]>;
  /** Numbers that the document also types before a paragraph. A reference may mean that one. */
  private readonly typedNumbers: Set<string>;
  /** Its own clauses are numbered with `§`. Elsewhere that sign mostly cites a law. */
  private readonly countsInSigns: boolean;
  /** References that somewhere stand as the name of a thing. */
  private readonly names: Set<string>;

  constructor(
    snapshot: Snapshot,
    private readonly numbers: ReadonlyMap<Paragraph, Numbered>,
  ) {
    const body = snapshot.stories[0]!.paragraphs.filter(({ contents }) => !contents);
    this.bookmarked = new Map(body.flatMap((paragraph) => paragraph.bookmarks.map(({ name }) => [name, paragraph])));
    this.byNumber = groupBy(numbers.keys(), (paragraph) => bare(full(numbers.get(paragraph)!)));
    this.countsInSigns = [...numbers.values()].some(({ shown }) => shown.startsWith("§"));
    this.names = new Set(
      body.flatMap(({ text }) => [...text.matchAll(TYPED)].flatMap((match) => (isName(text, match) ? match[0] : []))),
    );
    this.typedNumbers = new Set(
      body.flatMap(({ text, number }) =>
        number ? [] : (/^\[?(\d+(?:\.\d+)*)\.?[\t ]+\[?\p{Lu}/u.exec(text)?.[1] ?? []),
      ),
    );
  }

  in(paragraph: Paragraph): Reference[] {
    return paragraph.contents ? this.inContents(paragraph) : [...this.fields(paragraph), ...this.typed(paragraph)];
  }

  private formOf(text: string, target: Paragraph): Reference["show"] {
    const number = this.numbers.get(target);
    return (
      number && FORMS.find((each) => each(number) === text.replace(/[\u200e\u200f]/g, "").replaceAll("\u00a0", " "))
    );
  }

  private fields({ fields, text }: Paragraph): Reference[] {
    return fields.flatMap(({ code, from, to }) => {
      const target = this.bookmarked.get(/^\s*REF\s+(\S+)/i.exec(code)?.[1] ?? "");
      // Word shows 0 for the number of a paragraph that has none: that reference was broken before.
      if (!target || from === to || text.slice(from, to) === "0") return [];
      const shown = /\\([rnw])\b/.exec(code)?.[1];
      const usual = shown === "n" ? (number: Numbered): string => number.path.at(-1) ?? "" : full;
      const form = shown && !/\\p\b/.test(code) ? (this.formOf(text.slice(from, to), target) ?? usual) : undefined;
      return { from, to, targets: [target], typed: false, show: form };
    });
  }

  private typed({ text, fields }: Paragraph): Reference[] {
    return citationsIn(text).flatMap(({ match, numbers, saysItIsOurs, mayBeALaw }) => {
      const isDoubtful = !saysItIsOurs && ((!match[1] && !this.countsInSigns) || this.names.has(match[0]) || mayBeALaw);
      const word = ATTACHMENT.exec(match[1] ?? "")?.[0].toLowerCase();
      return numbers.flatMap(({ from, to }) => {
        // In `7.2(a)`, the `(a)` may be an item inside the clause's own text.
        let written = text.slice(from, to);
        while (!this.byNumber.has(written) && written.endsWith(")"))
          written = written.slice(0, written.lastIndexOf("("));
        const extent = { from, to: from + written.length };
        const targets = (this.byNumber.get(written) ?? []).filter(
          (each) => ATTACHMENT.exec(full(this.numbers.get(each)!))?.[0].toLowerCase() === word,
        );
        if (!targets.length || this.typedNumbers.has(written) || fields.some((field) => overlaps(field, extent)))
          return [];
        return { ...extent, targets, typed: true, isDoubtful, show: (each: Numbered) => bare(full(each)) };
      });
    });
  }

  private inContents({ fields, text }: Paragraph): Reference[] {
    const target = fields.map(({ code }) => this.bookmarked.get(/PAGEREF\s+(\S+)/.exec(code)?.[1] ?? "")).find(Boolean);
    const number = target && this.numbers.get(target)?.shown;
    return number && /^\s/.test(text.slice(number.length)) && text.startsWith(number)
      ? [{ from: 0, to: number.length, targets: [target], typed: false, show: ({ shown }) => shown }]
      : [];
  }
}

/** A number with a full stop in it is a contract's, even in `the Section 7.2 indemnity`. */
function isName(text: string, match: RegExpExecArray): boolean {
  return !match[2]!.includes(".") && AS_A_NAME.test(text.slice(Math.max(0, match.index - 5), match.index));
}
