import { Button, Caption1, Field, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { type Dispatch, type ReactElement, type SetStateAction, useCallback, useMemo, useState } from "react";
import { type Source, twoWayDate } from "../../batch/answers";
import { Batch, unansweredByColumns } from "../../batch/batch";
import { clashesOf, type Corrections, matchColumns, placeOf } from "../../batch/columns";
import { numberedPattern } from "../../batch/names";
import { type Column, tableOf } from "../../batch/table";
import { UserError } from "../../document/errors";
import { DATE_ORDERS, type DateOrder, dayIn } from "../../template/values/date-order";
import { formatDay } from "../../template/values/dates";
import { Failure } from "../Failure";
import { Notice } from "../Notice";
import { language } from "../text/language";
import { said } from "../text/said";
import { t } from "../text/t";
import { ToolScreen } from "../ToolScreen";
import { ColumnList } from "./ColumnList";
import { Coverage } from "./Coverage";
import type { Original, Spreadsheet } from "./files";
import { NameField } from "./NameField";
import { RunScreen } from "./RunScreen";

/** Enough to warn early without keeping the user waiting. Every row is checked when its document is made. */
const ROWS_TRIED = 10;

/** What the user need not say again after she has corrected her spreadsheet. */
export interface Choices {
  readonly corrections: Corrections;
  readonly pattern?: string;
}

interface Props {
  readonly original: Original;
  readonly spreadsheet: Spreadsheet;
  readonly choices: Choices;
  readonly onChoose: Dispatch<SetStateAction<Choices>>;
  readonly onBack: () => void;
}

function attempt<Value>(make: () => Value): { value?: Value; error?: string } {
  try {
    return { value: make() };
  } catch (error) {
    if (error instanceof UserError) return { error: error.message };
    throw error;
  }
}

/** Shows how the spreadsheet will be read, before anything is made. */
export function SetupScreen({ original, spreadsheet, choices, onChoose, onBack }: Props): ReactElement {
  const { host, template, answers } = original;
  const { stem, sheets } = spreadsheet;
  const { corrections, pattern = numberedPattern(stem) } = choices;
  const [sheetName, setSheetName] = useState(sheets.size === 1 ? [...sheets.keys()][0] : undefined);
  const [dateOrder, setDateOrder] = useState<DateOrder>();
  const [running, setRunning] = useState<Batch>();
  const correct = useCallback(
    (column: Column, key: string) =>
      onChoose((old) => ({ ...old, corrections: new Map(old.corrections).set(placeOf(column), key) })),
    [onChoose],
  );

  const sheet = sheetName === undefined ? undefined : sheets.get(sheetName);
  const { value: table, error } = useMemo(() => attempt(() => sheet && tableOf(sheet, template)), [sheet, template]);
  const source = useMemo(
    (): Source | undefined =>
      table && {
        template,
        table,
        matching: matchColumns(table.columns, template, corrections),
        shared: answers,
        dateOrder,
      },
    [template, table, answers, corrections, dateOrder],
  );
  const open = useMemo(() => (source ? unansweredByColumns(source, ROWS_TRIED) : []), [source]);
  const date = useMemo(() => source && twoWayDate(source), [source]);
  const { value: batch, error: nameError } = useMemo(
    () => attempt(() => source && new Batch(host, source, pattern)),
    [host, source, pattern],
  );
  if (running) return <RunScreen batch={running} stem={stem} onBack={() => setRunning(undefined)} />;

  const clash = source && clashesOf(source.matching)[0];
  const obstacle = (): string | undefined => {
    if (!source) return sheets.size > 1 ? t("Choose the sheet that has the rows.") : undefined;
    if (clash) return said(clash);
    if (!source.matching.size) return t("No column is used yet.");
    if (date && !source.dateOrder) return t("Choose what {0} means.", date);
    return nameError && t("Correct the file name.");
  };
  const status =
    obstacle() ?? (open.length > 0 && t("{0} question has no answer|{0} questions have no answer", open.length));
  const notices = [
    ...(table?.notices ?? []).map(said),
    ...original.problems.map(({ message }) => said(message)),
    ...(batch && host.losesMacros(batch.names.type) ? [t("The template’s macros are left out.")] : []),
  ];

  return (
    <ToolScreen
      title={t("Check the columns")}
      onBack={onBack}
      bottom={
        <>
          <div role="status">{status && <Caption1>{status}</Caption1>}</div>
          <Button appearance="primary" disabledFocusable={!batch || !!obstacle()} onClick={() => setRunning(batch)}>
            {table ? t("Make {0} document|Make {0} documents", table.rows.length) : t("Make the documents")}
          </Button>
        </>
      }
    >
      {sheets.size > 1 && (
        <Field label={t("Sheet")}>
          <Select
            select={{ style: { width: "100%" } }}
            value={sheetName ?? ""}
            onChange={(_, { value }) => {
              setSheetName(value);
              setDateOrder(undefined);
            }}
          >
            <option value="" disabled>
              {t("Choose a sheet")}
            </option>
            {[...sheets.keys()].map((name) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </Select>
        </Field>
      )}
      <Failure error={error} />
      {notices.length > 0 && (
        <Notice intent="info" title={t("Not everything is used")}>
          {notices.join(" ")}
        </Notice>
      )}
      {source && (
        <>
          {date && (
            <Field label={t("What does {0} mean?", date)}>
              <RadioGroup value={source.dateOrder ?? ""} onChange={(_, { value }) => setDateOrder(value as DateOrder)}>
                {DATE_ORDERS.map((order) => (
                  <Radio key={order} value={order} label={formatDay(dayIn(date, order), language())} />
                ))}
              </RadioGroup>
            </Field>
          )}
          <ColumnList source={source} onChange={correct} />
          <Coverage source={source} open={open} />
          <NameField
            pattern={pattern}
            columns={source.table.columns}
            example={batch?.names.files[0]}
            error={clash ? undefined : nameError && said(nameError)}
            onChange={(typed) => onChoose({ ...choices, pattern: typed })}
          />
        </>
      )}
    </ToolScreen>
  );
}
