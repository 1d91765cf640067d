import { UserError } from "../../document/errors";
import type { Place } from "../../template/authoring/rewrite";
import { wordingOf } from "../../template/authoring/wording";
import type { Flow } from "../../template/flow";
import type { Template } from "../../template/model";

/** Where each character of a story's wording stands, spaces aside. */
function lettersOf(template: Template, flow: Flow): number[] {
  const mask = wordingOf(template, flow);
  return [...flow.text.matchAll(/\S/g)].map(({ index }) => index).filter((at) => mask[at]);
}

/** Follows places while a template is marked up. Marks come between its letters, but only a blank takes any away. */
export class Trail {
  private readonly letters: Map<Flow, number[]>;

  constructor(start: Template) {
    this.letters = new Map([...start.trees.keys()].map((flow) => [flow, lettersOf(start, flow)]));
  }

  /** Whether `now` has the wording that is left, and no other. */
  leadsTo(now: Template): boolean {
    const spelt = (flow: Flow, letters: readonly number[]): string => letters.map((at) => flow.text[at]).join("");
    return (
      [...this.letters].map(([flow, letters]) => spelt(flow, letters)).join("\n") ===
      [...now.trees.keys()].map((flow) => spelt(flow, lettersOf(now, flow))).join("\n")
    );
  }

  follow<Own extends Place>(places: readonly Own[], now: Template): Own[] {
    if (!this.leadsTo(now))
      throw new UserError("The document has changed since these suggestions were made. Ask for them again.");
    const [olds, flows] = [[...this.letters.keys()], [...now.trees.keys()]];
    return places.map((place) => {
      const flow = flows[olds.indexOf(place.flow)]!;
      const [was, is] = [this.letters.get(place.flow)!, lettersOf(now, flow)];
      const [first, last] = [was.findIndex((at) => at >= place.from), was.findLastIndex((at) => at < place.to)];
      return { ...place, flow, from: is[first]!, to: is[last]! + 1 };
    });
  }

  /** Blanks have taken these places. */
  forget(places: readonly Place[]): void {
    for (const { flow, from, to } of places)
      this.letters.set(
        flow,
        this.letters.get(flow)!.filter((at) => at < from || at >= to),
      );
  }
}
