import type { Finder } from "./finder";
import { CLAIMED } from "./finder";

const ONE_TAG = /^(?:\{\{[^{}]*\}\}|\[[^[\]]*\])$/;
const CONDITION = /^@?([\p{L}_][\p{L}\p{N}_ -]*?)\s*:/u;

/** Cyan highlighting: `name` is a blank and `name: text` an optional passage. */
export function findCyan(finder: Finder): void {
  const { flow, text } = finder;
  for (const stretch of flow.stretches((look) => look.highlight === "cyan")) {
    const span = flow.trimmed(stretch);
    const words = text.slice(span.from, span.to);
    if (!/[\p{L}\p{N}]/u.test(words) || words.includes(CLAIMED) || ONE_TAG.test(words)) continue;
    const condition = CONDITION.exec(words);
    if (condition && !/[@{}|]/.test(words.slice(1))) {
      const body = flow.trimmed({ from: span.from + condition[0].length, to: span.to });
      const line = flow.lineAt(span.from);
      const governsParagraph = body.from === body.to && !flow.before(span.from).trim();
      const details = { form: "cyan", kind: "optional", name: condition[1], variable: condition[1] } as const;
      finder.claim(governsParagraph ? span : { from: span.from, to: body.from });
      if (!governsParagraph) finder.addOpen(span, { ...details, bodies: [body] });
      else finder.addOpen({ from: span.from, to: line.to }, { ...details, bodies: [{ from: span.to, to: line.to }] });
    } else if (/^@?[^@{}:|]+$/.test(words)) {
      const name = words.replace(/^@/, "");
      finder.add(span, { form: "cyan", kind: "value", name, variable: name });
    } else {
      finder.claim(span);
      finder.fault(span, "unsupported-tag", "Engross cannot read this cyan passage.");
    }
  }
}
