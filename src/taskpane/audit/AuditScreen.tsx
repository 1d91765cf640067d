import type { ReactElement } from "react";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";

export function AuditScreen({ onClose }: ToolProps): ReactElement {
  return (
    <ToolScreen title={t("Audit log")} onBack={onClose}>
      {null}
    </ToolScreen>
  );
}
