import { Link } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { Notice } from "../Notice";
import { said } from "../text/said";
import { t } from "../text/t";
import { watchFailures } from "./record";

/** Stands above whatever screen is open, since an entry is written after its screen may have gone. */
export function Unrecorded(): ReactElement | null {
  const [cause, setCause] = useState<string>();
  useEffect(() => watchFailures(setCause), []);
  if (cause === undefined) return null;
  return (
    <Notice intent="warning" title={t("Not recorded in the audit log")}>
      {t("Your work is not affected.")} {said(cause)}{" "}
      <Link inline onClick={() => setCause(undefined)}>
        {t("Hide this")}
      </Link>
    </Notice>
  );
}
