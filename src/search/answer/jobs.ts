import { z } from "zod";
import { type Model, ModelError } from "../../ai/model";

const CLAIMS = `You help a lawyer to read contracts. The material has numbered passages of them, and may be only a part of the whole.
Reply in claims: each is one or two plain sentences in the language of the request, with the quotes that prove it. A quote names its passage, and is long enough to prove the claim by itself.
State only what the passages say, with their exact figures, conditions and exceptions. Where one document amends or contradicts another, say so. If the passages hold nothing for the task, give no claims.`;

export const JOBS = {
  question: `${CLAIMS}
Task: answer the request, the direct answer first. Begin with yes or no if the request allows it.`,
  terms: `${CLAIMS}
Task: list the key terms, one a claim, such as the parties, dates, term, renewal, price, payment, liability cap and governing law.`,
  risks: `${CLAIMS}
Task: list the terms that are risky or unusual, the gravest first, each with who bears the risk and why. If the request says whom the lawyer acts for, take that side.`,
  summary: `${CLAIMS}
Task: summarise what the parties agree to, in at most eight claims.`,
} as const;

export type JobName = keyof typeof JOBS;

export const CLAIM = z.object({
  text: z.string(),
  quotes: z.array(z.object({ passage: z.number(), words: z.string() })),
});

const ROUTE = `Choose the job for a lawyer's request about a contract.
terms: a list of all the key terms. risks: a search for risks, problems or unusual terms. summary: an overview of the whole contract. question: anything else, and any request about one subject.`;

/** The model sees only the user's words here, so nothing in a contract can choose the job. */
export async function route(request: string, model: Model): Promise<JobName> {
  const reply = z.object({ job: z.enum(["question", "terms", "risks", "summary"]) });
  try {
    return (await model.run({ name: "route", instructions: ROUTE, request, material: {}, reply })).job;
  } catch (error) {
    if (error instanceof ModelError && error.cause === "bad-reply") return "question";
    throw error;
  }
}
