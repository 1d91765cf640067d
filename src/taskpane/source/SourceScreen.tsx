import { Button, Field, Spinner, Text, Textarea } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { type OpenedSource, openSource, openText, SOURCE_FILES } from "../../assist/source/open";
import { propose, type Proposed } from "../../assist/source/propose";
import { messageOf } from "../../document/errors";
import { openAttached } from "../contracts";
import { Failure } from "../Failure";
import { chooseFile } from "../files";
import { loadProfile } from "../profile/profile";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";
import { ProposalsScreen } from "./ProposalsScreen";

/** Proposes answers from a term sheet, an e-mail or an earlier contract. */
export function SourceScreen(props: Pick<ToolProps, "host" | "session" | "onUpdate" | "onClose">): ReactElement {
  const { session, onClose } = props;
  const [pasted, setPasted] = useState("");
  const [found, setFound] = useState<OpenedSource & Proposed>();
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string>();
  if (found) return <ProposalsScreen {...props} found={found} onBack={() => setFound(undefined)} />;

  const read = async (open: () => OpenedSource | Promise<OpenedSource>): Promise<void> => {
    setBusy(true);
    setError(undefined);
    try {
      const source = await open();
      // The spinner is to be painted before a long contract is worked through.
      await new Promise((painted) => setTimeout(painted, 30));
      setFound({ ...source, ...propose(session.template, source.parts, loadProfile()) });
    } catch (failure) {
      setError(messageOf(failure));
    } finally {
      setBusy(false);
    }
  };
  const choose = (): void =>
    chooseFile(SOURCE_FILES, (name, bytes) => void read(async () => openSource(name, await bytes, openAttached)));
  const hasText = pasted.trim() !== "";

  if (!session.template.questions.length)
    return (
      <ToolScreen title={t("Fill from a source")} onBack={onClose}>
        <Text>{t("This document has nothing to fill in. Open a template first.")}</Text>
      </ToolScreen>
    );
  return (
    <ToolScreen
      title={t("Fill from a source")}
      onBack={onClose}
      bottom={
        <>
          <Button appearance={hasText ? "secondary" : "primary"} disabledFocusable={busy} onClick={choose}>
            {t("Choose a source…")}
          </Button>
          {hasText && (
            <Button appearance="primary" disabledFocusable={busy} onClick={() => void read(() => openText("", pasted))}>
              {t("Find the answers")}
            </Button>
          )}
        </>
      }
    >
      <Failure error={error} />
      <Text>
        {t(
          "Choose a term sheet, a proposal, an e-mail or an earlier contract. Engross proposes answers and shows where each comes from. You decide which to use.",
        )}
      </Text>
      <Field label={t("Or paste the text here")}>
        <Textarea rows={8} resize="vertical" value={pasted} onChange={(_, { value }) => setPasted(value)} />
      </Field>
      {busy && <Spinner label={t("Reading the source")} />}
    </ToolScreen>
  );
}
