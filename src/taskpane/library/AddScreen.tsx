import { Field, Input, Text } from "@fluentui/react-components";
import { type ReactElement, useCallback, useState } from "react";
import { contentOf } from "../../library/content";
import { derive } from "../../library/derive";
import type { Entry } from "../../library/format";
import type { Details, Item } from "../../library/library";
import { FormScreen } from "../author/FormScreen";
import { ResultNotice } from "../review/useWriting";
import { t, type TextKey } from "../text/t";
import { Passage } from "./Passage";
import { useLoaded } from "./useLoaded";
import { type Content, latestOf, LIST, type ViewProps } from "./views";
import { referenceTo } from "../../library/names";

const LABELS = {
  title: "Title",
  description: "What it is for",
  tags: "Tags, with commas between them",
  jurisdiction: "Jurisdiction",
  source: "Source",
  licence: "Licence",
  note: "What is new in this version",
} satisfies Record<string, TextKey>;

type Typed = Readonly<Record<keyof typeof LABELS, string>>;

export function detailName(key: string): string {
  return key === "tags" ? t("Tags") : t(LABELS[key as keyof Typed]);
}

function typedFor(
  title: string,
  { description = "", tags = [], jurisdiction = "", source = "", licence = "" }: Details = {},
): Typed {
  return { title, description, tags: tags.join(", "), jurisdiction, source, licence, note: "" };
}

function detailsOf(typed: Typed): Details & { note: string } {
  return { ...typed, tags: typed.tags.split(/[,;]/) };
}

function DetailFields({
  typed,
  hasNote,
  onChange,
}: {
  typed: Typed;
  hasNote: boolean;
  onChange: (typed: Typed) => void;
}): ReactElement {
  const keys = (Object.keys(LABELS) as (keyof Typed)[]).filter((key) => hasNote || key !== "note");
  return (
    <>
      {keys.map((key) => (
        <Field key={key} size="small" label={t(LABELS[key])}>
          <Input
            required={key === "title"}
            value={typed[key]}
            onChange={(_, { value }) => onChange({ ...typed, [key]: value })}
          />
        </Field>
      ))}
    </>
  );
}

export function AddScreen({
  shelves,
  go,
  content,
  entry,
}: ViewProps & { content: Content; entry?: Entry }): ReactElement {
  const { kind, bytes, type, notices = [] } = content;
  const [typed, setTyped] = useState(typedFor(entry?.title ?? content.title, entry));
  const { value: stored } = useLoaded(useCallback(() => contentOf(kind, bytes), [kind, bytes]));
  const add = async (): Promise<void> => {
    const addition = {
      ...detailsOf(typed),
      name: entry?.name ?? typed.title,
      kind,
      bytes,
      type,
      after: entry?.version ?? 0,
    };
    const { entry: added, isNew } = await shelves.all.add(addition);
    go(latestOf(added), {
      title: isNew ? t("Added to your library") : t("Nothing has changed, so no version was added"),
      problems: [],
    });
  };
  return (
    <FormScreen
      title={
        entry
          ? t("Add a version")
          : { template: t("Add a template"), clause: t("Save a clause"), playbook: t("Add a playbook") }[kind]
      }
      action={t("Add to my library")}
      onSubmit={add}
      onBack={() => go(entry ? latestOf(entry) : LIST)}
    >
      <ResultNotice result={notices.length ? { title: t("Not everything is kept"), problems: notices } : undefined} />
      <DetailFields typed={typed} hasNote={entry !== undefined} onChange={setTyped} />
      {kind === "clause" && <Passage label={t("Its text")}>{stored?.text}</Passage>}
    </FormScreen>
  );
}

export function DeriveScreen({ shelves, go, item: { entry } }: ViewProps & { item: Item }): ReactElement {
  const [typed, setTyped] = useState(typedFor(t("{0} (my copy)", entry.title), entry));
  const add = async (): Promise<void> => {
    const added = await derive(shelves.all, referenceTo(entry), typed.title, detailsOf(typed));
    go(latestOf(added), { title: t("Added to your library"), problems: [] });
  };
  return (
    <FormScreen
      title={t("Derive a template")}
      action={t("Add to my library")}
      onSubmit={add}
      onBack={() => go(latestOf(entry))}
    >
      <Text>
        {t("It starts as a copy of “{0}”. You can change it, and later take in what has changed there.", entry.title)}
      </Text>
      <DetailFields typed={typed} hasNote={false} onChange={setTyped} />
    </FormScreen>
  );
}
