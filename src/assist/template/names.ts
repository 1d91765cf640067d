import { oneLine } from "../../document/text";
import { looseKey } from "../../template/questions/names";
import { withoutMarkdown } from "../write/tidy";

const LONGEST = 120;

/** A model's label for a question, if it can be one. */
export function labelFrom(reply: string): string | undefined {
  const label = oneLine(withoutMarkdown(reply))
    .replace(/^["“[](.*)["”\]]$/, "$1")
    .replace(/[.:]$/, "");
  return /^\p{L}/u.test(label) && label.length <= LONGEST ? label : undefined;
}

/** `label`, with a number if `taken`, which holds loose keys, has it. It is then taken too. */
export function freeLabel(label: string, taken: Set<string>): string {
  let free = label;
  for (let n = 2; taken.has(looseKey(free)); n++) free = label.replace(/\??$/, ` ${n}$&`);
  taken.add(looseKey(free));
  return free;
}
