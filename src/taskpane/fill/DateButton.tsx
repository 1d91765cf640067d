import { Button, Popover, PopoverSurface, PopoverTrigger, Spinner } from "@fluentui/react-components";
import { CalendarLtr20Regular } from "@fluentui/react-icons";
import { lazy, type ReactElement, Suspense, useState } from "react";
import { t } from "../text/t";

const DayPicker = lazy(async () => ({ default: (await import("./DayPicker")).DayPicker }));

/** A date can be typed in any form, or even be words. This is the other way to give one. */
export function DateButton({ label, onDate }: { label: string; onDate: (iso: string) => void }): ReactElement {
  const [open, setOpen] = useState(false);
  const picked = (iso: string): void => {
    setOpen(false);
    onDate(iso);
  };
  return (
    <Popover open={open} onOpenChange={(_, data) => setOpen(data.open)} trapFocus positioning="below-end">
      <PopoverTrigger disableButtonEnhancement>
        <Button
          appearance="transparent"
          size="small"
          icon={<CalendarLtr20Regular />}
          aria-label={t("Calendar for {0}", label)}
        />
      </PopoverTrigger>
      <PopoverSurface aria-label={t("Calendar for {0}", label)} style={{ padding: 0 }}>
        <Suspense fallback={<Spinner size="small" />}>
          <DayPicker onDate={picked} />
        </Suspense>
      </PopoverSurface>
    </Popover>
  );
}
