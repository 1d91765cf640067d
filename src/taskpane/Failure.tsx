import type { ReactElement } from "react";
import { messageOf } from "../document/errors";
import { Notice } from "./Notice";
import { said } from "./text/said";
import { t } from "./text/t";

/** Shows an error or a message of the engine's, if there is one. */
export function Failure({ error }: { readonly error: unknown }): ReactElement | null {
  if (!error) return null;
  return (
    <Notice intent="error" title={t("That did not work")}>
      {said(messageOf(error))}
    </Notice>
  );
}
