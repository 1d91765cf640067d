import { Button, Caption1, Text } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { messageOf } from "../../../document/errors";
import type { Host } from "../../../document/host";
import { type Playbook, type PlaybookFile, readPlaybook, VERSION } from "../../../review/playbook/format";
import type { Review } from "../../../review/playbook/review";
import { startPlaybook } from "../../../review/playbook/start";
import { readJsonObject } from "../../../template/json";
import { Failure } from "../../Failure";
import { chooseFile } from "../../files";
import { t } from "../../text/t";
import { ToolScreen } from "../../ToolScreen";
import { isBuiltIn, playbookNamed, playbookNames, titleOf } from "../playbooks";
import { PlaybookForm } from "./PlaybookForm";

interface Props {
  readonly host: Host;
  readonly review: Review;
  readonly party: string | undefined;
  /** Undefined for the playbook that takes no side. */
  readonly onUse: (playbook: Playbook | undefined) => void;
  readonly onBack: () => void;
}

interface Editing {
  readonly playbook: PlaybookFile;
  /** The name that it is kept under, if it is. */
  readonly former?: string;
}

export function PlaybooksScreen({ host, review, party, onUse, onBack }: Props): ReactElement {
  const [editing, setEditing] = useState<Editing>();
  const [error, setError] = useState<string>();
  const edit = (make: () => Editing | Promise<Editing>): void => {
    setError(undefined);
    Promise.resolve()
      .then(make)
      .then(setEditing, (failure: unknown) => setError(messageOf(failure)));
  };
  const open = (name: string): Editing =>
    isBuiltIn(name)
      ? { playbook: { ...playbookNamed(name), name: t("{0} (my copy)", titleOf(name)) } }
      : { playbook: playbookNamed(name), former: name };

  if (editing)
    return (
      <PlaybookForm
        host={host}
        initial={editing.playbook}
        former={editing.former}
        onDone={onUse}
        onBack={() => setEditing(undefined)}
      />
    );
  return (
    <ToolScreen
      title={t("Playbooks")}
      onBack={onBack}
      bottom={
        <>
          <Button
            onClick={() =>
              chooseFile(".json", (_, bytes) =>
                edit(async () => ({ playbook: readPlaybook(readJsonObject(await bytes, "playbook")) })),
              )
            }
          >
            {t("Import…")}
          </Button>
          <Button onClick={() => edit(() => ({ playbook: { version: VERSION, name: "", rules: [] } }))}>
            {t("Start an empty one")}
          </Button>
          <Button
            appearance="primary"
            onClick={() => edit(() => ({ playbook: startPlaybook(review, t("My playbook"), party) }))}
          >
            {t("Start one from this contract")}
          </Button>
        </>
      }
    >
      <Text>
        {t(
          "A playbook holds your positions, and the wording that you ask for. Your own are kept on this computer, and can be shared as files.",
        )}
      </Text>
      <Failure error={error} />
      {playbookNames().map((name) => (
        <Button
          key={name}
          style={{ display: "grid", justifyContent: "start", textAlign: "start", flexShrink: 0 }}
          onClick={() => edit(() => open(name))}
        >
          {titleOf(name)}
          {isBuiltIn(name) && <Caption1>{t("Built in. Open it to make your own copy.")}</Caption1>}
        </Button>
      ))}
    </ToolScreen>
  );
}
