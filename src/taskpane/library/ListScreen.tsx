import { Button, Caption1, Input, Select, Text } from "@fluentui/react-components";
import { Search16Regular } from "@fluentui/react-icons";
import { type ReactElement, useCallback, useDeferredValue, useState } from "react";
import { find } from "../../library/find";
import { type Entry, type Kind, KINDS } from "../../library/format";
import type { Recommended } from "../../library/recommend";
import { exportLibrary, importLibrary, zipStore } from "../../library/transfer";
import { verify } from "../../library/verify";
import { download } from "../files";
import { useModel } from "../model/useModel";
import { Notice } from "../Notice";
import { isBuiltIn, playbookNames } from "../review/playbooks";
import { ResultNotice } from "../review/useWriting";
import { said } from "../text/said";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import { Actions } from "./Actions";
import { ACCEPTED, fileContent, playbookContent, selectedClause, templateIn } from "./contents";
import { useLoaded } from "./useLoaded";
import { type Content, kindName, latestOf, LIST, type ViewProps } from "./views";

export interface Search {
  readonly words: string;
  readonly kind?: Kind;
}

interface Props extends ViewProps {
  readonly search: Search;
  readonly onSearch: (search: Search) => void;
  readonly onBack: () => void;
}

export function ListScreen({ host, address, shelves, go, result, search, onSearch, onBack }: Props): ReactElement {
  const { all, own, firm } = shelves;
  const wanted = useDeferredValue(search);
  const { value: found, status } = useLoaded(useCallback(() => find(all, wanted.words, wanted), [all, wanted]));
  const [advice, setAdvice] = useState<Recommended & { search: Search }>();
  const ai = useModel(host);
  const faults = [...shelves.faults, ...(found?.faults.map(said) ?? [])];
  const advised = advice?.search === search ? advice : undefined;
  const rows = advised?.picks.map(({ entry, reason }) => ({ entry, excerpt: reason })) ?? found?.hits;

  const add = (content: Content): void => go({ name: "add", content });
  const askModel = async (): Promise<void> => {
    const sends = t("What you typed, and each entry’s title, description, tags and jurisdiction. No document is sent.");
    const picks = await ai.run(sends, async (model) => {
      const [{ recommend }, { hits }] = await Promise.all([import("../../library/recommend"), find(all, "", search)]);
      return recommend(
        model,
        hits.map(({ entry }) => entry),
        search.words,
      );
    });
    setAdvice(picks && { ...picks, search });
  };
  const check = async (): Promise<void> => {
    const { versions, findings } = await verify(all);
    const messages = {
      changed: t("This file has been changed:"),
      missing: t("This file is missing:"),
      stray: t("This file belongs to no entry:"),
    };
    const problems = findings.map(({ path, problem }) => ({ message: messages[problem], quote: path }));
    go(LIST, {
      title: problems.length
        ? t("The library is damaged")
        : t("{0} version is as it was added|All {0} versions are as they were added", versions),
      problems,
    });
  };
  const bringIn = async (_: string, bytes: Uint8Array): Promise<void> => {
    const { added } = await importLibrary(own, zipStore(bytes));
    const problems = added
      .filter(({ entry, was }) => entry.version !== was)
      .map(({ entry, was }) => ({
        message: t("Version {0} of “{1}” is version {2} here.", was, entry.title, entry.version),
        quote: "",
      }));
    go(LIST, { title: t("{0} new version imported|{0} new versions imported", added.length), problems });
  };

  return (
    <ToolScreen
      title={t("Library")}
      onBack={onBack}
      top={
        <>
          <Input
            type="search"
            aria-label={t("Find in the library")}
            placeholder={t("Find in the library")}
            contentBefore={<Search16Regular />}
            value={search.words}
            onChange={(_, { value }) => onSearch({ ...search, words: value })}
          />
          <Select
            aria-label={t("What to list")}
            value={search.kind ?? ""}
            onChange={(_, { value }) => onSearch({ ...search, kind: KINDS.find((kind) => kind === value) })}
          >
            <option value="">{t("Everything")}</option>
            <option value="template">{t("Templates")}</option>
            <option value="clause">{t("Clauses")}</option>
            <option value="playbook">{t("Playbooks")}</option>
          </Select>
          {ai.isSetUp && search.words.trim() && (
            <Button disabledFocusable={ai.busy} onClick={() => void askModel()}>
              {t("Ask the model what fits")}
            </Button>
          )}
        </>
      }
      bottom={
        <Actions
          primary={{ label: t("Save the selection as a clause"), run: async () => add(await selectedClause(host)) }}
          more={[
            { label: t("Add this document as a template"), run: async () => add(await templateIn(host, address)) },
            {
              label: t("Add a template or playbook file…"),
              accept: ACCEPTED,
              run: async (name, bytes) => add(await fileContent(name, bytes)),
            },
            ...playbookNames().map(
              (name) =>
                !isBuiltIn(name) && { label: t("Add the playbook “{0}”", name), run: () => add(playbookContent(name)) },
            ),
            { label: t("Import a library…"), accept: ".zip", run: bringIn },
            { label: t("Export my library"), run: async () => download("library.zip", await exportLibrary(own)) },
            { label: t("Check for damage"), run: check },
          ]}
        />
      }
    >
      <ResultNotice result={result} />
      {faults.length > 0 && (
        <Notice intent="warning" title={t("Some entries are not shown")}>
          {faults.join(" ")}
        </Notice>
      )}
      {status}
      {ai.status}
      {advised && (
        <Notice intent="info" title={t("The model’s picks")}>
          {t("It has seen only the descriptions, so read what you choose.")}{" "}
          {advised.dropped > 0 &&
            t(
              "{0} pick was not in the library, and is left out.|{0} picks were not in the library, and are left out.",
              advised.dropped,
            )}
        </Notice>
      )}
      {rows?.length === 0 && (
        <Text>
          {search.words.trim() || search.kind
            ? t("Nothing was found.")
            : t(
                "Your library is empty. What you add is kept in this browser on this computer, so export a copy now and then.",
              )}
        </Text>
      )}
      {rows?.map(({ entry, excerpt }) => (
        <Row
          key={entry.name}
          entry={entry}
          excerpt={excerpt}
          isFirms={firm.has(entry.name)}
          onClick={() => go(latestOf(entry))}
        />
      ))}
    </ToolScreen>
  );
}

interface RowProps {
  readonly entry: Entry;
  readonly excerpt: string | undefined;
  readonly isFirms: boolean;
  readonly onClick: () => void;
}

function Row({ entry, excerpt = entry.description, isFirms, onClick }: RowProps): ReactElement {
  const facts = [kindName(entry.kind), isFirms && t("Your firm’s"), entry.jurisdiction, ...entry.tags];
  return (
    <Button style={{ display: "grid", justifyContent: "start", textAlign: "start", flexShrink: 0 }} onClick={onClick}>
      {entry.title}
      <Caption1>{facts.filter(Boolean).join(" · ")}</Caption1>
      {excerpt && <Caption1 italic>{excerpt}</Caption1>}
    </Button>
  );
}
