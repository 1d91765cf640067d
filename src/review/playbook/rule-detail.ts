import { builtInPlaybook } from "./built-in";
import type { Playbook, Rule } from "./format";

/** A rule as the audit log names it. The names in a firm's own playbook may tell of a client or a deal. */
export function ruleDetail({ name, rules }: Playbook, { id }: Rule): { playbook: string; rule: string | number } {
  return builtInPlaybook(name)?.rules.some((rule) => rule.id === id)
    ? { playbook: name, rule: id }
    : { playbook: "own", rule: rules.findIndex((rule) => rule.id === id) + 1 };
}
