import { Caption1, ProgressBar } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import { t } from "../text/t";
import type { Progress } from "./progress";

export function ProgressLine({
  progress: { required, open },
  children,
}: {
  progress: Progress;
  children?: ReactNode;
}): ReactElement | null {
  if (!required) return null;
  return (
    <>
      <ProgressBar value={(required - open.length) / required} thickness="large" aria-label={t("Questions answered")} />
      <div style={{ display: "flex", flexWrap: "wrap", justifyContent: "space-between", columnGap: 8 }}>
        <Caption1 role="status">{t("{0} of {1} answered", required - open.length, required)}</Caption1>
        {children}
      </div>
    </>
  );
}
