import { Button, Field, Input, makeStyles, Text, Textarea, tokens } from "@fluentui/react-components";
import { Add16Regular, Delete16Regular } from "@fluentui/react-icons";
import { type ReactElement, useState } from "react";
import { messageOf } from "../../document/errors";
import { matchAnswers, VERSION_KEY } from "../../template/answers";
import { readJsonObject } from "../../template/json";
import { looseKey } from "../../template/questions/names";
import { Failure } from "../Failure";
import { chooseFile, download } from "../files";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";
import { loadProfile, type Profile, saveProfile, withEntries, withVersion } from "./profile";

const useStyles = makeStyles({
  entry: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "start",
    paddingBottom: tokens.spacingVerticalM,
    borderBottom: `1px solid ${tokens.colorNeutralStroke3}`,
  },
  fields: { display: "grid", gap: tokens.spacingVerticalXS },
  buttons: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalS },
});

export function ProfileScreen({ session, onClose }: ToolProps): ReactElement {
  const styles = useStyles();
  const [profile, setProfile] = useState<Profile>(loadProfile);
  const [error, setError] = useState<string>();
  const named = profile.filter(([name, answer]) => name.trim() || answer !== "");
  const faultOf = ([name, answer]: Profile[number]): string | undefined =>
    !looseKey(name)
      ? answer === ""
        ? undefined
        : t("Say which question this answers.")
      : profile.filter(([other]) => looseKey(other) === looseKey(name)).length > 1
        ? t("This question is in the profile twice.")
        : undefined;

  const load = async (bytes: Promise<Uint8Array>): Promise<void> => {
    try {
      const entries = Object.entries(readJsonObject(await bytes, "profile"));
      // This refuses a later version's file.
      matchAnswers(
        entries.filter(([name]) => name === VERSION_KEY),
        session.template,
      );
      setProfile((old) =>
        withEntries(
          old,
          entries.filter(([name]) => name !== VERSION_KEY),
        ),
      );
      setError(undefined);
    } catch (failure) {
      setError(messageOf(failure));
    }
  };
  const save = (): void =>
    saveProfile(named)
      ? onClose()
      : setError(t("This browser keeps nothing between visits. Export the profile to a file."));

  return (
    <ToolScreen
      title={t("My profile")}
      onBack={onClose}
      bottom={
        <Button appearance="primary" disabledFocusable={profile.some(faultOf)} onClick={save}>
          {t("Save")}
        </Button>
      }
    >
      <Text>
        {t(
          "Answers that stay the same, such as your firm’s name and address. They fill in questions of the same name, and are kept on this computer.",
        )}
      </Text>
      <Failure error={error} />
      {profile.map((entry, i) => {
        const [name, answer] = entry;
        return (
          <div key={i} className={styles.entry} role="group" aria-label={t("Standing answer {0}", i + 1)}>
            <div className={styles.fields}>
              <Field size="small" label={t("Question")} validationMessage={faultOf(entry)}>
                <Input value={name} onChange={(_, { value }) => setProfile(profile.with(i, [value, answer]))} />
              </Field>
              <Field size="small" label={t("Answer")}>
                <Textarea
                  rows={1}
                  resize="vertical"
                  readOnly={typeof answer === "object"}
                  value={typeof answer === "object" ? JSON.stringify(answer) : String(answer)}
                  onChange={(_, { value }) => setProfile(profile.with(i, [name, value]))}
                />
              </Field>
            </div>
            <Button
              appearance="subtle"
              size="small"
              icon={<Delete16Regular />}
              aria-label={t("Remove item {0}", i + 1)}
              onClick={() => setProfile(profile.toSpliced(i, 1))}
            />
          </div>
        );
      })}
      <div className={styles.buttons}>
        <Button size="small" icon={<Add16Regular />} onClick={() => setProfile([...profile, ["", ""]])}>
          {t("Add")}
        </Button>
        <Button size="small" onClick={() => chooseFile(".json", (_, bytes) => void load(bytes))}>
          {t("Import…")}
        </Button>
        <Button
          size="small"
          disabled={!named.length}
          onClick={() => download("profile.json", JSON.stringify(withVersion(named), undefined, 2))}
        >
          {t("Export")}
        </Button>
      </div>
    </ToolScreen>
  );
}
