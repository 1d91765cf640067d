import { groupBy } from "../../document/collections";
import { UserError } from "../../document/errors";
import { contentsOf } from "../contents";
import { contains, type Extent, overlaps } from "../../document/snapshot";
import type { Flow } from "../flow";
import type { Question } from "../model";
import { markUnits } from "./convert-marks";
import { tagUnits } from "./convert-tags";
import { type Change, type Objection, scenariosOf, trial } from "./guard";
import type { Intent, Successor } from "./heirs";
import type { Bench } from "./operations";
import { combined, type Place, type Rewrite, Spliced } from "./rewrite";
import { type Kept, REASONS, type Unit } from "./units";

/** Each round tries the whole conversion on a copy, and changes or leaves out what was objected to. */
const MOST_ROUNDS = 24;

export interface Conversion extends Change {
  /** How many blanks and passages are converted. */
  readonly count: number;
  /** Each paragraph that changes, and where it stands in the new template. */
  readonly paragraphs: readonly { readonly before: Place; readonly after: Place | undefined }[];
  readonly kept: readonly Kept[];
  /** Questions that had to be answered, and now have the bracket's proposal as their default. */
  readonly defaults: readonly Question[];
}

/** Writes a template's brackets and tags in cyan, as far as the result fills in exactly as the template did. */
export async function convert({ template, open }: Bench): Promise<Conversion> {
  const found = [markUnits(template), tagUnits(template)];
  const kept = found.flatMap((each) => each.kept);
  const chosen = new Map(found.flatMap(({ units }) => units).map((unit) => [unit, 0]));
  const scenarios = chosen.size ? scenariosOf(template) : [];
  const flows = [...template.trees.keys()];

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const intent = intentOf(chosen);
    const clashes = clashesIn(intent);
    const result = clashes.length ? undefined : await trial(template, intent, open, scenarios);
    if (result && !result.objections.length) {
      const known = new Set(template.questions.filter(hasDefault).map(({ label }) => label));
      return {
        defaults: result.template.questions.filter((question) => hasDefault(question) && !known.has(question.label)),
        edits: result.edits,
        template: chosen.size ? result.template : template,
        count: [...chosen.keys()].reduce((sum, { places }) => sum + places.length, 0),
        paragraphs: [...result.template.trees.keys()].flatMap((next, i) => changedParagraphs(flows[i]!, next, intent)),
        kept: kept.sort(
          (a, b) => flows.indexOf(a.place.flow) - flows.indexOf(b.place.flow) || a.place.from - b.place.from,
        ),
      };
    }
    const units = [...chosen.keys()];
    const blamed = new Set(causesAmong(result?.objections ?? clashes).flatMap((each) => suspects(units, each)));
    for (const unit of blamed.size ? blamed : units) {
      const next = chosen.get(unit)! + 1;
      if (next < unit.ways.length && round < MOST_ROUNDS / 2) chosen.set(unit, next);
      else {
        chosen.delete(unit);
        kept.push(...unit.places.map((place) => ({ place, reason: REASONS.differs })));
      }
    }
  }
  throw new UserError("Engross found no way to convert this template that leaves its wording as it is.");
}

function hasDefault({ setting }: Question): boolean {
  return setting?.default !== undefined;
}

function intentOf(chosen: ReadonlyMap<Unit, number>): Intent {
  const successors = new Map<Question, Successor>();
  for (const unit of chosen.keys())
    for (const [question, successor] of unit.successors) {
      const earlier = successors.get(question);
      successors.set(question, { ...successor, ...earlier, entry: { ...earlier?.entry, ...successor.entry } });
    }
  return { ...combined([...chosen].map(([unit, way]) => unit.ways[way]!)), successors };
}

/** Two units that would write over one another. */
function clashesIn({ splices }: Rewrite): Objection[] {
  return [...groupBy(splices, ({ flow }) => flow)].flatMap(([flow, own]) =>
    own
      .sort((a, b) => a.from - b.from || a.to - b.to)
      .filter((each, i) => i > 0 && each.from < own[i - 1]!.to)
      .map(({ from }) => ({ flow, at: from, message: REASONS.differs })),
  );
}

/** Where a question is lost, all else that is wrong in its paragraph follows from that. */
function causesAmong(objections: readonly Objection[]): Objection[] {
  return [...groupBy(objections, ({ flow, at }) => flow.lineAt(at)).values()].flatMap((own) => {
    const lost = own.filter(({ to }) => to !== undefined);
    return lost.length ? lost : own.filter(({ at }, i) => own.findIndex((other) => other.at === at) === i);
  });
}

/** The units that may have caused an objection: the innermost passages in its paragraph, else its blanks, else the nearest. */
function suspects(units: readonly Unit[], { flow, at, to }: Objection): Unit[] {
  // An entry in the table of contents follows its heading.
  const entry = contentsOf(flow).find(({ line }) => line === flow.lineAt(at));
  const line = flow.lineAt(entry?.heading?.from ?? at);
  const reach = { from: line.from, to: line.to + 1 };
  const having = (test: (place: Extent) => boolean): Unit[] =>
    units.filter(({ places }) => places.some((place) => place.flow === flow && test(place)));
  const exact = at > line.from ? having(({ from }) => from === at) : [];
  const here = having(({ from, to }) => [from, to].some((end) => reach.from <= end && end < reach.to));
  const passages = here.filter(({ isBlank }) => !isBlank);
  const inside = to === undefined ? [] : having((place) => contains({ from: at, to }, place));
  const found = [exact, inside, passages, here, having((place) => overlaps(place, reach))].find(({ length }) => length);
  if (found) return found;
  const distance = ({ places, isBlank }: Unit): number =>
    Math.min(
      ...places.map((place) =>
        place.flow === flow ? Math.min(Math.abs(place.from - at), Math.abs(place.to - at)) : Infinity,
      ),
    ) * (isBlank ? 10 : 1);
  const nearest = Math.min(...units.map(distance));
  return nearest < Infinity ? units.filter((unit) => distance(unit) === nearest) : [];
}

function changedParagraphs(flow: Flow, next: Flow, rewrite: Rewrite): Conversion["paragraphs"] {
  const { splices, forward } = new Spliced(flow, rewrite);
  return [...new Set(splices.flatMap((each) => flow.linesOf(each)))].map(({ from, to }) => {
    const line = forward[to]! < 0 ? undefined : next.lineAt(forward[to]!);
    return { before: { flow, from, to }, after: line && { flow: next, from: line.from, to: line.to } };
  });
}
