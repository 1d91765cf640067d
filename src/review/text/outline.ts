import type { Extent } from "../../document/snapshot";
import { bareNumber, romanValue } from "./labels";
import type { Sentence } from "./sentences";

/** A part of the contract. Its extent takes in the parts below it. */
export interface Section extends Extent {
  readonly kind: "clause" | "schedule" | "signatures";
  /** As a reference would give it: `7.2(a)`, `Schedule 2`. */
  readonly number?: string;
  readonly heading?: string;
  readonly depth: number;
  readonly parent?: Section;
  readonly first: Sentence;
}

interface Open {
  readonly section: { -readonly [Key in keyof Section]: Section[Key] };
  /** Equal for sections on one level. */
  readonly style: string;
  readonly own: string;
}

const SCHEDULE =
  /^\[?(schedule|exhibit|annex(?:ure)?|appendix|attachment|addendum) (?:no\. )?"?(\d{1,3}(?:\.\d{1,2})?[A-Z]?|[A-Z](?:-?\d{1,2})?|[IVX]{1,5})"?(?![\p{L}\d])[\s.:–—-]{0,5}(.{0,120})$/iu;
const TESTIMONIUM =
  /^\[?(?:in witness (?:whereof|of which)|as witness|(?:signed|executed) (?:by|for|as a deed|on behalf)\b|(?:accepted|agreed|acknowledged|confirmed) and (?:agreed|accepted)|very truly yours|yours (?:sincerely|faithfully|truly)|sincerely\b|signatures?:?$|by: ?(?:\/s\/|_{3}|$))/i;

export function outlineOf(sentences: readonly Sentence[]): Section[] {
  const sections: Section[] = [];
  const stack: Open[] = [];
  const body = sentences.filter(({ block }) => !block.story);
  let prose = false;
  for (const [i, first] of body.entries()) {
    const open = (depth: number, style: string, own: string, section: Partial<Section>): void => {
      stack.length = depth;
      const { from, to } = first;
      sections.push({ kind: "clause", from, to, depth, first, parent: stack.at(-1)?.section, ...section });
      stack.push({ section: sections.at(-1)!, style, own });
    };
    const base = stack[0]?.section.kind === "schedule" ? 1 : 0;
    const schedule = prose && first.opens && !isListed(body, i) && scheduleAt(first, body[i + 1]);
    if (schedule) open(0, "schedule", "", { kind: "schedule", ...schedule });
    else if (prose && TESTIMONIUM.test(first.text)) {
      if (stack[base]?.section.kind !== "signatures") open(base, "signatures", "", { kind: "signatures" });
    } else if (first.labels.length) {
      if (stack[base]?.section.kind === "signatures") stack.length = base;
      for (const label of first.labels) {
        const own = bareNumber(label);
        const style = styleOf(label, own, first, stack);
        const depth = depthOf(style, own, stack, base);
        const parent = depth > base ? (stack[depth - 1]!.section.number ?? "") : "";
        const heading = first.title && label === first.labels.at(-1) ? headingOf(first.text) : undefined;
        open(depth, style, own, { number: own.startsWith("(") ? parent + own : own, heading });
      }
    } else if (first.title && stack[base]?.section.kind !== "signatures") {
      const last = stack.at(-1)?.section;
      if (last && !last.heading && last.first === body[i - 1] && !last.first.text) last.heading = headingOf(first.text);
      else if (last?.first !== body[i - 1] || last?.kind !== "schedule") {
        const next = body[i + 1];
        const heads =
          first.block.heading || (next && (next.labels.length > 0 || (!next.title && next.text.length > 60)));
        const numbered = stack.findLastIndex(({ style }) => style.startsWith("digits") || style === "article");
        const depth = next?.labels.length && !next.labels[0]!.startsWith("(") ? base : Math.max(base, numbered + 1);
        const listed = first.block.row !== undefined || (first.block.level !== undefined && !first.block.heading);
        if (heads && !listed && !first.text.startsWith("["))
          open(depth, "heading", "", { heading: headingOf(first.text) });
      }
    }
    // What follows the signatures, such as standard terms, is no part of them.
    const signing = stack[base]?.section;
    if (
      signing?.kind === "signatures" &&
      signing.first !== first &&
      first.text.length > 300 &&
      !first.text.includes("/s/")
    )
      stack.length = base;
    prose ||= !first.title && /\b\p{Ll}+ \p{Ll}+ .{0,40}[.:;]$/u.test(first.text.slice(-80));
    for (const { section } of stack) section.to = first.to;
  }
  return sections;
}

/** Schedules that are named one after another, early on, are a table of contents. */
function isListed(body: readonly Sentence[], at: number): boolean {
  const names = ({ labels, text }: Sentence): boolean => SCHEDULE.test([...labels, text].join(" ").trim());
  return at < body.length / 3 && [...body.slice(Math.max(0, at - 2), at), ...body.slice(at + 1, at + 3)].some(names);
}

function headingOf(text: string): string {
  return text.replace(/^[\s:[–—-]+|[\s.:–—-]{1,5}$/g, "");
}

function scheduleAt(sentence: Sentence, next: Sentence | undefined): Pick<Section, "number" | "heading"> | undefined {
  const [, word, id, rest] = SCHEDULE.exec([...sentence.labels, sentence.text].join(" ").trim()) ?? [];
  if (!word || (!sentence.title && !sentence.labels.length && /^[\p{Ll}(,]|\b(?:shall|is|will)\b/u.test(rest!)))
    return undefined;
  const heading = rest || (next?.title && !next.labels.length && !SCHEDULE.test(next.text) ? next.text : "");
  return {
    number: `${word[0]!.toUpperCase()}${word.slice(1).toLowerCase()} ${id}`,
    heading: headingOf(heading) || undefined,
  };
}

function styleOf(label: string, own: string, { block }: Sentence, stack: readonly Open[]): string {
  if (/^(?:article|part)/i.test(label)) return "article";
  if (/^\d/.test(own)) {
    const parts = own.replace(/\.0$/, "").split(".").length;
    return parts === 1 && block.level && label === block.number ? `nested ${block.level}` : `digits ${parts}`;
  }
  const core = own.replace(/[()]/g, "");
  if (/^\d/.test(core)) return "(digits)";
  const shape = `${own.startsWith("(") ? "()" : ""}${core === core.toLowerCase() ? "lower" : "upper"}`;
  // `(i)` is a letter only after `(h)`.
  const before = stack.findLast(({ style }) => style === `letter ${shape}`)?.own.replace(/[()]/g, "");
  const follows = before?.length === core.length && before.charCodeAt(0) + 1 === core.charCodeAt(0);
  return `${romanValue(core) && !follows && core.toLowerCase() !== "l" ? "roman" : "letter"} ${shape}`;
}

function depthOf(style: string, own: string, stack: readonly Open[], base: number): number {
  if (style === "article") return base;
  if (style.startsWith("digits")) {
    const parent = stack.findLastIndex(
      (open) =>
        (open.style.startsWith("digits") && open.style < style && own.startsWith(`${parseInt(open.own)}.`)) ||
        open.style === "article" ||
        open.style === "roman upper",
    );
    return Math.max(base, parent + 1);
  }
  const level = stack.findLastIndex((open) => open.style === style);
  return level < 0 ? stack.length : level;
}
