import {
  Button,
  Checkbox,
  Dialog,
  DialogActions,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  Field,
  Text,
} from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { endpointOf } from "../../ai/settings";
import { t } from "../text/t";
import type { SavedModel } from "./saved";

export function MaskField({ masks, onChange }: { masks: boolean; onChange: (masks: boolean) => void }): ReactElement {
  return (
    <Field hint={t("Masking can miss a name, and the rest of the text may still show who is meant.")}>
      <Checkbox
        label={t("Mask party names and amounts")}
        checked={masks}
        onChange={(_, { checked }) => onChange(checked === true)}
      />
    </Field>
  );
}

interface Props {
  readonly saved: SavedModel;
  readonly sends: string;
  /** Undefined if the user declines. */
  readonly onClose: (agreed?: SavedModel) => void;
}

export function Consent({ saved, sends, onClose }: Props): ReactElement {
  const [masks, setMasks] = useState(saved.masks);
  const { host, isLocal, isEncrypted } = endpointOf(saved.address);
  return (
    <Dialog open onOpenChange={() => onClose()}>
      <DialogSurface>
        <DialogBody>
          <DialogTitle>{t("Send this to the model?")}</DialogTitle>
          <DialogContent style={{ display: "grid", gap: 12, overflowWrap: "anywhere" }}>
            <div>
              <Text block weight="semibold">
                {t("What is sent")}
              </Text>
              {sends}
            </div>
            <div>
              <Text block weight="semibold">
                {t("Where it goes")}
              </Text>
              {isLocal
                ? t("To {0} at {1}, an address on this computer.", saved.model, host)
                : isEncrypted
                  ? t("To {0} at {1}, outside this computer.", saved.model, host)
                  : t("To {0} at {1}, outside this computer and without encryption.", saved.model, host)}
            </div>
            <MaskField masks={masks} onChange={setMasks} />
          </DialogContent>
          <DialogActions>
            <Button appearance="primary" onClick={() => onClose({ ...saved, masks })}>
              {t("Send")}
            </Button>
            <Button onClick={() => onClose()}>{t("Cancel")}</Button>
          </DialogActions>
        </DialogBody>
      </DialogSurface>
    </Dialog>
  );
}
