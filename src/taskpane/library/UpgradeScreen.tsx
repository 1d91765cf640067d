import { Field, Radio, RadioGroup, Text } from "@fluentui/react-components";
import { type ReactElement, useCallback, useState } from "react";
import { UserError } from "../../document/errors";
import { planUpgrade, saveUpgrade } from "../../library/derive";
import type { Item } from "../../library/library";
import type { Choice } from "../../library/merge/merger";
import { referenceTo } from "../../library/names";
import { FormScreen } from "../author/FormScreen";
import { Changes } from "../review/Changes";
import { ResultNotice } from "../review/useWriting";
import { saidPlace } from "../text/said-in-review";
import { t } from "../text/t";
import { ChangeList } from "./CompareScreen";
import { useLoaded } from "./useLoaded";
import { latestOf, type ViewProps } from "./views";

export function UpgradeScreen({ shelves: { all }, go, item: { entry } }: ViewProps & { item: Item }): ReactElement {
  const reference = referenceTo(entry);
  const { value: plan, status } = useLoaded(useCallback(() => planUpgrade(all, reference), [all, reference]));
  const [choices, setChoices] = useState<Readonly<Record<number, Choice>>>({});
  const save = async (): Promise<void> => {
    const decided = await planUpgrade(
      all,
      reference,
      plan!.conflicts.map((_, i) => choices[i]),
    );
    // The choices count the conflicts as they were shown.
    if (decided?.to.sha256 !== plan!.to.sha256)
      throw new UserError(t("The parent has changed again. Go back and start over."));
    go(latestOf(await saveUpgrade(all, decided)), { title: t("Added to your library"), problems: decided.notices });
  };
  return (
    <FormScreen
      title={t("Take its parent’s changes")}
      action={plan && t("Save as a new version")}
      onSubmit={save}
      onBack={() => go(latestOf(entry))}
    >
      {status ?? (
        <Text>
          {plan
            ? t(
                "“{0}” has gone from version {1} to version {2}. Your own changes stay.",
                plan.to.title,
                plan.from.version,
                plan.to.version,
              )
            : t("Its parent has nothing new.")}
        </Text>
      )}
      {plan?.conflicts.map(({ place, base, ours, theirs }, i) => (
        <Field key={i} label={<Text weight="semibold">{t("Both have changed: {0}", saidPlace(place))}</Text>}>
          <RadioGroup
            value={choices[i] ?? ""}
            onChange={(_, { value }) => setChoices({ ...choices, [i]: value as Choice })}
          >
            <Radio value="ours" label={t("Keep mine")} />
            <Changes old={base} next={ours} />
            <Radio value="theirs" label={t("Take the parent’s")} />
            <Changes old={base} next={theirs} />
            <Radio value="both" label={t("Keep both")} />
          </RadioGroup>
        </Field>
      ))}
      {plan && plan.changes.length > 0 && <Text weight="semibold">{t("These come in as they are")}</Text>}
      <ChangeList changes={plan?.changes.map((each) => ({ ...each, place: saidPlace(each.place) })) ?? []} />
      <ResultNotice
        result={plan?.notices.length ? { title: t("Other differences"), problems: plan.notices } : undefined}
      />
    </FormScreen>
  );
}
