import { Button, Field, Radio, RadioGroup, Select, Spinner, Text } from "@fluentui/react-components";
import { type ReactElement, type ReactNode, useState } from "react";
import type { Span } from "../../document/edit";
import { type ServiceId, SERVICES } from "../../signing/services";
import { spanOf } from "../../signing/signers";
import { makesPdf } from "../../word/pdf";
import { Failure } from "../Failure";
import { download } from "../files";
import { Notice } from "../Notice";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";
import { Obstacles } from "./Obstacles";
import { hasFault, SignerCard } from "./SignerCard";
import { useHandoff } from "./useHandoff";

export function SigningScreen({ host, address, inWord, onClose }: ToolProps): ReactElement {
  const handoff = useHandoff(host);
  const { inspection, obstacles, places, isBusy, error, list } = handoff;
  const [service, setService] = useState<ServiceId>("docusign");
  const [type, setType] = useState("docx");

  const screen = (action: string, onAction: () => void, content: ReactNode, canAct = true): ReactElement => (
    <ToolScreen
      title={t("Prepare for signature")}
      onBack={list ? handoff.reopen : onClose}
      bottom={
        <>
          <Failure error={error} />
          <Button appearance="primary" disabledFocusable={isBusy || !canAct} onClick={onAction}>
            {action}
          </Button>
        </>
      }
    >
      {content}
    </ToolScreen>
  );

  if (!inspection)
    return screen(t("Check again"), handoff.check, isBusy && <Spinner label={t("Reading the document")} />);
  const { snapshot } = inspection;
  const show = (span: Span): void => void host.select(snapshot, span).catch(handoff.check);
  if (obstacles.length)
    return screen(
      t("Check again"),
      handoff.check,
      <Obstacles snapshot={snapshot} obstacles={obstacles} onShow={show} onKeep={handoff.keep} />,
    );
  if (list)
    return screen(
      t("Download the list of signers"),
      () => download(list.name, list.json),
      <Notice intent="success" title={t("The copy is ready")}>
        {t("Upload {0} to {1}, and check where the fields land before you send it.", list.file, SERVICES[service].name)}
      </Notice>,
    );

  const canPdf = inWord && makesPdf();
  const stem = address.replace(/^.*[/\\]|\.\w+(?:\?.*)?$/g, "") || "document";
  return screen(
    type === "pdf" ? t("Add markers, save PDF, remove them") : t("Download the copy"),
    () => handoff.save(`${stem}-for-signature.${type}`, service),
    <>
      <Text>
        {places.length
          ? t("The copy gets invisible markers, on which the signing service puts its fields. Check who signs.")
          : t("No place to sign was found. Click in the document where a signature is to go, and add it.")}
      </Text>
      {places.map((place, i) => (
        <SignerCard
          key={i}
          place={place}
          number={i + 1}
          onChange={(changed) => handoff.setPlaces(places.with(i, changed))}
          onShow={() => show(spanOf(snapshot, place))}
        />
      ))}
      <div>
        <Button size="small" disabledFocusable={isBusy} onClick={handoff.addAtCursor}>
          {t("Add a signature at the cursor")}
        </Button>
      </div>
      <Field label={t("Signing service")}>
        <Select value={service} onChange={(_, { value }) => setService(value as ServiceId)}>
          {Object.entries(SERVICES).map(([id, { name }]) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </Select>
      </Field>
      <Field
        label={t("Kind of copy")}
        hint={
          !canPdf
            ? t("A PDF cannot be made here. Open the copy in Word for Windows or Mac, and save it as PDF.")
            : type === "pdf"
              ? t("Word makes the PDF from the open document, so the markers go into it for a moment.")
              : t("The open document stays as it is.")
        }
      >
        <RadioGroup layout="horizontal" value={type} onChange={(_, { value }) => setType(value)}>
          <Radio value="docx" label="Word" />
          <Radio value="pdf" label="PDF" disabled={!canPdf} />
        </RadioGroup>
      </Field>
    </>,
    places.some(({ isSigned }) => isSigned) && !places.some(hasFault),
  );
}
