import { Button, Spinner } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { t } from "../text/t";

export function Waiting({ onCancel }: { onCancel: () => void }): ReactElement {
  return (
    <div style={{ display: "flex", alignItems: "center", justifyContent: "space-between", gap: 8 }}>
      <Spinner size="extra-tiny" label={t("The model is working")} />
      <Button size="small" onClick={onCancel}>
        {t("Cancel")}
      </Button>
    </div>
  );
}
