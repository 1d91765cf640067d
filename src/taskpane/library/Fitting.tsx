import { Caption1, Text } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import type { Snapshot } from "../../document/snapshot";
import { type Clause, textOf } from "../../library/clause/clause";
import type { Inserted } from "../../library/clause/insert";
import type { Laid } from "../../library/clause/layout";
import type { Place } from "../../library/clause/place";
import { type Plan, planClause } from "../../library/clause/plan";
import { type Term, type TermMap, Vocabulary } from "../../library/clause/terms";
import { Choice } from "../author/Choice";
import { Failure } from "../Failure";
import { Notice } from "../Notice";
import type { Result } from "../review/useWriting";
import { t } from "../text/t";
import { Passage } from "./Passage";

/** A clause as it would stand at a place, with the user's choice of terms. */
export interface Fit {
  readonly plan?: Plan;
  readonly terms: TermMap;
  /** The words that are swapped, for beside the button: their fields may be out of view. */
  readonly summary?: ReactElement;
  readonly fields: ReactElement;
}

export function useFit(snapshot: Snapshot | undefined, clause: Clause | undefined, place: Place | undefined): Fit {
  const [chosen, setChosen] = useState<TermMap>(new Map());
  const vocabulary = useMemo(() => snapshot && new Vocabulary(snapshot), [snapshot]);
  const used = useMemo(() => (clause && vocabulary?.termsIn(clause)) ?? [], [vocabulary, clause]);
  const terms = useMemo(
    () =>
      new Map(
        used
          .map(({ term, proposed }) => [term, chosen.get(term) ?? proposed ?? term] as const)
          .filter(([from, to]) => from !== to),
      ),
    [used, chosen],
  );
  const { plan, error } = useMemo(() => {
    try {
      return { plan: snapshot && clause && place && planClause(snapshot, vocabulary!.put(clause, terms), place) };
    } catch (failure) {
      return { error: failure };
    }
  }, [snapshot, vocabulary, clause, place, terms]);

  const hintFor = ({ term, status }: Term): string => {
    if (terms.has(term)) return chosen.has(term) ? "" : t("Proposed. Check that it means the same.");
    return {
      defined: t("The document defines it."),
      used: t("The document uses it, but does not define it."),
      undefined: t("The document does not define it."),
    }[status];
  };
  const others = vocabulary?.terms.toSorted((a, b) => a.localeCompare(b)) ?? [];
  const swaps = [...terms].map(([from, to]) => t("“{0}” becomes “{1}”.", from, to));
  const fields = (
    <>
      <Failure error={error} />
      {plan && (
        <Passage label={t("The clause as it will read")}>
          {plan.laid.map((laid, i) => (
            <Line key={i} {...laid} />
          ))}
        </Passage>
      )}
      {plan && plan.outside.length > 0 && (
        <Notice intent="warning" title={t("It refers to text outside itself")}>
          {t("Check these once it is in: {0}", plan.outside.join("; "))}
        </Notice>
      )}
      {used.length > 0 && <Text weight="semibold">{t("Defined terms")}</Text>}
      {used
        .toSorted((a, b) => Number(a.status !== "undefined") - Number(b.status !== "undefined"))
        .map((each) => (
          <Choice
            key={each.term}
            label={each.term}
            hint={hintFor(each)}
            items={[each.term, ...others.filter((other) => other !== each.term)]}
            value={terms.get(each.term) ?? each.term}
            nameOf={(word) => (word === each.term ? t("Keep “{0}”", word) : word)}
            onChange={(word) => setChosen(new Map(chosen).set(each.term, word))}
          />
        ))}
    </>
  );
  return { plan, terms, fields, summary: swaps.length ? <Caption1>{swaps.join(" ")}</Caption1> : undefined };
}

function Line({ part, depth, label }: Laid): ReactElement {
  const style = { paddingInlineStart: 12 * depth };
  if (part.kind === "grid")
    return (
      <span style={style}>
        {part.rows.map((row) => row.map((cell) => cell.map(textOf).join(" ")).join(" | ")).join("\n")}
      </span>
    );
  const [title, words] = [textOf(part.title), textOf(part.words).replaceAll("\v", "\n")];
  return (
    <span style={style}>
      {label ?? (part.kind === "bullet" && "•")} <strong>{title}</strong>
      {title && words && ". "}
      {words}
    </span>
  );
}

/** What the user should know once a clause is in. */
export function resultOf(title: string, { problems, terms, outside, notices }: Inserted): Result {
  const unknown = terms.flatMap(({ term, status }) => (status === "undefined" ? `“${term}”` : []));
  const messages = [
    unknown.length && t("The document does not define {0}.", unknown.join(", ")),
    outside.length && t("These refer to text outside the clause, so check them: {0}", outside.join("; ")),
  ];
  return {
    title,
    problems: [...problems, ...messages.flatMap((message) => (message ? { message, quote: "" } : [])), ...notices],
  };
}
