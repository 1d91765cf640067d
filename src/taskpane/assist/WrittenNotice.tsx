import type { ReactElement, ReactNode } from "react";
import type { Written } from "../../assist/write/description";
import { Notice } from "../Notice";
import { t } from "../text/t";
import { Dropped } from "./Dropped";

export function WrittenNotice({
  written: { figures, dropped },
  children,
}: {
  written: Written;
  children?: ReactNode;
}): ReactElement {
  return (
    <Notice intent={figures.length ? "warning" : "info"} title={t("A model wrote this. Read all of it.")}>
      {figures.length > 0 && <div>{t("Your description does not give these figures: {0}", figures.join("; "))}</div>}
      <Dropped count={dropped} />
      {children}
    </Notice>
  );
}
