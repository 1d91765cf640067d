import type { ReactElement } from "react";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";

export function ModelScreen({ onClose }: ToolProps): ReactElement {
  return (
    <ToolScreen title={t("Language model")} onBack={onClose}>
      {null}
    </ToolScreen>
  );
}
