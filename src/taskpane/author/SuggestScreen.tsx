import { Body1, Checkbox } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import type { Accepted, Suggestion } from "../../assist/template/accept";
import { UserError } from "../../document/errors";
import type { Host } from "../../document/host";
import type { Template } from "../../template/model";
import { Dropped } from "../assist/Dropped";
import { record } from "../audit/record";
import { useModel } from "../model/useModel";
import { Notice } from "../Notice";
import { t } from "../text/t";
import { FormScreen } from "./FormScreen";
import { type Offer, SuggestionCard } from "./SuggestionCard";
import type { TemplateActions } from "./useTemplate";

const TEXTS = {
  marks: {
    title: "Suggested blanks and passages",
    about:
      "The model reads the contract, and suggests what would differ in the next deal. You accept each suggestion, or leave it.",
    sends: "The whole text of the document.",
  },
  labels: {
    title: "Suggested labels",
    about:
      "The model reads each question with its sentence, and suggests clearer labels. The document’s words do not change.",
    sends: "The template’s questions, each with its sentence.",
  },
} as const;

interface Props {
  readonly host: Host;
  readonly kind: keyof typeof TEXTS;
  readonly template: Template;
  readonly actions: TemplateActions;
  readonly onDone: (accepted: Accepted) => void;
  readonly onBack: () => void;
}

export function SuggestScreen({ host, kind, template, actions, onDone, onBack }: Props): ReactElement {
  const ai = useModel(host);
  const [offers, setOffers] = useState<readonly Offer[]>();
  const [dropped, setDropped] = useState(0);
  const texts = TEXTS[kind];
  const chosen = offers?.filter(({ isAccepted }) => isAccepted).map(suggestionOf) ?? [];

  const ask = async (): Promise<void> => {
    const result = await ai.run(t(texts.sends), async (model) =>
      kind === "marks"
        ? (await import("../../assist/template/marks")).suggestMarks(model, template)
        : (await import("../../assist/template/labels")).suggestLabels(model, template),
    );
    setOffers(result?.suggestions.map((suggestion) => ({ suggestion, label: suggestion.label, skipped: [] })));
    setDropped(result?.dropped ?? 0);
  };
  const accept = async (): Promise<void> => {
    if (!chosen.length) throw new UserError(t("Tick the suggestions that you want."));
    const accepted = await actions.accept(template, chosen);
    const dismissed = offers!.length - chosen.length;
    const detail = { job: "suggest", suggested: offers!.length, dismissed, made: accepted.made.length };
    if (accepted.made.length) void record({ action: "write", document: host, detail });
    onDone(accepted);
  };

  return (
    <FormScreen
      title={t(texts.title)}
      action={offers?.length ? t("Accept {0} of {1}", chosen.length, offers.length) : t("Ask the model")}
      onSubmit={offers?.length ? accept : ask}
      onBack={onBack}
    >
      {offers ? (
        <Notice intent="info" title={t("The model has {0} suggestion.|The model has {0} suggestions.", offers.length)}>
          {offers.length > 0 && t("Nothing changes until you accept.")}
          <Dropped count={dropped} />
        </Notice>
      ) : (
        <Body1>{t(texts.about)}</Body1>
      )}
      {ai.status}
      {offers && offers.length > 1 && (
        <Checkbox
          label={t("Tick all")}
          checked={chosen.length === offers.length || (chosen.length > 0 && "mixed")}
          onChange={(_, { checked }) => setOffers(offers.map((offer) => ({ ...offer, isAccepted: checked === true })))}
        />
      )}
      {offers?.map((offer, i) => (
        <SuggestionCard
          key={i}
          template={template}
          offer={offer}
          onChange={(next) => setOffers(offers.with(i, next))}
          onShow={(place) => actions.show(template, place.flow.spanOf(place))}
        />
      ))}
    </FormScreen>
  );
}

function suggestionOf({ suggestion, label, skipped }: Offer): Suggestion {
  return suggestion.kind === "blank"
    ? { ...suggestion, label, places: suggestion.places.filter((place) => !skipped.includes(place)) }
    : { ...suggestion, label };
}
