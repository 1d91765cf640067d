import { ModelError } from "../../ai/model";
import { counted } from "../../document/text";
import type { Entry } from "../../library/format";
import { referenceTo } from "../../library/names";
import { command } from "../command";
import { modelFor } from "../model";
import { COMMON, kindOf, openLibrary } from "./open";
import { entryJson, print } from "./print";

export const findCommand = command({
  summary: "search the library, best match first; without words, list it",
  takes: "[WORDS…]",
  optional: true,
  several: true,
  options: {
    kind: { value: "KIND", help: "only a template, clause or playbook" },
    tag: { value: "TAG", multiple: true, help: "only with this tag" },
    jurisdiction: { value: "TEXT", help: "only for this law" },
    ai: { help: "let the model recommend; it is sent titles, descriptions, tags and jurisdictions, and no text" },
    ...COMMON,
  },
  async run(first, options, terminal, more) {
    const query = [first, ...more].join(" ");
    const library = await openLibrary(options);
    const model = await modelFor(options, terminal, []);
    const { find } = await import("../../library/find");
    const tags = options.tag?.flatMap((each) => each.split(","));
    const filter = { kind: await kindOf(options.kind), tags, jurisdiction: options.jurisdiction };
    const { hits, faults } = await find(library, query, filter);
    const data = { results: hits.map(({ entry, excerpt }) => ({ ...entryJson(entry), excerpt })), faults };
    const lines = hits.length ? hits.flatMap(({ entry, excerpt }) => linesFor(entry, excerpt)) : ["Nothing was found."];
    for (const fault of faults) terminal.error(fault);
    const code = faults.length ? 1 : 0;
    if (!model) return print(terminal, options, data, lines, code);

    const { recommend } = await import("../../library/recommend");
    const entries = (await find(library, "", filter)).hits.map(({ entry }) => entry);
    try {
      const { picks, dropped } = await recommend(model, entries, query);
      const recommended = picks.map(({ entry, reason }) => ({ ...entryJson(entry), reason }));
      const advice = [
        picks.length ? "The model recommends, from descriptions alone:" : "The model recommends nothing.",
        ...picks.flatMap(({ entry, reason }) => linesFor(entry, reason)),
        ...(dropped ? [`${counted(dropped, "pick")} left out: not in the library.`] : []),
      ];
      return print(terminal, options, { ...data, recommended, dropped }, [...advice, "", "By search:", ...lines], code);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      terminal.error(error.message);
      return print(terminal, options, data, lines, 1);
    }
  },
});

function linesFor(entry: Entry, remark: string | undefined): string[] {
  const about = [entry.kind, entry.jurisdiction, entry.tags.join(", ")].filter(Boolean).join("; ");
  return [`${referenceTo(entry)}  ${entry.title} (${about})`, ...(remark ? [`    ${remark}`] : [])];
}
