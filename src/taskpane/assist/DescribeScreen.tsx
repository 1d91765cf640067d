import type { ReactElement } from "react";
import { t } from "../text/t";
import type { ToolProps } from "../tools";
import { ToolScreen } from "../ToolScreen";

export function DescribeScreen({ onClose }: ToolProps): ReactElement {
  return (
    <ToolScreen title={t("Write from a description")} onBack={onClose}>
      {null}
    </ToolScreen>
  );
}
