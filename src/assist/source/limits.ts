import { keeps } from "../../review/playbook/measures";
import type { Json } from "../../template/answers";
import { wordsOf } from "../../template/questions/names";
import { isObject } from "../../template/schema/schema";
import type { Profile } from "./differences";
import { isSubset, nameOf } from "./names";
import type { Difference } from "./proposal";
import { quantitiesIn, type Value, valueText } from "./quantities";
import type { Fact } from "./stated/facts";
import { topicIn, topicNamed } from "./topics";

const MOST = /\b(?:max(?:imum)?|limits?|cap|ceiling|highest|longest)\b/gi;

function flattened(name: string, answer: Json): (readonly [string, string])[] {
  if (isObject(answer)) return Object.entries(answer).flatMap(([key, inner]) => flattened(`${name} ${key}`, inner));
  return [[wordsOf(name).join(" "), String(answer)]];
}

/** Undefined for two currencies, or days against months at the margin. A bare number takes the figure's unit. */
function isAbove(value: Value, limit: Value, name: string): boolean | undefined {
  if (value.kind === "period") {
    const unit = /\b(?:day|week|month|year)s\b/i.exec(name)?.[0] ?? value.unit;
    const atMost = limit.kind === "number" ? `${limit.amount} ${unit}` : valueText(limit, "en");
    const within = keeps(valueText(value, "en"), { atMost });
    return within === undefined ? undefined : !within;
  }
  if (!("amount" in value) || !("amount" in limit)) return false;
  if (limit.kind === "number" || value.kind !== "money") return value.amount.gt(limit.amount);
  const within = keeps(valueText(value, "en"), { atMost: valueText(limit, "en") });
  return within === undefined ? undefined : !within;
}

/** Figures above the profile's insurance and caps, and above whatever else it calls a maximum or a limit. */
export function limitsPassed(
  profile: Profile,
  facts: readonly Fact[],
  where: (fact: Fact) => Pick<Difference, "source" | "template">,
): Difference[] {
  return profile
    .flatMap(([name, answer]) => flattened(name, answer))
    .flatMap(([name, answer]) => {
      const [limit] = quantitiesIn(answer);
      if (!limit || limit.from > 12 || /\b(?:min(?:imum)?|policy|number|deductible|excess)\b/i.test(name)) return [];
      const bare = name.replace(MOST, "");
      return facts.flatMap((fact): Difference[] => {
        const { kind } = fact.value;
        if (limit.kind !== kind && limit.kind !== "number") return [];
        const topic = topicNamed(name, kind) ?? topicNamed(bare, kind) ?? topicIn(name, kind);
        const { words } = nameOf(bare);
        const isMeant = topic
          ? topic === fact.topic || (topic.title === "Insurance" && /insurance/.test(fact.topic?.title ?? ""))
          : words.size > 0 && fact.pair !== undefined && isSubset(words, fact.words);
        const above = isMeant && (topic?.isLimit || bare !== name) && isAbove(fact.value, limit, name);
        if (above === false) return [];
        const [stated, most] = [valueText(fact.value, "en"), valueText(limit, "en")];
        const message = above
          ? `${stated} is above your profile’s ${most}.`
          : `${stated} cannot be compared with your profile’s ${most}.`;
        return [{ kind: "limit", subject: fact.topic?.title ?? fact.pair!.label, message, ...where(fact) }];
      });
    });
}
