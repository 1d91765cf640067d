import { addTo } from "../../document/collections";
import type { Tag } from "../../document/edit";
import { contains, type Extent } from "../../document/snapshot";
import type { Answers } from "../answers";
import type { Flow } from "../flow";
import type { Fault, Mark, Question, Template } from "../model";
import type { Changes } from "./changes";
import { Ledger } from "./ledger";
import { Walker } from "./walker";

/** What a set of answers makes of a template. */
export interface Evaluation {
  readonly changes: ReadonlyMap<Flow, Changes>;
  /** What goes outside loops, passages and their brackets or tags alike, in the offsets of the story as it is. */
  readonly dropped: ReadonlyMap<Flow, readonly Extent[]>;
  /** Questions that matter: not those whose every place is in a dropped passage. */
  readonly reached: ReadonlySet<Question>;
  /** Reached, needed, and without a usable answer; in document order. */
  readonly unanswered: readonly Question[];
  /** Why an answer cannot be used. Its marks stay as they are. */
  readonly invalid: ReadonlyMap<Question, string>;
  /** For a list that is unanswered in part: what it lacks. */
  readonly gaps: ReadonlyMap<Question, string>;
  /** Tags that these answers cannot be put through, such as a division by zero. They stay as written. */
  readonly faults: readonly Fault[];
}

export interface EvaluateOptions {
  /**
   * More answers may follow, so a condition or loop that turns on an unanswered question stays as written. Otherwise
   * the question counts as false, as the notations lay down.
   */
  readonly provisional?: boolean;
  /** The content control for what is written at a mark. */
  readonly tagOf?: (mark: Mark) => Tag;
}

export function evaluate(template: Template, answers: Answers, options: EvaluateOptions = {}): Evaluation {
  const ledger = new Ledger(template, answers);
  const walkers: Walker[] = [];
  const flows = new Map([...template.trees.keys()].map((flow) => [flow.story, flow]));
  /** By paragraph. A note or text box comes after the story that it hangs from, so this is complete in time. */
  const dropped = new Map<number, Extent[]>();

  for (const story of template.snapshot.stories) {
    const flow = flows.get(story);
    const { anchor } = story;
    if (
      anchor &&
      dropped.get(anchor.paragraph)?.some((gone) => contains(gone, { from: anchor.at, to: anchor.at + 1 }))
    ) {
      for (const { id } of story.paragraphs) dropped.set(id, [{ from: 0, to: Infinity }]);
    } else if (flow) {
      const walker = new Walker(template, flow, ledger, options);
      walker.walk();
      walkers.push(walker);
      for (const gone of walker.dropped) {
        for (const { paragraph, from } of flow.linesOf(gone))
          addTo(dropped, paragraph.id, { from: gone.from - from, to: gone.to - from });
      }
    }
  }

  const { reached, invalid, gaps, open, faults } = ledger;
  // An answer that fails at one of its places is written at none.
  const usable = [...answers].filter(([id]) => ![...invalid.keys()].some((question) => question.id === id));
  if (usable.length < answers.size) {
    const second = evaluate(template, new Map(usable), options);
    return { ...second, invalid: new Map([...invalid, ...second.invalid]) };
  }
  const changes = new Map(walkers.map((walker) => [walker.flow, walker.finish()]));
  return {
    changes,
    dropped: new Map(walkers.map((walker) => [walker.flow, walker.dropped])),
    reached,
    invalid,
    gaps,
    faults: [...faults.values()],
    unanswered: template.questions.filter((question) => open.has(question)),
  };
}

/** As `evaluate`, but provisional for as long as a question is open. */
export function evaluateSoFar(template: Template, answers: Answers, options: EvaluateOptions = {}): Evaluation {
  const final = evaluate(template, answers, options);
  return final.unanswered.length ? evaluate(template, answers, { ...options, provisional: true }) : final;
}

export function hasChanges({ changes }: Evaluation): boolean {
  return [...changes.values()].some(({ units }) => units.length > 0);
}
