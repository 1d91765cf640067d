import { Body1, Field, Input } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { makeRepeated } from "../../template/authoring/operations";
import { t } from "../text/t";
import { FormScreen } from "./FormScreen";
import type { MarkingProps } from "./marking";
import { PassageText } from "./PassageText";

export function RepeatForm({ passage, apply, onBack }: MarkingProps): ReactElement {
  const [name, setName] = useState("");
  return (
    <FormScreen
      title={t("Make a repeated block")}
      action={t("Make it repeat")}
      onBack={onBack}
      onSubmit={() => apply((bench) => makeRepeated(bench, passage, name), t("The passage now repeats."))}
    >
      <PassageText passage={passage} />
      <Field label={t("Name of the list")} hint={t("For example: Guarantors")}>
        <Input value={name} onChange={(_, { value }) => setName(value)} />
      </Field>
      <Body1>
        {t(
          "The passage comes once for each item of the list. A cyan blank that is used only here is asked for each item.",
        )}
      </Body1>
    </FormScreen>
  );
}
