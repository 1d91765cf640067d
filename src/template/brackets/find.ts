import { CLAIMED, type Finder } from "../marks/finder";
import { type Adjustments, type Mark, markId } from "../model";
import { findAlternatives, type Judged } from "./alternatives";
import { classify, classifyAs } from "./classify";
import { findFollowers } from "./followers";
import { type Bracket, pairBrackets } from "./pairing";
import { read } from "./reading";

/** Lawyers' square brackets. They follow no grammar, so each is judged by its words and its surroundings. */
export function findBrackets(finder: Finder, adjustments: Adjustments): void {
  const { flow, text } = finder;

  const judge = (brackets: readonly Bracket[]): Mark[] => {
    const siblings = brackets.map((bracket, index): Judged => {
      const reading = read(flow, text, bracket);
      const kind = adjustments.get(markId({ flow, from: bracket.from, to: bracket.to }))?.kind;
      const mark = finder.addOpen(bracket, {
        form: "bracket",
        ...(kind ? classifyAs(reading, kind) : classify(reading)),
      });
      return { reading, mark, index, fixed: kind !== undefined };
    });
    findAlternatives(siblings);
    findFollowers(siblings);

    for (const { mark, reading, fixed } of siblings) {
      if (mark.kind === "value" || mark.kind === "note") {
        finder.claim(mark);
        continue;
      }
      const inner = judge(reading.bracket.children);
      const set = inner[0]?.set;
      // `[[a]/[b]]`: the outer pair only gathers the alternatives.
      const gathers =
        set?.includes(inner.at(-1)!) &&
        !/[\p{L}\p{N}]/u.test(reading.words.replaceAll(CLAIMED, " ").replace(/\bor\b/gi, ""));
      if (gathers && !fixed && !mark.set)
        Object.assign(mark, { kind: "choice", bodies: [flow.trimmed(reading.bracket.inner)], gathers: set });
    }
    return siblings.map(({ mark }) => mark);
  };
  judge(pairBrackets(finder));
}
