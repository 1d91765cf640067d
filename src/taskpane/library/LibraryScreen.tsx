import type { ReactElement } from "react";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";

export function LibraryScreen({ onClose }: ToolProps): ReactElement {
  return (
    <ToolScreen title={t("Library")} onBack={onClose}>
      {null}
    </ToolScreen>
  );
}
