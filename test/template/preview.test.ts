import { matchAnswers } from "../../src/template/answers";
import { evaluateSoFar } from "../../src/template/plan/evaluate";
import { sentenceAround, shownMark } from "../../src/template/preview";
import { scanOf } from "../support/fill";

it.each([
  ["⟦pets:⟧ Pets are welcome.", {}, "«Pets are welcome.»"],
  ["⟦pets:⟧ Pets are welcome.", { pets: false }, "«Pets are welcome.» (dropped)"],
  ["Rent is due ⟦a = 'x': monthly | else: yearly⟧.", {}, "Rent is due «monthly / yearly»."],
  ["Rent is due ⟦a = 'x': monthly | else: yearly⟧.", { a: "x" }, "Rent is due «monthly»."],
  ["Pay{% if late %} with interest{% endif %} now.", {}, "Pay« with interest» now."],
  [
    "[Buyer Name] pays [in full], [Note: x] now.",
    { "Buyer Name": "Ash", "in full": false },
    "«Ash» pays, [Note: x] now.",
  ],
  ["It pays [in full] for [Buyer Name].", {}, "It pays «[in full]» for [Buyer Name]."],
  ["It pays [in full] for [Buyer Name].", { "in full": true, "Buyer Name": "Ash" }, "It pays «in full» for Ash."],
  ["It pays [in full] now.", { "in full": false }, "It pays «[in full]» now. (dropped)"],
])("shows %s with %j as it will read", async (text, given, expected) => {
  const template = await scanOf(text);
  const { answers, warnings } = matchAnswers(Object.entries(given), template);

  const {
    before,
    text: own,
    after,
    isDropped,
  } = sentenceAround(template, shownMark(template.questions[0]), evaluateSoFar(template, answers));

  expect([`${before}«${own}»${after}${isDropped ? " (dropped)" : ""}`, warnings]).toEqual([expected, []]);
});
