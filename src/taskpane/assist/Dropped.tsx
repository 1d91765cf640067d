import type { ReactElement } from "react";
import { t } from "../text/t";

export function Dropped({ count }: { count: number }): ReactElement | null {
  if (!count) return null;
  return (
    <div>
      {t(
        "{0} of the model’s claims failed a check, and was dropped.|{0} of the model’s claims failed a check, and were dropped.",
        count,
      )}
    </div>
  );
}
