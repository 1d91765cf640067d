import { Field, type FieldProps, Select, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { shorten } from "../../document/text";

interface Props<Item> extends Pick<FieldProps, "label" | "hint"> {
  readonly items: readonly Item[];
  readonly value: Item;
  readonly nameOf: (item: Item) => string;
  readonly onChange: (item: Item) => void;
}

/** A labelled drop-down of any values. */
export function Choice<Item>({ items, value, nameOf, onChange, ...field }: Props<Item>): ReactElement {
  return (
    <Field {...field} style={{ gridTemplateColumns: "minmax(0, 1fr)" }}>
      <Select
        select={{ style: { width: "100%", textOverflow: "ellipsis", color: tokens.colorNeutralForeground1 } }}
        disabled={items.length < 2}
        value={items.indexOf(value)}
        onChange={(_, data) => onChange(items[Number(data.value)] as Item)}
      >
        {items.map((item, i) => (
          <option key={i} value={i}>
            {shorten(nameOf(item), 60)}
          </option>
        ))}
      </Select>
    </Field>
  );
}
