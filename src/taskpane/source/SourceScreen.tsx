import type { ReactElement } from "react";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";

export function SourceScreen({ onClose }: ToolProps): ReactElement {
  return (
    <ToolScreen title={t("Fill from a source")} onBack={onClose}>
      {null}
    </ToolScreen>
  );
}
