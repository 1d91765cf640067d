import { contains, type Control, type Field, overlaps } from "../../document/snapshot";
import { oneLine } from "../../document/text";
import { nameIn } from "../brackets/blanks";
import { outermostFirst } from "../flow";
import type { Mark } from "../model";
import { attempt } from "../notations/blocks";
import { readField } from "../notations/fields";
import { FILL_VERB, isFieldName, wordCount } from "../vocabulary";
import type { Finder } from "./finder";

type Details = Omit<Mark, "flow" | "from" | "to">;

const STOCK_PROMPT =
  /^(?:click|tap|choose an item|select an item|enter any content|klicken|wählen sie|cliquez|choisissez|haga clic|elija)/i;
const STOCK_FIELD_NAME = /^(?:text|texte|check|dropdown|bookmark|kontrollkästchen|caseacocher|__fieldmark).{0,30}$/i;

/** Merge fields, legacy form fields, and content controls that show their prompt or are checkboxes. */
export function findForms(finder: Finder): void {
  const seen = new Set<number>();
  for (const { paragraph, from } of finder.flow.lines) {
    if (paragraph.contents) continue;
    const found: (Field | Control)[] = [];
    const add = (place: Field | Control, details: Details | undefined): void => {
      if (!details || found.some((other) => overlaps(other, place))) return;
      found.push(place);
      finder.add({ from: from + place.from, to: from + place.to }, details);
    };
    for (const field of [...paragraph.fields].sort(outermostFirst)) {
      const extent = { from: from + field.from, to: from + field.to };
      const merge = found.some((other) => overlaps(other, field))
        ? undefined
        : attempt(() => ({ expression: readField(field.code) }));
      if (merge && ("error" in merge || merge.expression)) {
        found.push(field);
        finder.claim(extent);
        if ("error" in merge) finder.unsupported(extent, merge.error);
        else finder.print(extent, "field", { expression: merge.expression!, dialect: "field" });
      } else add(field, fieldMark(field, paragraph.text.slice(field.from, field.to)));
    }
    for (const control of paragraph.controls) {
      const holdsControl = paragraph.controls.some(
        (other) => other !== control && other.key > control.key && contains(control, other),
      );
      if (control.from === control.to || (holdsControl && !control.prompt)) continue;
      const details = controlMark(control, paragraph.text.slice(control.from, control.to));
      // The further paragraphs of a long prompt go when the first is answered.
      if (details && seen.has(control.key)) add(control, { ...details, slot: { silent: true } });
      else add(control, details);
      seen.add(control.key);
    }
  }
}

function fieldMark({ form }: Field, result: string): Details | undefined {
  if (!form) return undefined;
  const name = STOCK_FIELD_NAME.test(form.name) ? undefined : form.name || undefined;
  const details = { form: "field", kind: "value", name, help: form.help || undefined } as const;
  if (form.type === "checkbox")
    return { ...details, type: "boolean", proposed: result === "☒", box: { on: "☒", off: "☐" } };
  if (form.type === "list")
    return { ...details, type: "choice", options: form.options.filter((option) => option.trim()) };
  const shown = oneLine(result);
  const prompt = shown.replace(/^\[|\]$/g, "");
  if (!/[\p{L}\p{N}]/u.test(shown)) return details;
  if (shown === oneLine(form.initial) || prompt !== shown) {
    const isWording =
      /^\p{Ll}/u.test(prompt) && wordCount(prompt) > 3 && !isFieldName(prompt) && !FILL_VERB.test(prompt);
    return isWording || /^\d/.test(prompt)
      ? { ...details, proposed: prompt }
      : { ...details, name: nameIn(prompt) ?? name };
  }
  return { ...details, kind: "text", proposed: shown };
}

function controlMark(control: Control, text: string): Details | undefined {
  const { box, type, title, tag, options } = control;
  if (control.locked || type === "other" || !(box || control.prompt)) return undefined;
  const prompt = oneLine(text).replace(/^[[<«{]+\s*| ?(?<![\]>»}])[\]>»}]+$/g, "");
  const named = STOCK_PROMPT.test(prompt) || !/\p{L}/u.test(prompt) ? "" : prompt.replace(/\.$/, "");
  const name = title || named || (/^goog_|^\d*$/.test(tag) ? "" : tag) || undefined;
  const details = { form: "control", kind: "value", name, binding: control.binding } as const;
  if (box) return { ...details, type: "boolean", proposed: box.checked, box };
  if (options.length) return { ...details, type: "choice", options, open: type === "combo" };
  return {
    ...details,
    type: type === "date" ? "date" : undefined,
    help: title && named && named !== title ? named : undefined,
  };
}
