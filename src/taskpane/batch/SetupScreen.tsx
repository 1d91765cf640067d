import { Button, Caption1, Field, Radio, RadioGroup, Select } from "@fluentui/react-components";
import { type ReactElement, useCallback, useMemo, useState } from "react";
import { type Source, twoWayDate } from "../../batch/answers";
import { Batch } from "../../batch/batch";
import { clashesOf, matchColumns, type Matching } from "../../batch/columns";
import { numberedPattern } from "../../batch/names";
import { tableOf } from "../../batch/table";
import { UserError } from "../../document/errors";
import { DATE_ORDERS, type DateOrder, dayIn } from "../../template/values/date-order";
import { formatDay } from "../../template/values/dates";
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

interface Props {
  readonly original: Original;
  readonly spreadsheet: Spreadsheet;
  readonly onBack: () => void;
}

/** What the user has corrected. It holds for one sheet. */
interface Choices {
  readonly sheet?: string;
  readonly matching?: Matching;
  readonly dateOrder?: DateOrder;
}

function attempt<Value>(make: () => Value): { value?: Value; error?: string } {
  try {
    return { value: make() };
  } catch (error) {
    if (error instanceof UserError) return { error: said(error.message) };
    throw error;
  }
}

/** Shows how the spreadsheet will be read, before anything is made. */
export function SetupScreen({ original, spreadsheet: { stem, sheets }, onBack }: Props): ReactElement {
  const { host, template, answers } = original;
  const [choices, setChoices] = useState<Choices>(sheets.size === 1 ? { sheet: [...sheets.keys()][0] } : {});
  const [pattern, setPattern] = useState(numberedPattern(stem));
  const [running, setRunning] = useState<Batch>();
  const setMatching = useCallback((matching: Matching) => setChoices((old) => ({ ...old, matching })), []);

  const sheet = choices.sheet === undefined ? undefined : sheets.get(choices.sheet);
  const { value: table, error } = useMemo(() => attempt(() => sheet && tableOf(sheet, template)), [sheet, template]);
  const source = useMemo(
    (): Source | undefined =>
      table && {
        template,
        table,
        matching: choices.matching ?? matchColumns(table.columns, template),
        shared: answers,
        dateOrder: choices.dateOrder,
      },
    [template, table, answers, choices],
  );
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
    if (!source.matching.size) return t("Choose the question that each column answers.");
    if (date && !source.dateOrder) return t("Choose what {0} means.", date);
    return nameError && t("Correct the file name.");
  };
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
          <div role="status">{obstacle() && <Caption1>{obstacle()}</Caption1>}</div>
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
            value={choices.sheet ?? ""}
            onChange={(_, { value }) => setChoices({ sheet: value })}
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
      {error && (
        <Notice intent="error" title={t("That did not work")}>
          {error}
        </Notice>
      )}
      {notices.length > 0 && (
        <Notice intent="info" title={t("Not everything is used")}>
          {notices.join(" ")}
        </Notice>
      )}
      {source && (
        <>
          {date && (
            <Field label={t("What does {0} mean?", date)}>
              <RadioGroup
                value={source.dateOrder ?? ""}
                onChange={(_, { value }) => setChoices({ ...choices, dateOrder: value as DateOrder })}
              >
                {DATE_ORDERS.map((order) => (
                  <Radio key={order} value={order} label={formatDay(dayIn(date, order), language())} />
                ))}
              </RadioGroup>
            </Field>
          )}
          <ColumnList source={source} onChange={setMatching} />
          <Coverage source={source} />
          <NameField
            pattern={pattern}
            columns={source.table.columns}
            example={batch?.names.files[0]}
            error={clash ? undefined : nameError}
            onChange={setPattern}
          />
        </>
      )}
    </ToolScreen>
  );
}
