import { Body1 } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { entriesOf, strayKeys, withEntries } from "../../template/authoring/settings";
import type { Template } from "../../template/model";
import type { Entries } from "../../template/schema/schema";
import { Notice } from "../Notice";
import { t } from "../text/t";
import { FormScreen } from "./FormScreen";

interface Props {
  /** Undefined if the settings in the document cannot be read. */
  readonly template: Template | undefined;
  readonly entries: Entries;
  readonly onSubmit: () => Promise<void>;
  readonly onBack: () => void;
}

/** Importing overwrites the author's work, so she sees first what it comes to. */
export function ImportForm({ template, entries, onSubmit, onBack }: Props): ReactElement {
  const strays = template ? strayKeys(withEntries(template, entries)) : [];
  return (
    <FormScreen title={t("Import settings")} action={t("Use these settings")} onSubmit={onSubmit} onBack={onBack}>
      <Body1>
        {t("The file has settings for {0} question.|The file has settings for {0} questions.", entries.size)}
      </Body1>
      {(!template || entriesOf(template).size > 0) && (
        <Notice intent="warning" title={t("They replace all the settings that the document has now.")} />
      )}
      {strays.length > 0 && (
        <Notice intent="warning" title={t("The document does not have these questions")}>
          {strays.join(", ")}
        </Notice>
      )}
    </FormScreen>
  );
}
