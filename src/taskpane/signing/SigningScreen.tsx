import type { ReactElement } from "react";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";

export function SigningScreen({ onClose }: ToolProps): ReactElement {
  return (
    <ToolScreen title={t("Prepare for signature")} onBack={onClose}>
      {null}
    </ToolScreen>
  );
}
