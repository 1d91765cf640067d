import { Caption1, Checkbox, Field, Input, Link, mergeClasses } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Suggestion } from "../../assist/template/accept";
import type { Place } from "../../template/authoring/rewrite";
import type { Template } from "../../template/model";
import { sentenceAround, shownMark } from "../../template/preview";
import { Quotation } from "../fill/Quotation";
import { said } from "../text/said";
import { t } from "../text/t";
import { TYPE_NAMES } from "./labels";
import { PlaceText } from "./PassageText";
import { useAuthorStyles } from "./styles";

/** A suggestion, and what the author has made of it so far. */
export interface Offer {
  readonly suggestion: Suggestion;
  readonly label: string;
  readonly isAccepted?: boolean;
  /** A blank's places that are to keep their words. */
  readonly skipped: readonly Place[];
}

interface Props {
  readonly template: Template;
  readonly offer: Offer;
  readonly onChange: (offer: Offer) => void;
  readonly onShow: (place: Place) => void;
}

export function SuggestionCard({ template, offer, onChange, onShow }: Props): ReactElement {
  const styles = useAuthorStyles();
  const [isOpen, setOpen] = useState(false);
  const { suggestion, label, isAccepted = false, skipped } = offer;
  const isLabel = suggestion.kind === "label";
  const mark = isLabel ? shownMark(suggestion.question) : undefined;
  const [first, ...others] = isLabel ? [mark] : suggestion.places;
  const kind = isLabel
    ? t("Now: {0}", said(suggestion.question.label))
    : suggestion.kind === "blank"
      ? `${t("Blank")} · ${t(TYPE_NAMES[suggestion.type])}`
      : t("Optional passage");

  return (
    <div role="group" aria-label={suggestion.label} className={mergeClasses(styles.box, styles.stack)}>
      <Checkbox
        label={kind}
        checked={isAccepted}
        onChange={(_, { checked }) => onChange({ ...offer, isAccepted: checked === true })}
      />
      <Field size="small" label={t(isLabel ? "New label" : "Question")}>
        <Input value={label} onChange={(_, { value }) => onChange({ ...offer, label: value })} />
      </Field>
      {mark && <Quotation state="open" {...sentenceAround(template, mark)} />}
      {!isLabel && <PlaceText place={first!} />}
      <Caption1 className={styles.row}>
        {first && (
          <Link as="button" type="button" onClick={() => onShow(first)}>
            {t("Show in the document")}
          </Link>
        )}
        {others.length > 0 && (
          <Link as="button" type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {t("And {0} more place|And {0} more places", others.length - skipped.length)}
          </Link>
        )}
      </Caption1>
      {isOpen &&
        (others as Place[]).map((place, i) => (
          <Checkbox
            key={i}
            label={<PlaceText place={place} />}
            checked={!skipped.includes(place)}
            onChange={(_, { checked }) =>
              onChange({ ...offer, skipped: checked ? skipped.filter((each) => each !== place) : [...skipped, place] })
            }
          />
        ))}
    </div>
  );
}
