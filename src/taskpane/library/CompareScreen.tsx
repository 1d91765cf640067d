import { Button, Caption1Strong, Text } from "@fluentui/react-components";
import { type ReactElement, useCallback, useState } from "react";
import { compareVersions } from "../../library/compare";
import type { Item } from "../../library/library";
import type { Change } from "../../library/merge/merger";
import { referenceTo } from "../../library/names";
import { Choice } from "../author/Choice";
import { download } from "../files";
import { Changes } from "../review/Changes";
import { ResultNotice } from "../review/useWriting";
import { saidPlace } from "../text/said-in-review";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import { detailName } from "./AddScreen";
import { versionName } from "./EntryScreen";
import { useLoaded } from "./useLoaded";
import type { ViewProps } from "./views";

export function CompareScreen({ shelves: { all }, go, item }: ViewProps & { item: Item }): ReactElement {
  const { name, version } = item.entry;
  const [chosen, setChosen] = useState<number>();
  const { value, status } = useLoaded(
    useCallback(async () => {
      const others = (await all.history(name)).entries.filter((each) => each.version !== version).reverse();
      const other =
        others.find((each) => (chosen ? each.version === chosen : each.version < version)) ?? others.at(-1)!;
      const theirs = await all.read(referenceTo(other));
      const [old, next] = other.version < version ? [theirs, item] : [item, theirs];
      return { others, other, ...(await compareVersions(old, next)) };
    }, [all, item, name, version, chosen]),
  );
  const redline = value?.changes.length ? value.redline : undefined;
  const changes = value && [
    ...value.details.map((each) => ({ ...each, place: detailName(each.place) })),
    ...value.changes.map((each) => ({ ...each, place: saidPlace(each.place) })),
  ];
  return (
    <ToolScreen
      title={t("Compare versions")}
      onBack={() => go({ name: "entry", reference: referenceTo(item.entry) })}
      bottom={
        redline && (
          <Button appearance="primary" onClick={() => download(`${name}-redline.docx`, redline.save("docx"))}>
            {t("Download as a redline")}
          </Button>
        )
      }
    >
      {status}
      {value && (
        <>
          <Choice
            label={t("Compare version {0} with", version)}
            items={value.others}
            value={value.other}
            nameOf={versionName}
            onChange={(other) => setChosen(other.version)}
          />
          {changes!.length === 0 && <Text>{t("The wording and the details are the same.")}</Text>}
          <ChangeList changes={changes!} />
          <ResultNotice
            result={value.notices.length ? { title: t("Other differences"), problems: value.notices } : undefined}
          />
        </>
      )}
    </ToolScreen>
  );
}

export function ChangeList({ changes }: { changes: readonly Change[] }): ReactElement {
  return (
    <>
      {changes.map(({ place, was, is }, i) => (
        <div key={i} style={{ display: "grid", gap: 2 }}>
          <Caption1Strong>{place}</Caption1Strong>
          <Changes old={was} next={is} />
        </div>
      ))}
    </>
  );
}
