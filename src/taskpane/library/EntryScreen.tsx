import { Caption1, Text } from "@fluentui/react-components";
import { type ReactElement, useCallback } from "react";
import { UserError } from "../../document/errors";
import { FileHost } from "../../docx/file-host";
import { fileTypeOf } from "../../docx/file-type";
import { playbookIn } from "../../library/content";
import type { Entry } from "../../library/format";
import type { Item } from "../../library/library";
import { referenceTo } from "../../library/names";
import { openAsNew } from "../../word/new-document";
import { record } from "../audit/record";
import { Choice } from "../author/Choice";
import { FormScreen } from "../author/FormScreen";
import { download } from "../files";
import { playbookNames, savePlaybook } from "../review/playbooks";
import { ResultNotice } from "../review/useWriting";
import { language } from "../text/language";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import { type Action, Actions } from "./Actions";
import { ACCEPTED, fileContent, selectedClause, templateIn } from "./contents";
import { removeOwn } from "./own-store";
import { Passage } from "./Passage";
import { useLoaded } from "./useLoaded";
import { type Content, kindName, latestOf, LIST, type ViewProps } from "./views";

export function EntryScreen(props: ViewProps & { reference: string }): ReactElement {
  const { shelves, go, result, reference } = props;
  const { all, firm } = shelves;
  const { value, status } = useLoaded(
    useCallback(async () => {
      const item = await all.read(reference);
      return { item, text: await all.text(item.entry), versions: (await all.history(reference)).entries.reverse() };
    }, [all, reference]),
  );
  if (!value)
    return (
      <ToolScreen title={t("Library")} onBack={() => go(LIST)}>
        {status}
      </ToolScreen>
    );
  const { item, text, versions } = value;
  const { entry } = item;
  return (
    <ToolScreen
      title={entry.title}
      onBack={() => go(LIST)}
      bottom={<EntryActions {...props} item={item} versions={versions} />}
    >
      <ResultNotice result={result} />
      {entry.description && <Text>{entry.description}</Text>}
      <div style={{ display: "grid" }}>
        {factsOf(entry, firm.has(entry.name)).map((fact, i) => (
          <Caption1 key={i}>{fact}</Caption1>
        ))}
      </div>
      <Choice
        label={t("Version")}
        hint={entry.note}
        items={versions}
        value={versions.find(({ version }) => version === entry.version)!}
        nameOf={versionName}
        onChange={(chosen) => go({ name: "entry", reference: referenceTo(chosen) })}
      />
      <Passage label={t("Its text")}>{text}</Passage>
    </ToolScreen>
  );
}

export function versionName({ version, added }: Entry): string {
  return t("Version {0}, {1}", version, new Date(added).toLocaleDateString(language(), { dateStyle: "medium" }));
}

function factsOf(
  { kind, jurisdiction, tags, source, licence, parent, swapped = [] }: Entry,
  isFirms: boolean,
): string[] {
  const facts = [
    [kindName(kind), isFirms && t("Your firm’s"), jurisdiction, ...tags].filter(Boolean).join(" · "),
    source && t("Source: {0}", source),
    licence && t("Licence: {0}", licence),
    parent && t("Derived from version {0} of “{1}”", parent.version, parent.name),
    ...swapped.map(({ replaced, from, source: its, licence: terms }) =>
      [t("“{0}” was replaced from version {1} of “{2}”", replaced, from.version, from.name), its, terms]
        .filter(Boolean)
        .join(" · "),
    ),
  ];
  return facts.filter((fact): fact is string => Boolean(fact));
}

function EntryActions({
  host,
  address,
  inWord,
  shelves,
  go,
  item,
  versions,
}: ViewProps & { item: Item; versions: readonly Entry[] }): ReactElement {
  const { entry, bytes } = item;
  const { kind, name, title, version, file } = entry;
  const isOwn = !shelves.firm.has(name);
  const isChangeable = isOwn && version === versions[0]?.version;
  const tell = (outcome: string): void =>
    go({ name: "entry", reference: referenceTo(entry) }, { title: outcome, problems: [] });
  const addVersion = (content: Content): void => {
    if ((content.kind === "playbook") !== (kind === "playbook"))
      throw new UserError(t("A new version must be the same kind of file."));
    go({ name: "add", content: { ...content, kind }, entry });
  };

  const start = async (): Promise<void> => {
    const copy = new FileHost(bytes).save("docx");
    const isOpen = inWord && (await openAsNew(copy));
    if (!isOpen) download(`${name}.docx`, copy);
    void record({ action: "library", document: copy, detail: { change: "start", name, version } });
    tell(isOpen ? t("The new document is open in Word") : t("The new document is in your downloads"));
  };
  const offerToReview = (): void => {
    const called = t("{0} (library, version {1})", title, version);
    if (!playbookNames().includes(called)) savePlaybook({ ...playbookIn(bytes), name: called });
    tell(t("Choose “{0}” on the Review tab", called));
  };
  const primary: Action = {
    template: { label: t("Start a document from it"), run: start },
    clause: { label: t("Insert at the cursor…"), run: () => go({ name: "insert", item }) },
    playbook: { label: t("Use it for review"), run: offerToReview },
  }[kind];

  return (
    <Actions
      primary={primary}
      more={[
        versions.length > 1 && { label: t("Compare versions"), run: () => go({ name: "compare", item }) },
        kind === "template" && { label: t("Derive a template from it"), run: () => go({ name: "derive", item }) },
        isChangeable && kind === "template" && { label: t("Swap a clause"), run: () => go({ name: "swap", item }) },
        isChangeable &&
          entry.parent && { label: t("Take its parent’s changes"), run: () => go({ name: "upgrade", item }) },
        isChangeable && {
          label: t("Change its details"),
          run: () => addVersion({ kind, bytes, title, type: fileTypeOf(file) }),
        },
        isChangeable &&
          kind === "template" && {
            label: t("New version from this document"),
            run: async () => addVersion(await templateIn(host, address)),
          },
        isChangeable &&
          kind === "clause" && {
            label: t("New version from the selection"),
            run: async () => addVersion(await selectedClause(host)),
          },
        isChangeable && {
          label: t("New version from a file…"),
          accept: ACCEPTED,
          run: async (own, content) => addVersion(await fileContent(own, content)),
        },
        { label: t("Download"), run: () => download(file.replace(kind, name), bytes.slice()) },
        isOwn && { label: t("Remove from my library"), run: () => go({ name: "remove", item }) },
      ]}
    />
  );
}

export function RemoveScreen({ item: { entry, bytes }, go }: ViewProps & { item: Item }): ReactElement {
  const remove = async (): Promise<void> => {
    await removeOwn(entry.name);
    void record({ action: "library", document: bytes, detail: { change: "remove", name: entry.name } });
    go(LIST, { title: t("“{0}” was removed", entry.title), problems: [] });
  };
  return (
    <FormScreen
      title={t("Remove from my library")}
      action={t("Remove it for good")}
      onSubmit={remove}
      onBack={() => go(latestOf(entry))}
    >
      <Text>
        {t(
          "All versions of “{0}” will be deleted, and templates that were derived from it can no longer take its changes. This cannot be undone.",
          entry.title,
        )}
      </Text>
    </FormScreen>
  );
}
