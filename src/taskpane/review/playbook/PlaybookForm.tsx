import { Button, Caption1, Field, Input } from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { messageOf } from "../../../document/errors";
import type { Host } from "../../../document/host";
import { type Playbook, type PlaybookFile, readPlaybook } from "../../../review/playbook/format";
import { Failure } from "../../Failure";
import { download } from "../../files";
import { t } from "../../text/t";
import { ToolScreen } from "../../ToolScreen";
import { deletePlaybook, savePlaybook } from "../playbooks";
import { listOf, POSITIONS, type RuleFile, ruleTitle } from "./rule-draft";
import { RuleForm } from "./RuleForm";

interface Props {
  readonly host: Host;
  readonly initial: PlaybookFile;
  readonly former: string | undefined;
  readonly onDone: (playbook: Playbook | undefined) => void;
  readonly onBack: () => void;
}

export function PlaybookForm({ host, initial, former, onDone, onBack }: Props): ReactElement {
  const [playbook, setPlaybook] = useState(initial);
  const [roles, setRoles] = useState({
    us: initial.roles?.us.join(", ") ?? "",
    them: initial.roles?.them.join(", ") ?? "",
  });
  const [index, setIndex] = useState<number>();
  const [error, setError] = useState<string>();
  const [isDeleting, setDeleting] = useState(false);
  const { name, rules } = playbook;

  if (index !== undefined) {
    const done = (rule: RuleFile | undefined, types: PlaybookFile["types"]): void => {
      setPlaybook({ ...playbook, types, rules: rules.toSpliced(index, 1, ...(rule ? [rule] : [])) });
      setIndex(undefined);
    };
    return <RuleForm host={host} playbook={playbook} index={index} onDone={done} onBack={() => setIndex(undefined)} />;
  }
  const attempt = (then: (file: PlaybookFile) => void) => (): void => {
    const [us, them] = [listOf(roles.us), listOf(roles.them)];
    const fault = !name.trim()
      ? "Give the playbook a name."
      : !rules.length
        ? "Add at least one rule."
        : !us.length !== !them.length && "Name both sides, or neither.";
    try {
      if (fault) setError(t(fault));
      else then({ ...playbook, roles: us.length ? { us, them } : undefined });
    } catch (failure) {
      setError(messageOf(failure));
    }
  };
  const remove = (): void => {
    deletePlaybook(former!);
    onDone(undefined);
  };

  return (
    <ToolScreen
      title={t("Playbook")}
      onBack={onBack}
      bottom={
        <>
          <Failure error={error} />
          <Button appearance="primary" onClick={attempt((file) => onDone(savePlaybook(file, former)))}>
            {t("Save and review with it")}
          </Button>
        </>
      }
    >
      <Field label={t("Name")}>
        <Input value={name} onChange={(_, { value }) => setPlaybook({ ...playbook, name: value })} />
      </Field>
      {(["us", "them"] as const).map((side) => (
        <Field
          key={side}
          size="small"
          label={t(side === "us" ? "Contracts call our side" : "Contracts call the other side")}
        >
          <Input
            value={roles[side]}
            placeholder={side === "us" ? "Customer, Client" : "Supplier, Provider"}
            onChange={(_, { value }) => setRoles({ ...roles, [side]: value })}
          />
        </Field>
      ))}
      {rules.map((rule, i) => (
        <Button
          key={rule.id}
          style={{ display: "grid", justifyContent: "start", textAlign: "start", flexShrink: 0 }}
          onClick={() => setIndex(i)}
        >
          {ruleTitle(rule)}
          <Caption1>{t(rule.position ? POSITIONS[rule.position] : "In plain language")}</Caption1>
        </Button>
      ))}
      <div style={{ display: "flex", flexWrap: "wrap", gap: 8 }}>
        <Button size="small" icon={<Add16Regular />} onClick={() => setIndex(rules.length)}>
          {t("Add a rule")}
        </Button>
        <Button
          size="small"
          onClick={attempt((file) =>
            download(`${name.replace(/[^\p{L}\p{N}]+/gu, "-")}.json`, JSON.stringify(readPlaybook(file), undefined, 2)),
          )}
        >
          {t("Export")}
        </Button>
        {former !== undefined && (
          <Button size="small" onClick={isDeleting ? remove : () => setDeleting(true)}>
            {t(isDeleting ? "Yes, delete it for good" : "Delete the playbook")}
          </Button>
        )}
      </div>
    </ToolScreen>
  );
}
