import { Calendar, type CalendarStrings, DayOfWeek } from "@fluentui/react-calendar-compat";
import type { ReactElement } from "react";
import { language } from "../text/language";
import { t } from "../text/t";

function calendarStrings(): CalendarStrings {
  const names = (count: number, dateOf: (i: number) => Date, options: Intl.DateTimeFormatOptions): string[] =>
    Array.from({ length: count }, (_, i) => dateOf(i).toLocaleDateString(language(), options));
  const [month, fromSunday] = [(i: number): Date => new Date(2023, i), (i: number): Date => new Date(2023, 0, i + 1)];
  return {
    months: names(12, month, { month: "long" }),
    shortMonths: names(12, month, { month: "short" }),
    days: names(7, fromSunday, { weekday: "long" }),
    shortDays: names(7, fromSunday, { weekday: "narrow" }),
    goToToday: t("Today"),
    prevMonthAriaLabel: t("Previous month"),
    nextMonthAriaLabel: t("Next month"),
  };
}

export function DayPicker({ onDate }: { onDate: (iso: string) => void }): ReactElement {
  const two = (part: number): string => String(part).padStart(2, "0");
  return (
    <Calendar
      strings={calendarStrings()}
      isMonthPickerVisible={false}
      firstDayOfWeek={DayOfWeek.Monday}
      onSelectDate={(date) => onDate(`${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())}`)}
    />
  );
}
