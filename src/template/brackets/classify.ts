import type { Extent } from "../../document/snapshot";
import { extentOf } from "../flow";
import { headingLevel } from "../headings";
import type { Mark, MarkKind } from "../model";
import { CONNECTIVE, FILL_VERB, NOTE_LABEL, wordCount } from "../vocabulary";
import { MAX_ALTERNATIVES } from "./alternatives";
import { isHeading, isNeeded, nameIn, numericBlank, plainBlank, wordedBlank } from "./blanks";
import { isFinalText } from "./final-text";
import { isNote, leadIn } from "./notes";
import { bodyOf, type Reading } from "./reading";

export type Verdict = Omit<Mark, "flow" | "from" | "to" | "form">;

const SEPARATOR = /(?<!\band|\b[cN]|:\/?|\/)\/(?!\/)|(?<=\band)\/(?!\s*or\b)|(?<=\s)OR(?=\s)|(?<=\s)\|(?=\s)/g;
const STARTS_WITH_CONNECTIVE = new RegExp(`^(?:[,;]|(?:${CONNECTIVE})\\b)`, "i");
const DESCRIBES_BLANK =
  /(?:^| )(?:name|title|position|role|capacity|department|address|city|town|county|state|province|country|jurisdiction|location|number|no\.?|id|reference|date|e-?mail|phone|fax|code|zip|description|details|amount|percentage)s?$/i;
const OWN_ANSWER = /^(?:other|specify|insert)\b|^[_●•]+$/i;

/** What a bracket is, judged by itself. `alternatives.ts` then looks at it beside its neighbours. */
export function classify(reading: Reading): Verdict {
  const { words, alone, paragraph, flow, bracket } = reading;
  if (isFinalText(reading)) return { kind: "text" };

  const lead = leadIn(reading);
  if (lead) {
    const body = bodyOf(reading, { from: bracket.inner.from + lead.length, to: bracket.inner.to });
    const isWording =
      /[\p{L}\p{N}]/u.test(flow.slice(body)) &&
      !/^(?:add|omit|delete) or (?:add|omit|delete)\b/i.test(flow.slice(body));
    return isWording ? { kind: "optional", lead: lead.lead, bodies: [body] } : { kind: "note" };
  }
  if (isNote(reading)) {
    // Guidance that fills a form's cell and asks for something is also the place to write it.
    const request = words.replace(NOTE_LABEL, "").trim();
    const fillsCell = alone && paragraph.cell && FILL_VERB.test(request) && isOnlyLine(reading);
    return fillsCell ? { kind: "value", type: "longtext", help: request } : { kind: "note" };
  }
  if (/^OR$/.test(words) && alone) return { kind: "note" };

  const blank = plainBlank(reading);
  if (blank) return { kind: "value", ...blank };
  const choice = slashed(reading);
  if (choice) return choice;
  const proposal = numericBlank(reading) ?? wordedBlank(reading);
  return proposal ? { kind: "value", ...proposal } : { kind: "optional", bodies: [bodyOf(reading)] };
}

/** The verdict when the user says what the bracket is. */
export function classifyAs(reading: Reading, kind: MarkKind): Verdict {
  const own = classify(reading);
  if (own.kind === kind) return own;
  const whole = own.kind === "optional" ? own : { bodies: [bodyOf(reading)] };
  if (kind === "optional") return { ...whole, kind };
  if (kind === "choice") {
    const bodies = segments(reading, /\/|(?<=\s)or(?=\s)|,/gi);
    return bodies.length > 1 && !reading.spansParagraphs && reading.count < 16 ? { kind, bodies } : { ...whole, kind };
  }
  return kind === "value" ? { kind, name: reading.count <= 8 ? nameIn(reading.words) : undefined } : { kind };
}

function isOnlyLine({ flow, bracket, paragraph }: Reading): boolean {
  const line = flow.lineAt(bracket.from);
  const others = [...flow.neighbours(line, -1, 1), ...flow.neighbours(line, 1, 1)].map((other) => other.paragraph.cell);
  return !others.some((cell) => cell?.row === paragraph.cell?.row && cell?.column === paragraph.cell?.column);
}

function segments({ own, bracket, flow }: Reading, separator: RegExp): Extent[] {
  const cuts = [...own.matchAll(separator)].map((match) => extentOf(match, bracket.inner.from));
  return [...cuts, { from: bracket.inner.to, to: 0 }]
    .map((cut, i) => flow.trimmed({ from: cuts[i - 1]?.to ?? bracket.inner.from, to: cut.from }))
    .filter(({ from, to }) => from < to);
}

/** `[Buyer/Seller]` is a choice; `[title/position]` is one blank; `and/or` and `[jeans/denim are banned]` are prose. */
function slashed(reading: Reading): Verdict | undefined {
  const { flow, words, own } = reading;
  // In a passage in capitals, OR is a word like any other.
  if (/\sOR\s/.test(own) && reading.count > 8 && /\p{Lu}{2} \p{Lu}+ \p{Lu}+ \p{Lu}{2}/u.test(own)) return undefined;
  const bodies = segments(reading, SEPARATOR);
  if (bodies.length > MAX_ALTERNATIVES) return undefined;
  if (bodies.length < 2 || (/^\d+\/\d+(?:\/\d+)?$/.test(words) && !/^ ?(?:days|months|years|%)/.test(reading.after)))
    return undefined;
  const parts = bodies.map((body) => flow.slice(body));
  const counts = parts.map(wordCount);
  const spaced = / (?:\/|OR|\|) /.test(own);
  if (reading.spansParagraphs && !/\sOR\s/.test(own)) return undefined;

  if (OWN_ANSWER.test(parts.at(-1)!) && Math.max(...counts) <= 6 && !STARTS_WITH_CONNECTIVE.test(words)) {
    return { kind: "choice", bodies: bodies.slice(0, -1), open: true };
  }
  if (parts.every((part) => DESCRIBES_BLANK.test(part)) && Math.max(...counts) <= 3)
    return { kind: "value", name: words };

  if (
    reading.alone &&
    headingLevel(reading.paragraph) !== undefined &&
    isHeading(reading) &&
    !spaced &&
    Math.max(...counts) > 1
  )
    return undefined;
  const firstWords = new Set(parts.map((part) => part.toLowerCase().split(" ")[0]));
  const balanced = Math.max(...counts) <= 5 || firstWords.size === 1 || isNeeded(reading);
  const hangsOn =
    STARTS_WITH_CONNECTIVE.test(words) &&
    Math.max(...counts) > 3 &&
    !parts.every((part) => STARTS_WITH_CONNECTIVE.test(part));
  return spaced || /\sOR\s/.test(own) || (balanced && !hangsOn && (!/[.;]$/.test(words) || Math.max(...counts) === 1))
    ? { kind: "choice", bodies }
    : undefined;
}
