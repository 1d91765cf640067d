import { Body1, Button, CompoundButton } from "@fluentui/react-components";
import {
  ArrowRepeatAll20Regular,
  ArrowSplit20Regular,
  CheckboxChecked20Regular,
  TextField20Regular,
} from "@fluentui/react-icons";
import type { ComponentType, ReactElement } from "react";
import { Notice } from "../Notice";
import { said } from "../text/said";
import { t, type TextKey } from "../text/t";
import { AlternativeForm } from "./AlternativeForm";
import { BlankForm } from "./BlankForm";
import type { MarkingProps } from "./marking";
import { OptionalForm } from "./OptionalForm";
import { PassageText } from "./PassageText";
import { RepeatForm } from "./RepeatForm";
import { useAuthorStyles } from "./styles";
import type { Reading } from "./useTemplate";

const MARKINGS: readonly (readonly [TextKey, TextKey, ReactElement, ComponentType<MarkingProps>])[] = [
  ["Blank", "An answer takes its place", <TextField20Regular />, BlankForm],
  ["Optional passage", "It stays or goes", <CheckboxChecked20Regular />, OptionalForm],
  ["Alternative", "One of several wordings", <ArrowSplit20Regular />, AlternativeForm],
  ["Repeated block", "Once for each item of a list", <ArrowRepeatAll20Regular />, RepeatForm],
];

interface Props {
  readonly reading: Reading;
  readonly onMark: (form: ComponentType<MarkingProps>) => void;
  readonly onConvert: () => void;
  /** Only with a model. */
  readonly onSuggest: (() => void) | undefined;
}

export function MarkUpTab({
  reading: { template, passage, obstacle },
  onMark,
  onConvert,
  onSuggest,
}: Props): ReactElement {
  const styles = useAuthorStyles();
  const canConvert = template.marks.some(
    ({ form, kind }) => /^(?:bracket|rule|tag)$/.test(form) && kind !== "text" && kind !== "note",
  );
  return (
    <>
      <div aria-live="polite">
        {passage ? (
          <PassageText passage={passage} />
        ) : obstacle ? (
          <Notice intent="warning" title={said(obstacle)} />
        ) : (
          <Body1 block className={styles.box}>
            {t("Select text in the document, then choose what it is to become.")}
          </Body1>
        )}
      </div>
      <div className={styles.stack}>
        {MARKINGS.map(([title, hint, icon, form]) => (
          <CompoundButton
            key={title}
            size="small"
            icon={{ children: icon, style: { width: 20, height: 20 } }}
            secondaryContent={t(hint)}
            style={{ justifyContent: "start" }}
            onClick={() => onMark(form)}
          >
            {t(title)}
          </CompoundButton>
        ))}
      </div>
      {onSuggest && (
        <Button style={{ flexShrink: 0 }} onClick={onSuggest}>
          {t("Suggest blanks and passages…")}
        </Button>
      )}
      {canConvert && (
        <div className={styles.stack}>
          <Body1>{t("This template has brackets or braces. In cyan, its questions can be used in conditions.")}</Body1>
          <Button onClick={onConvert}>{t("Convert to cyan…")}</Button>
        </div>
      )}
    </>
  );
}
