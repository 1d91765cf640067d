import { z } from "zod";
import type { Data, Model } from "../../ai/model";
import { readable } from "../../document/text";
import type { Contract } from "../../review/contract";
import type { Drafted, Finding } from "../../review/playbook/review";
import { ownFigures } from "../write/figures";
import { headingOf, paragraphsOf, quotedLike } from "../write/tidy";
import { fitted, skipsWords } from "./fit";
import type { Briefing } from "./statement";

const INSTRUCTIONS = `You draft contract wording that makes a contract keep a law firm's "rule". The firm acts for "us"; the other side is "them", and will read your wording, so never mention the rule.
If there is a "passage", give all of it as "text", with as few words changed as will keep the rule and all the others copied exactly. If the only way is to strike it all, "text" is empty. "heading" is null.
If there is none, write one short new clause as "text", with a "heading" of a few words and no clause number.
Follow the substance of "preferredWording" if there is one. Use the contract's language, its defined terms and the style of its sample sentences. Write plain text.
Make up no names or figures: put what you were not told in square brackets. If you cannot draft it, "text" is null.`;

const REPLY = z.object({ heading: z.string().nullable(), text: z.string().nullable() });

/** A finding whose suggestion is the contract's own sentence with another period cannot be fitted any better. */
export function needsDraft({ verdict, rule, suggestion }: Finding, { wording }: Briefing): boolean {
  return verdict !== "unsure" && (!suggestion || suggestion.text === wording(rule));
}

/**
 * Wording for one finding. Each has a request of its own, so that no passage has a say in another's redline. A figure
 * that is neither the passage's nor the rule's is put in square brackets, for the reviewer to settle.
 */
export async function draftRedline(
  model: Model,
  contract: Contract,
  { rule, passage }: Finding,
  { sides, statement, wording }: Briefing,
  style: Readonly<Record<string, Data>>,
): Promise<Drafted | "declined" | "dropped"> {
  const old = passage && readable(passage.quote);
  const given = [statement(rule), wording(rule) ?? "", old ?? ""];
  if (given.join("").length > model.room * 0.6) return "declined";
  const { heading, text } = await model.run({
    name: "draft_redline",
    instructions: INSTRUCTIONS,
    material: {
      ...sides,
      rule: statement(rule),
      preferredWording: wording(rule) ?? null,
      passage: old ?? null,
      ...style,
    },
    reply: REPLY,
  });
  if (text === null) return "declined";
  const next =
    old === undefined ? quotedLike(contract.text, paragraphsOf(text).join("\n")) : fitted(old, text, contract.text);
  if (next === (old ?? "")) return "declined";
  if (skipsWords(old ?? "", next)) return "dropped";
  const marked = ownFigures(next, given)
    .filter(({ from }) => !/\[[^[\]]*$/.test(next.slice(0, from)))
    .reduceRight((words, { from, to }) => `${words.slice(0, from)}[${words.slice(from, to)}]${words.slice(to)}`, next);
  return passage
    ? { action: "replace", text: marked }
    : { action: "add", text: marked, heading: headingOf(heading ?? "") };
}
