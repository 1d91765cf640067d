import { builtInPlaybook } from "../playbook/built-in";
import type { Playbook } from "../playbook/format";
import type { Decided } from "./write";

const ACTIONS = { accepted: "accept", commented: "comment", dismissed: "dismiss" } as const;

interface DecisionEvent {
  readonly action: (typeof ACTIONS)[keyof typeof ACTIONS];
  readonly detail: { readonly playbook: string; readonly rule: string | number };
}

/** A decision as the audit log keeps it. The names in a firm's own playbook may tell of a client or a deal. */
export function decisionEvent({ name, rules }: Playbook, { finding, decision }: Decided): DecisionEvent {
  const { id } = finding.rule;
  const detail = builtInPlaybook(name)?.rules.some((rule) => rule.id === id)
    ? { playbook: name, rule: id }
    : { playbook: "own", rule: rules.findIndex((rule) => rule.id === id) + 1 };
  return { action: ACTIONS[decision.kind], detail };
}
