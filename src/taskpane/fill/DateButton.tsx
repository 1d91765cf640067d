import { Button, Popover, PopoverSurface, PopoverTrigger } from "@fluentui/react-components";
import { CalendarLtr20Regular } from "@fluentui/react-icons";
import { lazy, type ReactElement, startTransition, Suspense, useState } from "react";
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
    // It opens in a transition, and so only once the calendar has been fetched and can take the focus.
    <Suspense>
      <Popover
        open={open}
        onOpenChange={(_, data) => startTransition(() => setOpen(data.open))}
        trapFocus
        positioning="below-end"
      >
        <PopoverTrigger disableButtonEnhancement>
          <Button
            appearance="transparent"
            size="small"
            icon={<CalendarLtr20Regular />}
            aria-label={t("Calendar for {0}", label)}
          />
        </PopoverTrigger>
        <PopoverSurface aria-label={t("Calendar for {0}", label)} style={{ padding: 0 }}>
          <DayPicker onDate={picked} />
        </PopoverSurface>
      </Popover>
    </Suspense>
  );
}
