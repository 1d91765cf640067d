import { z } from "zod";
import { batchesOf } from "../../ai/chunks";
import type { Model } from "../../ai/model";
import { shorten } from "../../document/text";
import { allQuestions } from "../../template/authoring/settings";
import type { Question, Template } from "../../template/model";
import { sentenceAround, shownMark } from "../../template/preview";
import { looseKey } from "../../template/questions/names";
import type { Suggested } from "./marks";
import { labelFrom } from "./names";

export interface SuggestedLabel {
  readonly kind: "label";
  readonly question: Question;
  readonly label: string;
}

const INSTRUCTIONS = `These are the questions that a contract template asks of whoever fills it in. Each has its place in the template: the words "before" it, its own "text", and the words "after" it.
Give a better "label" for each question whose label is vague, wrong or hard to tell from another, under the question's "id". Leave out the questions whose labels are good.
A label says what to answer, and whose it is: "Tenant's address", not "Address". It has at most ten words, in the template's language, and no two are alike. For a boolean it is a question that yes answers by keeping the text.`;

const REPLY = z.object({ labels: z.array(z.object({ id: z.string(), label: z.string() })) });
/** So that a reply fits a small model. */
const MOST_QUESTIONS = 60;

/** Better labels, in the questions' order. None is that of another question. */
export async function suggestLabels(model: Model, template: Template): Promise<Suggested<SuggestedLabel>> {
  const described = template.questions.map((question) => {
    const { id, label, type, group } = question;
    const { before, text, after } = sentenceAround(template, shownMark(question));
    return { id, label, type, clause: group, before, text: shorten(text, 300), after };
  });
  const taken = new Map(
    allQuestions(template).flatMap((each) => [each.id, each.label].map((name) => [looseKey(name), each] as const)),
  );
  const labels = new Map<Question, string>();
  let dropped = 0;
  const sizeOf = (each: object): number => Math.max(JSON.stringify(each).length, model.room / MOST_QUESTIONS);
  for (const questions of batchesOf(described, sizeOf, model.room)) {
    const reply = await model.run({
      name: "label_questions",
      instructions: INSTRUCTIONS,
      material: { questions },
      reply: REPLY,
    });
    for (const claim of reply.labels) {
      const question = template.questions.find(({ id }) => id === claim.id && questions.some((each) => each.id === id));
      const label = labelFrom(claim.label);
      if (question?.label === claim.label) continue;
      if (!question || !label || labels.has(question) || (taken.get(looseKey(label)) ?? question) !== question)
        dropped++;
      else if (looseKey(label) !== looseKey(question.label)) {
        labels.set(question, label);
        taken.set(looseKey(label), question);
      }
    }
  }
  const suggestions = template.questions.flatMap((question): SuggestedLabel[] =>
    labels.has(question) ? [{ kind: "label", question, label: labels.get(question)! }] : [],
  );
  return { suggestions, dropped };
}
