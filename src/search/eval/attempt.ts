import { type Cause, type Model, ModelError } from "../../ai/model";
import { answerWithModel, RANKED } from "../answer/answer";
import { ask, type Index } from "../ask";
import type { Attempt } from "./score";

/** These say nothing of a model's quality, and every further sample would meet them too. */
const FATAL: readonly Cause[] = ["settings", "key", "address", "cancelled"];

export async function attempt(index: Index, question: string, model: Model | undefined): Promise<Attempt> {
  const start = performance.now();
  const result = await (model ? withModel(index, question, model) : without(index, question));
  return {
    quotes: [],
    claims: 0,
    unsupported: 0,
    answer: undefined,
    ...result,
    milliseconds: Math.round(performance.now() - start),
  };
}

async function without(index: Index, question: string): Promise<Partial<Attempt>> {
  const { found, answer, citations } = await ask(index, question, { top: 3 });
  return found ? { answer, quotes: citations.map(({ quote }) => quote) } : {};
}

async function withModel(index: Index, question: string, model: Model): Promise<Partial<Attempt>> {
  try {
    const { nearest } = await ask(index, question, { top: RANKED, embed: model.embed });
    const { claims, dropped } = await answerWithModel(index.documents, question, nearest, model);
    return {
      answer: claims.map(({ text }) => text).join(" ") || undefined,
      quotes: claims.flatMap(({ citations }) => citations.map(({ quote }) => quote)),
      claims: claims.length + dropped,
      unsupported: dropped + claims.filter(({ unquoted }) => unquoted.length).length,
    };
  } catch (error) {
    if (error instanceof ModelError && !FATAL.includes(error.cause)) return { error: error.message };
    throw error;
  }
}
