import type { Decision } from "../../review/decide/write";
import type { Rule } from "../../review/playbook/format";
import type { TextKey } from "../text/t";

export const SEVERITIES = {
  high: ["High", "danger"],
  medium: ["Medium", "warning"],
  low: ["Low", "informative"],
} as const satisfies Record<Rule["severity"], readonly [TextKey, string]>;

export const DECISIONS: Record<Decision["kind"], TextKey> = {
  accepted: "Redlined",
  commented: "Commented",
  dismissed: "Dismissed",
};
