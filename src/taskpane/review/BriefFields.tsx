import { Field, Input, Link, Select } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { messageOf } from "../../document/errors";
import { said } from "../text/said";
import { t } from "../text/t";
import { playbookNamed, playbookNames, titleOf } from "./playbooks";
import type { ReviewState } from "./useReview";

interface Props {
  readonly state: ReviewState;
  /** Undefined in Word, which names its own user. */
  readonly author: string | undefined;
  readonly onAuthor: (name: string) => void;
  readonly onPlaybooks: () => void;
}

const WIDE = { style: { width: "100%" } };

/** Against what, for whom, and how much of the contract. */
export function BriefFields({ state: { analysis, brief, run }, author, onAuthor, onPlaybooks }: Props): ReactElement {
  const [fault, setFault] = useState<string>();
  const { playbook, terms, sides } = analysis!.review;
  const { authors } = analysis!;
  const parties = new Map(terms.parties.map(({ name, role }) => [name, role ? `${name} (${role})` : name]));
  for (const side of [sides.us, sides.them]) if (side && !side.name) parties.set(side.called, side.called);
  const choose = (name: string): void => {
    try {
      run({ ...brief, playbook: playbookNamed(name) });
      setFault(undefined);
    } catch (error) {
      setFault(said(messageOf(error)));
    }
  };

  return (
    <div style={{ display: "grid", gap: 6, gridTemplateColumns: "minmax(0, 1fr)" }}>
      <Field
        size="small"
        label={t("Playbook")}
        validationMessage={fault}
        hint={
          <Link as="button" style={{ fontSize: "inherit" }} onClick={onPlaybooks}>
            {t("Edit or share playbooks")}
          </Link>
        }
      >
        <Select select={WIDE} value={brief.playbook?.name ?? playbook.name} onChange={(_, { value }) => choose(value)}>
          {playbookNames().map((name) => (
            <option key={name} value={name}>
              {titleOf(name)}
            </option>
          ))}
        </Select>
      </Field>
      {parties.size > 0 && (
        <Field size="small" label={t("I act for")}>
          <Select
            select={WIDE}
            value={brief.party ?? sides.us?.name ?? sides.us?.called ?? ""}
            onChange={(_, { value }) => run({ ...brief, party: value || undefined })}
          >
            {!sides.us && <option value="">{t("Choose one")}</option>}
            {[...parties].map(([name, label]) => (
              <option key={name} value={name}>
                {label}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {authors.length > 0 && (
        <Field size="small" label={t("Review")}>
          <Select
            select={WIDE}
            value={authors.indexOf(brief.author!)}
            onChange={(_, { value }) => run({ ...brief, author: authors[Number(value)] })}
          >
            <option value={-1}>{t("The whole contract")}</option>
            {authors.map((name, i) => (
              <option key={name} value={i}>
                {t("Only the changes by {0}", name)}
              </option>
            ))}
          </Select>
        </Field>
      )}
      {author !== undefined && (
        <Field size="small" label={t("My name, on changes and comments")}>
          <Input value={author} placeholder="Engross" onChange={(_, { value }) => onAuthor(value)} />
        </Field>
      )}
    </div>
  );
}
