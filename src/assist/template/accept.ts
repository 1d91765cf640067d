import { UserError } from "../../document/errors";
import type { Host, Problem } from "../../document/host";
import { oneLine } from "../../document/text";
import { commit, readTemplate, storeSettings } from "../../template/authoring/commit";
import type { Change } from "../../template/authoring/guard";
import { type Bench, makeBlank, makeOptional } from "../../template/authoring/operations";
import { withSettings } from "../../template/authoring/settings";
import type { Template } from "../../template/model";
import type { SuggestedLabel } from "./labels";
import type { SuggestedMark } from "./marks";
import { Trail } from "./trail";

export type Suggestion = SuggestedMark | SuggestedLabel;

export interface Accepted {
  readonly made: readonly Suggestion[];
  /** Why each of the others was not made. */
  readonly problems: readonly Problem[];
}

/** Labels first, while ids are as they were. Passages before blanks, which take away the words that lead to them. */
const ORDER = ["label", "optional", "blank"];

/**
 * Writes suggestions that were made for `suggestedFor`. Each is tried on a copy, as the author's own would be, and is
 * written whole or not at all. A blank's old words become the example in its question's help, and not its default, so
 * that the last deal's names cannot slip into the next.
 */
export async function acceptSuggestions(
  host: Host,
  suggestedFor: Template,
  suggestions: readonly Suggestion[],
  open: (bytes: Uint8Array) => Promise<Host>,
): Promise<Accepted> {
  const trail = new Trail(suggestedFor);
  const made: Suggestion[] = [];
  const problems: Problem[] = [];
  let template = await readTemplate(host);
  if (!trail.leadsTo(template))
    throw new UserError("The document has changed since these suggestions were made. Ask for them again.");
  for (const suggestion of suggestions.toSorted((a, b) => ORDER.indexOf(a.kind) - ORDER.indexOf(b.kind))) {
    try {
      if (suggestion.kind === "label") {
        const next = relabelled(template, suggestion);
        await storeSettings(host, next);
        template = next;
      } else {
        const bytes = await host.bytes();
        const change = await changeFor({ template, open: () => open(bytes) }, suggestion, trail);
        const failures = await commit(host, template, change);
        if (suggestion.kind === "blank") trail.forget(suggestion.places);
        if (failures.length) return { made, problems: [...problems, ...failures] };
        template = await readTemplate(host);
      }
      made.push(suggestion);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      problems.push({ message: error.message, quote: suggestion.label });
    }
  }
  return { made, problems };
}

function relabelled(template: Template, { question, label }: SuggestedLabel): Template {
  const own = template.questions.find(({ id }) => id === question.id);
  if (!own || !label.trim()) throw new UserError("Give the question a name.");
  return withSettings(template, own, { label: label.trim() });
}

function changeFor(bench: Bench, mark: SuggestedMark, trail: Trail): Promise<Change> {
  if (mark.kind === "optional") return makeOptional(bench, trail.follow(mark.places, bench.template)[0]!, mark.label);
  const places = trail.follow(mark.places, bench.template);
  const help = `For example, ${oneLine(places[0]!.flow.slice(places[0]!)).replace(/\.$/, "")}.`;
  return makeBlank(bench, places[0]!, { places, question: mark.label, type: mark.type, help });
}
