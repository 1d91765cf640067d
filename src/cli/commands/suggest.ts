import type { Suggestion } from "../../assist/template/accept";
import { UserError } from "../../document/errors";
import { counted, placeName, readable, shorten } from "../../document/text";
import { openCopy } from "../../docx/file-host";
import type { Template } from "../../template/model";
import { record } from "../audit";
import { command, type Terminal } from "../command";
import { exactJson, openContract } from "../contracts";
import { checkOutput, openDocument, outputType, saveDocument } from "../files";
import { AI_OPTIONS, modelFor } from "../model";
import { problemLines } from "../report";

export const suggestCommand = command({
  summary: "have a model suggest blanks, optional passages and better labels, to make a template",
  options: {
    ...AI_OPTIONS,
    output: { value: "OUT", short: "o", help: "write the template; asks about each suggestion at a terminal" },
    force: { help: "replace OUT if it exists" },
    json: { help: "print JSON" },
  },
  async run(file, options, terminal) {
    const { output, force = false, json } = options;
    if (!options.ai) throw new UserError("Only a language model can suggest these. Add --ai.");
    const host = openDocument(file);
    if ((await host.stored("draft")) !== undefined)
      throw new UserError(`${file} is a draft. Finish it first, or give the template that it was made from.`);
    if (output !== undefined) outputType(output);
    if (output !== undefined) checkOutput(output, [file], force);
    const model = (await modelFor(options, terminal, [(await openContract(file)).contract]))!;
    const template = await (await import("../../template/authoring/commit")).readTemplate(host);
    const marks = await (await import("../../assist/template/marks")).suggestMarks(model, template);
    const labels = await (await import("../../assist/template/labels")).suggestLabels(model, template);
    const suggestions = [...marks.suggestions, ...labels.suggestions];
    const dropped = marks.dropped + labels.dropped;

    const ask = output !== undefined && !json ? terminal.ask : undefined;
    if (!json)
      terminal.out(
        [
          `${counted(suggestions.length, "suggestion")}. Dropped because they failed a check against the document: ${dropped}.`,
          ...(ask ? [] : suggestions.map((each) => `  ${lineOf(template, each)}`)),
        ].join("\n"),
      );
    const chosen = output === undefined ? [] : ask ? await accepted(template, suggestions, ask) : suggestions;
    const { acceptSuggestions } = await import("../../assist/template/accept");
    const { made, problems } = await acceptSuggestions(host, template, chosen, async (bytes) => openCopy(bytes));
    for (const line of problemLines(problems, "Not made: ")) terminal.error(line);
    if (output !== undefined) {
      const document = saveDocument(host, output, force, json ? { ...terminal, out: terminal.error } : terminal);
      const dismissed = suggestions.length - chosen.length;
      const detail = { job: "suggest", suggested: suggestions.length, dismissed, made: made.length };
      await record({ action: "write", document, detail });
    }
    const listed = suggestions.map((each) => ({ ...toJson(template, each), made: made.includes(each) }));
    if (json) terminal.out(exactJson({ suggestions: listed, dropped }, 2));
    return problems.length ? 1 : 0;
  },
});

async function accepted(
  template: Template,
  suggestions: readonly Suggestion[],
  ask: NonNullable<Terminal["ask"]>,
): Promise<Suggestion[]> {
  const chosen: Suggestion[] = [];
  for (const suggestion of suggestions) {
    const reply = await ask(`${lineOf(template, suggestion)}\nAccept it? (y/N) `);
    if (reply === undefined) throw new UserError("The input ended, so nothing was written.");
    if (/^y(?:es)?$/i.test(reply.trim())) chosen.push(suggestion);
  }
  return chosen;
}

interface Described {
  readonly kind: Suggestion["kind"];
  readonly label: string;
  readonly was?: string;
  readonly quote?: string;
  readonly places?: readonly string[];
  readonly type?: string;
  readonly question?: string;
}

function toJson({ snapshot }: Template, suggestion: Suggestion): Described {
  const { kind, label } = suggestion;
  if (kind === "label") return { kind, label, question: suggestion.question.id, was: suggestion.question.label };
  const [first] = suggestion.places;
  return {
    kind,
    label,
    type: kind === "blank" ? suggestion.type : undefined,
    quote: readable(first!.flow.slice(first!)),
    places: suggestion.places.map((place) => placeName(snapshot, place.flow.spanOf(place).paragraph)),
  };
}

function lineOf(template: Template, suggestion: Suggestion): string {
  const { kind, label, was, quote, places } = toJson(template, suggestion);
  if (kind === "label") return `Label: “${was}” becomes “${label}”`;
  const words =
    quote!.length > 200
      ? `${shorten(quote!, 140)} ${shorten(quote!.slice(-60).replace(/^\S*/, ""))}`
      : shorten(quote!, 200);
  return `${kind === "blank" ? "Blank" : "Optional"}: ${label}: “${words}” (${[...new Set(places)].join(", ")})`;
}
