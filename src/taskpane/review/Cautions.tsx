import { type ReactElement, useMemo } from "react";
import { type Caution, cautionFinder } from "../../assist/review/cautions";
import type { Contract } from "../../review/contract";
import { Notice } from "../Notice";
import { t, type TextKey } from "../text/t";

const KINDS: Record<Caution["kind"], TextKey> = {
  numbers: "Numbers",
  names: "Names",
  negations: "Negations",
  duties: "Duties and rights",
  terms: "Defined terms",
};

/** Where a model's wording touches words that can turn the meaning. */
export function Cautions({
  contract,
  old,
  next,
}: {
  contract: Contract;
  old: string;
  next: string;
}): ReactElement | null {
  const find = useMemo(() => cautionFinder(contract), [contract]);
  const cautions = find(old, next);
  if (!cautions.length) return null;
  const listed = (words: readonly string[]): string => words.map((each) => t("“{0}”", each)).join(", ");
  return (
    <Notice intent="warning" title={t("Check these changes")}>
      {cautions.map(({ kind, removed, added }) => (
        <div key={kind}>
          {!added.length
            ? t("{0}: without {1}", t(KINDS[kind]), listed(removed))
            : removed.length
              ? t("{0}: {1} in place of {2}", t(KINDS[kind]), listed(added), listed(removed))
              : t("{0}: now with {1}", t(KINDS[kind]), listed(added))}
        </div>
      ))}
    </Notice>
  );
}
