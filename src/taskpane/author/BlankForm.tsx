import { Checkbox } from "@fluentui/react-components";
import { type ReactElement, useMemo, useState } from "react";
import { cyanName } from "../../template/authoring/conditions";
import { makeBlank } from "../../template/authoring/operations";
import { obstacleToBlank, occurrencesOf } from "../../template/authoring/passage";
import { allQuestions } from "../../template/authoring/settings";
import type { Question, QuestionType } from "../../template/model";
import { Notice } from "../Notice";
import { said } from "../text/said";
import { t } from "../text/t";
import { Choice } from "./Choice";
import { FormScreen } from "./FormScreen";
import { TYPE_NAMES } from "./labels";
import type { MarkingProps } from "./marking";
import { PassageText, PlaceText } from "./PassageText";
import { QuestionPicker } from "./QuestionPicker";

const TYPES: readonly QuestionType[] = ["text", "longtext", "number", "money", "percent", "date", "duration", "email"];

export function BlankForm({ template, passage, apply, onBack }: MarkingProps): ReactElement {
  const [question, setQuestion] = useState<Question | string>("");
  const [type, setType] = useState<QuestionType>();
  const [everywhere, setEverywhere] = useState(false);
  const [keepsWords, setKeepsWords] = useState(false);
  const obstacle = obstacleToBlank(template, passage);
  const places = useMemo(() => (obstacle ? [] : occurrencesOf(template, passage)), [template, passage, obstacle]);
  const questions = allQuestions(template).filter((each) => cyanName(each) && each.type !== "boolean" && !each.fields);
  const done = t("{0} blank was added.|{0} blanks were added.", everywhere ? places.length : 1);

  return (
    <FormScreen
      title={t("Make a blank")}
      action={obstacle ? undefined : t("Make the blank")}
      onBack={onBack}
      onSubmit={() => apply((bench) => makeBlank(bench, passage, { question, type, everywhere, keepsWords }), done)}
    >
      <PassageText passage={passage} />
      {obstacle ? (
        <Notice intent="warning" title={said(obstacle)} />
      ) : (
        <QuestionPicker
          questions={questions}
          value={question}
          example={t("For example: Tenant name")}
          onChange={setQuestion}
        />
      )}
      {!obstacle && typeof question === "string" && (
        <>
          <Choice
            label={t("Kind of answer")}
            items={[undefined, ...TYPES]}
            value={type}
            nameOf={(each) => t(each ? TYPE_NAMES[each] : "Tell from the name")}
            onChange={setType}
          />
          <Checkbox
            label={t("Use these words if no answer is given")}
            checked={keepsWords}
            onChange={(_, { checked }) => setKeepsWords(checked === true)}
          />
        </>
      )}
      {places.length > 1 && (
        <Checkbox
          label={t("Replace all {0} occurrences", places.length)}
          checked={everywhere}
          onChange={(_, { checked }) => setEverywhere(checked === true)}
        />
      )}
      {everywhere && places.map((place, i) => <PlaceText key={i} place={place} />)}
    </FormScreen>
  );
}
