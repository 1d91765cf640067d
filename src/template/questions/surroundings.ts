import { sameCell } from "../../document/snapshot";
import { oneLine, shorten } from "../../document/text";
import type { Flow, Line } from "../flow";
import { runInHeading } from "../headings";
import type { Mark } from "../model";
import { partyAbove } from "../signatures";
import { AUXILIARY, CONNECTIVE, CURRENCY, DETERMINER, namesParty, UNIT, wordCount } from "../vocabulary";
import { labelOf } from "./names";
import { tableLabel } from "./tables";
import { DATE_BEFORE } from "./types";

/** What the text around a blank says that it is for. */
export interface Description {
  readonly label: string;
  /** Blanks with this name mean the same wherever they stand. */
  readonly name?: string;
  /** It only quotes the sentence. */
  readonly weak?: boolean;
}

const MOST_LETTERS = 112;
/** Stands for another blank. */
const GAP = "…";
const OTHER_BLANK = /\[[^[\]\p{L}]{0,60}\]|\[\s*(?:insert|name|date)[^[\]]{0,60}\]|\{+[^{}]{0,60}\}+|[_●〇○]+/giu;
const TERM_AFTER = /^([^;:“"]{0,220}?)[(（][^()“"‘「]{0,50}[“"‘「]([^”"’」]{1,50})[”"’」]/u;
const BARE_TERM_AFTER = /^([^;:“"]{0,220}?)\((?:the )?(\p{Lu}\p{L}+(?: \p{Lu}\p{L}+)?)\)/u;
const TERM_BEFORE = /[“"]([^“”"]{2,50})[”"],? *(?:means|is|shall mean|shall be|will be|=)(?: the)?$/i;
const OPENS_PARTY =
  /(?:^\W*(?:\w{1,3}[.)])?|\b(?:between|among|and|by|with|to|from|mr|ms)\b[,.:]?(?: \(\w\))?|[;、]|株式会社)$/i;
const FILLER = new RegExp(
  `^(?:${CONNECTIVE}|${DETERMINER}|${AUXILIARY}|excess|exceeds?|least|more|greater|equal|up|then|hereby|also|only|it|they|we|you|there)$`,
  "i",
);
const STARTS_WITH_UNIT = new RegExp(`^[ -]?(?:%|(?:${UNIT})\\b)`, "i");
const ENDS_WITH_CURRENCY = new RegExp(`(?<!\\s)\\s*(?:(?:${CURRENCY})\\s*)?$`);

/** Phrases that mean the same in any contract: what stands before the blank, what after it, and its label. */
const PHRASES: readonly (readonly [RegExp, RegExp, string])[] = [
  [
    /\ban?$/i,
    /^ (?:corporation|(?:public benefit|limited liability|exempted) \w+|limited partnership|company)\b/i,
    "State of incorporation",
  ],
  [
    /\b(?:incorporated|registered|organi[sz]ed|existing) (?:in|under the laws of)(?: the state of)?$/i,
    /^/,
    "Place of incorporation",
  ],
  [/\blaws? of(?: the (?:state|commonwealth|province|republic) of)?$/i, /^/, "Governing law"],
  [/\bcourts? (?:of|in|located in|sitting in)(?: the state of)?$/i, /^/, "Courts with jurisdiction"],
  [/(?:)/, /^,? (?:Inc|Ltd|LLC|Limited|plc|GmbH)\b/i, "Company name"],
  [/^$/, /^,? an? (?:… |\w+ ){0,3}(?:corporation|company)\b/i, "Company name"],
  [/\b(?:formerly|previously|originally)\b.{0,160}\b(?:name|as)$/i, /^/, "Former or original name"],
  [/\bdear(?: m[rs]s?\.?)?$/i, /^/, "Name in the greeting"],
];

function simplify(text: string): string {
  return text
    .replace(OTHER_BLANK, GAP)
    .replace(/\](?=\p{L}{2})/gu, " ")
    .replace(/[[\]\u0002\ufffc]/g, "")
    .replace(/[^\S\t\v]+/g, " ");
}

/** `own` is the blank's name, where it has a generic one such as `date`. */
export function describe(marks: readonly Mark[], own: string | undefined): Description {
  const { flow, from } = marks[0]!;
  const line = flow.lineAt(from);
  const before = simplify(flow.before(from, 300)).replace(ENDS_WITH_CURRENCY, "");
  const after = simplify(
    (marks.at(-1)!.slot?.suffix ?? "").replace(/^\)$/, "") + flow.after(marks.at(-1)!.to, 300),
  ).replace(/^,000(?:\.00)?/, "");
  const qualified = (owner: string): string =>
    !own || owner.toLowerCase().includes(own.toLowerCase()) ? owner : `${owner} ${own.toLowerCase()}`;

  const series = /\b(?:series|class)$/i.exec(before)?.[0];
  const stock = series && /^ (preferred|common|ordinary|preference)\b/i.exec(after)?.[1];
  if (stock) {
    // A template with two series tells them apart by the length of the line.
    const label = `${series} of ${stock} stock`.toLowerCase();
    return { label, name: `${label} ${marks[0]!.to - from}` };
  }
  const phrase = PHRASES.find(([left, right]) => left.test(before) && right.test(after));
  const isDate = marks[0]!.type === "date" || /^dated?$/i.test(own ?? "") || (!own && DATE_BEFORE.test(before));
  const term = definedTerm(before, after, own, isDate);
  if (term?.name) return term;
  if (phrase) return { label: phrase[2] };
  if (term) return term;

  const labelled = /([^\t\v:：=.;…]*(?:\bNo\.[^\t\v:：;…]*)?)[:：=]\s*$/.exec(before)?.[1]?.trim();
  const standsAlone = wordCount(before) === 0 && (wordCount(after) <= 3 || /^[;,.]? ?(?:or|and)\b/.test(after));
  const hasLabel = labelled && /\p{L}/u.test(labelled) && wordCount(labelled) <= 8;
  if (hasLabel || standsAlone) {
    const block =
      own || /^(?:name|title|address|e-?mail|date|attention|phone)\b/i.test(labelled ?? "")
        ? partyAbove(flow, line)
        : undefined;
    const field = hasLabel ? labelled : own;
    if (block && field)
      return {
        label: `${labelOf(block.party)} ${block.signs && /^(?:name|title|position)$/i.test(field) ? "signatory " : ""}${field.toLowerCase()}`,
      };
    if (hasLabel)
      return { label: qualified(labelled) + (STARTS_WITH_UNIT.test(after) ? ` (${following(after)})` : "") };
    const found = tableLabel(flow, line) ?? captionOf(flow, line, own);
    if (found) return { label: qualified(found) + (STARTS_WITH_UNIT.test(after) ? ` (${following(after)})` : "") };
  }
  const isMoney = flow.before(from, 4).trimEnd() !== flow.before(from, 4).replace(ENDS_WITH_CURRENCY, "");
  const noun = own ? "" : isMoney ? "amount" : isDate ? "date" : "";
  return { label: inSentence(flow, from, before, after, noun), weak: true };
}

/** `[____] (the “Fee”)`, `“Fee” means [____]`, and the details in `[____] of [____] (the “Buyer”)`. */
function definedTerm(before: string, after: string, own: string | undefined, isDate: boolean): Description | undefined {
  const defined = TERM_BEFORE.exec(before)?.[1];
  if (defined) return { label: defined, name: /^[\s.;,]*(?:$|and|or|\p{Lu})/u.test(after) ? defined : undefined };
  const bare = BARE_TERM_AFTER.exec(after);
  const [, between, term] = TERM_AFTER.exec(after) ?? (bare && namesParty(bare[2]!) ? bare : []);
  if (between === undefined || !term || /\. \p{Lu}/u.test(between.replace(/\b(?:No|Inc|Ltd|Pte|St)\./g, "")))
    return undefined;

  const direct = !between.includes(GAP) && wordCount(between) <= 2 && !/\b(?:and|or|of|shares)\b/.test(between);
  if (isDate) return direct && /\b(?:date|day|deadline)\b/i.test(term) ? { label: term, name: term } : undefined;
  if (!namesParty(term) && !/^(?:[甲乙丙]|undersigned)$/i.test(term)) {
    const namesEvent = /[(（](?:an?|each|collectively|together|this)\b[^()]*$/.test(
      after.slice(0, after.indexOf(term)),
    );
    return direct && !namesEvent && !/^,/.test(between)
      ? { label: term, name: wordCount(between) || (own && !/date|amount/i.test(own)) ? undefined : term }
      : undefined;
  }
  const inOneParty = !/\)[,;]? and |, and /.test(between);
  const detail = /\b(?:number|no\.?)$/i.test(before)
    ? "registration number"
    : /(?:\b(?:office|address|business|residing|located)\b.{0,12}(?:at|is)|[…,] of)$/i.test(before)
      ? "address"
      : undefined;
  if (inOneParty && (detail || (/address|number|^no$|mail|phone/i.test(own ?? "") && !/, an? /.test(between))))
    return { label: `${term} ${own && !/^(?:number|no)$/i.test(own) ? own.toLowerCase() : (detail ?? own)}` };
  const describesParty =
    direct || /^,? ?(?:Inc|Ltd|LLC|an?|of|whose|with|having|incorporated|registered|residing|\()/i.test(between);
  const opens = own ? /name/i.test(own) : OPENS_PARTY.test(before);
  if (!inOneParty || !describesParty || (!opens && !direct)) return undefined;
  return { label: `${term} name`, name: opens ? `${term} name` : undefined };
}

/** A caption below a blank, or the label or heading above it. */
function captionOf(flow: Flow, line: Line, own: string | undefined): string | undefined {
  const text = (other: Line): string => oneLine(simplify(other.paragraph.text.slice(0, 400)));
  const [below] = flow.neighbours(line, 1, 1);
  const caption = below && /^\(([^()]{3,40})\)$/.exec(text(below))?.[1];
  if (caption) return caption;
  if (/^\s*\S+:\s*$/.test(flow.slice(line)) && below && /^by\b/i.test(text(below))) return "Name of the signing party";
  for (const [distance, above] of flow.neighbours(line, -1, own ? 1 : 16).entries()) {
    const words = text(above);
    if (
      !/\p{L}/u.test(words.replace(/; (?:and|or)$/, "")) ||
      (line.paragraph.cell && !sameCell(above.paragraph, line.paragraph))
    )
      continue;
    if (/[:：]$/.test(words))
      return wordCount(words) <= 8 ? words.slice(0, -1).trim() : words.slice(0, -1).split(" ").slice(-9).join(" ");
    // A title page: `CERTIFICATE OF INCORPORATION / OF / [____]`, `between / [____] / and / [____]`.
    if (!distance && /(?:^|\p{Lu}{2} )(?:of|OF|[Bb]etween|BETWEEN|and|AND)$/u.test(oneLine(above.paragraph.text))) {
      return /of$/i.test(words) ? "Company name" : "Party name";
    }
    if (!own && distance < 2 && wordCount(words) <= 8 && !/[.;,]$|…|; (?:and|or)$/.test(words)) return words;
    if (!/(?:[;,]|; (?:and|or))$/.test(words)) return undefined;
  }
  return undefined;
}

/** The last words before a blank, back to the third that carries meaning. */
function preceding(before: string): string {
  const words = before
    .split(/[;:.!?。、，：\t\v](?!\d)|…/)
    .at(-1)!
    .replace(/\(\w{1,4}\)|[()“”"]/g, " ")
    .trim()
    .split(/\s+/);
  let start = words.length;
  for (let meaning = 0; start > 0 && meaning < 3 && words.length - start < 10;) {
    if (meaning >= 2 && words[start - 1]!.endsWith(",")) break;
    if (!FILLER.test(words[--start]!)) meaning++;
  }
  const kept = words.slice(start);
  const first = kept.findIndex((word) => !FILLER.test(word) && /\p{L}/u.test(word));
  const phrase = (
    first < 0 ? kept.filter((word) => /\p{L}/u.test(word) && !/^(?:and|or|an?|the)$/i.test(word)) : kept.slice(first)
  ).join(" ");
  return /\p{sc=Han}/u.test(phrase) ? phrase.slice(-10) : phrase;
}

/** The first words after a blank, up to the fourth that carries meaning. */
function following(after: string, most = 4): string {
  const words = after
    .replace(/^, (?=as |counsel|the counsel)/, " ")
    .split(/[,;:.!?()。、，（\t\v]|…/)[0]!
    .trim()
    .split(/\s+/);
  let end = 0;
  for (let meaning = 0; end < words.length && meaning < most && end < 11; end++)
    if (!FILLER.test(words[end]!)) meaning++;
  const phrase = words.slice(0, words.slice(0, end).findLastIndex((word) => !FILLER.test(word)) + 1).join(" ");
  return /\p{sc=Han}/u.test(phrase) ? phrase.slice(0, 6) : phrase;
}

/** In `The registered office of the Company on this date is …`, the subject says more than the last words do. */
function subjectOf(before: string): string | undefined {
  const sentence = before
    .split(/[;:.!?\t\v] /)
    .at(-1)!
    .trim();
  const [, subject, verb] =
    /^(?:the|its|our|your) ((?:[^\s,…]+ ){5})[^,…]* (is|are|shall be|will be)$/i.exec(sentence) ?? [];
  return subject && `${following(subject, 5)} ${verb}`;
}

/** What a paragraph is about: the term that it defines, its run-in heading, or its row's label. */
function topicOf(flow: Flow, line: Line, before: string): string | undefined {
  const defined = /(?:^|\. +)(?:An? |The )?[“"]([^“”"]{2,40})[”"],? (?:means|shall mean)(?!.*\. \p{Lu})/u;
  const term = (defined.exec(before) ?? defined.exec(simplify(line.paragraph.text.slice(0, 80))))?.[1];
  const previous = flow.lines[line.index - 1]?.paragraph;
  const runIn =
    previous?.mark === "hidden" && wordCount(previous.text) <= 7 ? oneLine(simplify(previous.text)) : undefined;
  const heading = (runIn ?? runInHeading(line.paragraph))?.replace(/^[\d.]+ |^(?:alternative|option|general)\b.*/i, "");
  return term ?? (heading || tableLabel(flow, line));
}

/**
 * A threshold stands at the end of a long clause, and only that clause's opening says what it limits:
 * `incur any debt … if the total would exceed $[____]`.
 */
function openingOf(flow: Flow, from: number, left: string): string | undefined {
  if (!/\b(?:exceeds?|excess of|(?:more|greater|less) than|at least|up to)$/i.test(left)) return undefined;
  const clause = simplify(flow.before(from, 900))
    .split(/[;:] |\. (?=\p{Lu})/u)
    .at(-1)!;
  if (wordCount(clause) < wordCount(left) + 6) return undefined;
  const words = clause
    .replace(/\([^()]*\)|[,“”"]/g, " ")
    .split(/\s+/)
    .filter((word) => /\p{L}/u.test(word));
  // What is limited is the object of the opening verbs, and starts at the first `any`.
  const object = words.findIndex((word) => word.toLowerCase() === "any");
  return (
    following(
      words
        .slice(object >= 0 && object < words.length - 6 ? object + 1 : words.findIndex((word) => !FILLER.test(word)))
        .join(" "),
      4,
    ) || undefined
  );
}

/** The words on both sides of the blank, after the paragraph's topic. `noun` says what the blank is, if that is known. */
function inSentence(flow: Flow, from: number, before: string, after: string, noun: string): string {
  // After a comma or an item's letter, the blank opens a phrase of its own.
  const opens = /(?:[,;]|\(\w{1,4}\))(?: and| or)?$/.test(before) && /^ ?\p{L}/u.test(after);
  const left = opens && STARTS_WITH_UNIT.test(after) ? "" : (subjectOf(before) ?? preceding(before));
  const next = /^ ?([\p{L}%]+)/u.exec(after)?.[1];
  const goesOn =
    (next && !FILLER.test(next)) ||
    /^-|^,? (?:per|in|for|as|of|counsel|the counsel)\b/.test(after) ||
    wordCount(left) < 2;
  const right = goesOn ? following(after.replace(/^ \(…?\)| … /, " "), wordCount(left) < 2 ? 6 : 4) : "";
  const sentence = left || right ? `${left} ${GAP} ${right}`.replace("… %", "…%").replace("… -", "…-").trim() : "";

  let label = sentence;
  for (const more of [openingOf(flow, from, left), topicOf(flow, flow.lineAt(from), before)]) {
    const adds = more && !label.toLowerCase().includes(more.toLowerCase()) && more.length + label.length < MOST_LETTERS;
    if (adds) label = label ? `${more}: ${label}` : more;
  }
  if (noun === "date" && !/date/i.test(label)) return shorten(label ? `${label} (date)` : noun, MOST_LETTERS + 10);
  return shorten(label || noun || "Blank", MOST_LETTERS);
}
