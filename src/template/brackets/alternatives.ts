import { type Extent, NOTE } from "../../document/snapshot";
import { extentOf } from "../flow";
import type { Mark } from "../model";
import { CONNECTIVE, namesField, PREPOSITION, UNIT } from "../vocabulary";
import { isNeeded } from "./blanks";
import { bodyOf, type Reading } from "./reading";

/** A bracket with its verdict so far. */
export interface Judged {
  readonly reading: Reading;
  readonly mark: Mark;
  /** Its place among the brackets beside it. */
  readonly index: number;
  /** The user chose its kind. */
  readonly fixed: boolean;
}

/** More than there are countries. A longer run of brackets makes several choices. */
export const MAX_ALTERNATIVES = 300;

const CONNECTOR = /^(?:[\s/(*–—-]*(?:OR|ODER|OU)|(?:[\s/(*–—-]*\()?[\s*–—-]*\/)[\s/):,*–—-]*$/;
const CONNECTOR_ON_ITS_OWN_LINE = /^[\s.;,]*\n[^\S\n]*[(*–—-]* ?(?:or|alternatively)\b[):,*–— -]*\n\s*$/i;
const NUMBERED = /^(?:alternative|option|variante?|alt\.?) ?#?(\d+|[A-F]|one|two|three|four)\b/i;
const STARTS_WITH_CONNECTIVE = new RegExp(`^(?:[,;(]|(?:${CONNECTIVE})\\b)`, "i");
const ENDS_IN_PREPOSITION = new RegExp(`\\w (?:${PREPOSITION})$`);
const PLURAL_UNIT = new RegExp(`^ ?(?:%|(?:${UNIT})(?<=s)\\b)`, "i");

/** Turns runs of neighbouring brackets that exclude one another into sets of alternatives. */
export function findAlternatives(siblings: readonly Judged[]): void {
  const words = siblings.filter(
    (each, i) => !isConnector(each, siblings[i - 1], siblings[i + 1]) && each.mark.kind !== "note",
  );
  const connectorMarks = new Set(siblings.filter((each, i) => isConnector(each, siblings[i - 1], siblings[i + 1])));
  let run: Judged[] = [];
  for (const next of [...words, undefined]) {
    const previous = run.at(-1);
    const hasRoom = run.length < MAX_ALTERNATIVES;
    if (previous && next && hasRoom && excludes(previous, next, gapBetween(previous, next, siblings))) run.push(next);
    else {
      if (run.length > 1) makeSet(run, siblings, connectorMarks);
      else if (previous?.mark.kind === "choice" && previous.mark.bodies!.length === 1 && !previous.mark.open)
        previous.mark.kind = "optional";
      run = next ? [next] : [];
    }
  }
}

function isConnector({ reading, fixed }: Judged, previous: Judged | undefined, next: Judged | undefined): boolean {
  if (fixed || !previous || !next || !/^or$/i.test(reading.words)) return false;
  const { flow, bracket } = reading;
  const around = flow.text.slice(previous.mark.to, bracket.from) + flow.text.slice(bracket.to, next.mark.from);
  return !/[\p{L}\p{N}]/u.test(around) && (reading.words === "OR" || reading.alone || around.includes("/"));
}

/** The text between two brackets, without notes, and with a bracketed `[or]` as a plain `OR`. */
function gapBetween(a: Judged, b: Judged, siblings: readonly Judged[]): string {
  const { flow } = a.reading;
  if (b.mark.from - a.mark.to > 3000) return "far apart";
  let gap = "";
  let at = a.mark.to;
  for (const { mark, reading } of between(a, b, siblings)) {
    gap += flow.text.slice(at, mark.from) + (/^or$/i.test(reading.words) ? "OR" : "");
    at = mark.to;
  }
  return (gap + flow.text.slice(at, b.mark.from)).replaceAll(NOTE, "");
}

function between(a: Judged, b: Judged, siblings: readonly Judged[]): Judged[] {
  return siblings.slice(a.index + 1, b.index);
}

function canBeAlternative({ mark, reading, fixed }: Judged): boolean {
  if (fixed) return mark.kind === "choice" && mark.bodies!.length === 1;
  if (mark.kind === "optional" || mark.kind === "choice") return true;
  if (mark.kind === "value" && (mark.slot?.prefix || mark.slot?.suffix)) return true;
  const isWording = mark.proposed !== undefined || (mark.name === reading.words && !namesField(reading.words));
  return mark.kind === "value" && isWording && !/^(?:dd?|mm?|yy(?:yy)?)$/i.test(reading.words);
}

function excludes(a: Judged, b: Judged, gap: string): boolean {
  if (!canBeAlternative(a) || !canBeAlternative(b)) return false;
  const [first, second] = [a.mark.lead, b.mark.lead].map((lead) => NUMBERED.exec(lead ?? "")?.[1]);
  if (first && second) return !/^(?:1|a|one)$/i.test(second) && first !== second;
  // Words that trail one sentence are no alternative to a whole paragraph.
  if (
    b.reading.alone &&
    !a.reading.alone &&
    STARTS_WITH_CONNECTIVE.test(a.reading.words) &&
    /^\P{Lu}/u.test(a.reading.words) &&
    !a.fixed
  )
    return false;
  if (CONNECTOR.test(gap.replace(/^[.;,]/, "")) || CONNECTOR_ON_ITS_OWN_LINE.test(gap)) return true;
  if (a.fixed || b.fixed) return !/[\p{L}\p{N}]/u.test(gap.replace(/\bor\b/, ""));
  if (/^alternat/i.test(b.mark.lead ?? "") && !gap.trim()) return a.reading.count > 8 === b.reading.count > 8;
  if ([a, b].some(({ reading }) => /[_●•]/.test(reading.words) && reading.count <= 1)) return false;
  if (!/^ {0,2}$/.test(gap) || a.mark.kind === "choice" || b.mark.kind === "choice" || a.mark.lead || b.mark.lead)
    return false;

  const [x, y] = [a.reading, b.reading];
  const [xs, ys] = [tokens(x.words), tokens(y.words)];
  const sameStart = xs[0] !== undefined && xs[0] === ys[0] && !/^(?:the|an?|and|each|all|any)$/.test(xs[0]);
  const shared =
    xs.filter((word) => word.length > 3 && ys.includes(word)).length / Math.max(1, Math.min(xs.length, ys.length));
  if (!x.count || !y.count || /^(?:[;,] ?)?(?:and|or)$/.test(x.words)) return !gap && x.count + y.count <= 2; // `[; or][.]`
  // An item's letter leads into the next bracket: `[the greater of (A)][the price]`.
  if (x.spansParagraphs || y.spansParagraphs || /(?:^| )\((?:\w|[ivx]+)\)$/.test(x.words)) return false;
  if (STARTS_WITH_CONNECTIVE.test(y.words)) {
    const bothLeadOn = [x, y].every(({ words }) => ENDS_IN_PREPOSITION.test(words));
    const parallel = (sameStart || bothLeadOn) && !/^[,;]/.test(y.words) && !/^(?:or|including|provided)$/.test(xs[0]!);
    return (
      parallel ||
      (!gap &&
        /^\p{L}/u.test(y.own) &&
        STARTS_WITH_CONNECTIVE.test(x.words) &&
        /^\p{L}/u.test(x.words) &&
        !/^(?:and|or)\b/.test(y.words))
    );
  }
  if (!gap)
    return (
      !/\s$/.test(x.own) && !/^\s/.test(y.own) && !(/^(?:s|es|ies)$/.test(y.words) && x.count > 0 && x.words.length > 3)
    );
  if (/^\d/.test(x.words) && /^\d/.test(y.words))
    return PLURAL_UNIT.test(y.after) || /^ ?\[\d/.test(y.after) || x.words.endsWith("%");
  if (/[.!?]$/.test(x.words)) return sameStart && shared >= 0.5;
  const opposites =
    x.count === 1 &&
    y.count === 1 &&
    (x.words.endsWith(y.words) || y.words.endsWith(x.words) || x.words.slice(-2) === y.words.slice(-2));
  const bothWording = a.mark.kind === "optional" && b.mark.kind === "optional";
  const needed =
    isNeeded({ before: x.before, after: y.after }) &&
    !STARTS_WITH_CONNECTIVE.test(x.words) &&
    (bothWording || !a.mark.name === !b.mark.name);
  return (
    sameStart ||
    opposites ||
    (shared >= 0.5 && Math.max(x.count, y.count) <= 25) ||
    (needed && !a.mark.name && !/^\d/.test(x.words))
  );
}

function tokens(words: string): string[] {
  return words.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function makeSet(run: readonly Judged[], siblings: readonly Judged[], connectorMarks: ReadonlySet<Judged>): void {
  const set = run.map(({ mark }) => mark);
  const { flow } = run[0]!.reading;
  for (const { mark, reading } of run) {
    const bodies = mark.kind === "optional" ? mark.bodies : [bodyOf(reading)];
    Object.assign(mark, {
      kind: "choice",
      set,
      bodies,
      open: undefined,
      name: undefined,
      proposed: undefined,
      type: undefined,
      slot: undefined,
    });
  }
  const connectors: Extent[] = [];
  const either = /\b(?:EITHER|Either:)\s*$/.exec(flow.text.slice(Math.max(0, set[0]!.from - 20), set[0]!.from));
  if (either)
    connectors.push({
      from: set[0]!.from - either[0].length,
      to: set[0]!.from - either[0].length + either[0].trim().length,
    });
  for (const [i, next] of run.slice(1).entries()) {
    const inside = between(run[i]!, next, siblings);
    for (const { mark } of inside.filter((each) => connectorMarks.has(each))) mark.kind = "note";
    const gap = gapBetween(run[i]!, next, siblings);
    if (/[\p{L}\p{N}]/u.test(gap.replace(/\b(?:or|oder|ou|alternatively)\b/gi, ""))) continue;
    const edges = [run[i]!, ...inside, next].map(({ mark }) => mark);
    for (const [j, edge] of edges.slice(1).entries()) {
      const from = edges[j]!.to;
      for (const match of flow.text.slice(from, edge.from).matchAll(/[(*–—-]{0,80}\p{L}+[):,*–—-]*|\//gu))
        connectors.push(extentOf(match, from));
    }
  }
  set[0]!.connectors = connectors;
}
