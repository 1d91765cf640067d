import { Button, Field, Input, Menu, MenuItem, MenuList, MenuPopover, MenuTrigger } from "@fluentui/react-components";
import { Add16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { Column } from "../../batch/table";
import { t } from "../text/t";

interface Props {
  readonly pattern: string;
  readonly columns: readonly Column[];
  /** The first row's file name. */
  readonly example?: string;
  readonly error?: string;
  readonly onChange: (pattern: string) => void;
}

export function NameField({ pattern, columns, example, error, onChange }: Props): ReactElement {
  const add = (heading: string): void =>
    onChange(pattern.replace(/(\.do[ct][xm])?$/i, (ending) => ` {${heading.replace(/[{}]/g, "")}}${ending}`).trim());
  return (
    <div>
      <Field label={t("File names")} hint={example && t("For example: {0}", example)} validationMessage={error}>
        <Input value={pattern} onChange={(_, { value }) => onChange(value)} />
      </Field>
      <Menu positioning={{ autoSize: true }}>
        <MenuTrigger disableButtonEnhancement>
          <Button appearance="subtle" size="small" icon={<Add16Regular />}>
            {t("Add a column to the name")}
          </Button>
        </MenuTrigger>
        <MenuPopover>
          <MenuList>
            {columns
              .filter(({ heading }) => heading)
              .map(({ index, heading }) => (
                <MenuItem key={index} onClick={() => add(heading)}>
                  {heading}
                </MenuItem>
              ))}
            <MenuItem onClick={() => add("row")}>{t("The row’s number")}</MenuItem>
          </MenuList>
        </MenuPopover>
      </Menu>
    </div>
  );
}
