import { Spinner } from "@fluentui/react-components";
import { type ReactElement, useEffect, useState } from "react";
import { Failure } from "../Failure";
import { t } from "../text/t";

export interface Loaded<Value> {
  /** The last that was loaded, until the next is there. */
  readonly value?: Value;
  /** The first wait, or why it failed. */
  readonly status?: ReactElement;
}

/** Loads again whenever `load` is another function. */
export function useLoaded<Value>(load: () => Promise<Value>): Loaded<Value> {
  const [loaded, setLoaded] = useState<Loaded<Value>>({ status: <Spinner size="small" label={t("Working")} /> });
  useEffect(() => {
    let isCurrent = true;
    load().then(
      (value) => isCurrent && setLoaded({ value }),
      (error: unknown) => isCurrent && setLoaded({ status: <Failure error={error} /> }),
    );
    return () => void (isCurrent = false);
  }, [load]);
  return loaded;
}
