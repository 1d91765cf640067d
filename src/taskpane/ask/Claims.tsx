import { Caption1, Divider, Text } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Claim, ModelAnswer } from "../../search/answer/answer";
import { Notice } from "../Notice";
import { t } from "../text/t";
import { Cite } from "./Cite";

interface Props {
  readonly claims: readonly Claim[];
  /** Undefined until the last claim has come. */
  readonly whole: ModelAnswer | undefined;
}

export function Claims({ claims, whole }: Props): ReactElement {
  return (
    <section aria-label={t("The model’s answer")} style={{ display: "grid", gap: 12 }}>
      {claims.length ? (
        <Caption1>{t("These are the model’s words. Only the quotes were checked.")}</Caption1>
      ) : (
        <Notice intent="info" title={t("Not found")}>
          {t("The model gave no answer that a quote bears out.")}
        </Notice>
      )}
      {claims.map(({ text, citations, unquoted }, i) => (
        <div key={i} style={{ display: "grid", gap: 4 }}>
          <Text>{text}</Text>
          {unquoted.length > 0 && (
            <Notice intent="warning" title={t("Check the numbers")}>
              {t("The quotes do not have {0}.", unquoted.join(", "))}
            </Notice>
          )}
          {citations.map((cited, j) => (
            <Cite key={j} cited={cited} />
          ))}
        </div>
      ))}
      {whole && whole.dropped > 0 && (
        <Notice intent="warning" title={t("{0} claim was left out|{0} claims were left out", whole.dropped)}>
          {t("The model had no true quote to show.")}
        </Notice>
      )}
      {whole?.isWhole === false && (
        <Caption1>{t("The model read only the passages that fit the question best.")}</Caption1>
      )}
      <Divider />
    </section>
  );
}
