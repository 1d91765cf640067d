import {
  Button,
  Menu,
  MenuGroup,
  MenuGroupHeader,
  MenuItemRadio,
  MenuList,
  MenuPopover,
  MenuTrigger,
} from "@fluentui/react-components";
import { MoreHorizontal16Regular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import type { Mark, MarkKind } from "../../template/model";
import { kindsFor, withKind } from "../../template/corrections";
import { t, type TextKey } from "../text/t";
import type { Actions } from "./useSession";

const KIND_NAMES: Record<MarkKind, TextKey> = {
  value: "A blank to fill in",
  optional: "An optional passage",
  choice: "Alternatives",
  note: "A drafting note to remove",
  logic: "A condition",
  text: "Ordinary text to leave",
};

interface Props {
  readonly marks: readonly Mark[];
  readonly label: string;
  readonly actions: Actions;
  readonly children?: ReactNode;
}

/** Shows what Engross takes some marks for, and lets the user overrule that. */
export function KindMenu({ marks, label, actions, children }: Props): ReactElement {
  return (
    <Menu hasCheckmarks checkedValues={{ kind: marks.slice(0, 1).map(({ kind }) => kind) }}>
      <MenuTrigger disableButtonEnhancement>
        <Button appearance="subtle" size="small" icon={<MoreHorizontal16Regular />} aria-label={label} />
      </MenuTrigger>
      <MenuPopover>
        <MenuList>
          {marks[0] && (
            <MenuGroup>
              <MenuGroupHeader>{t("This is")}</MenuGroupHeader>
              {kindsFor(marks[0]!).map((kind) => (
                <MenuItemRadio
                  key={kind}
                  name="kind"
                  value={kind}
                  onClick={() => kind !== marks[0]!.kind && actions.update((old) => withKind(old, marks, kind))}
                >
                  {t(KIND_NAMES[kind])}
                </MenuItemRadio>
              ))}
            </MenuGroup>
          )}
          {children}
        </MenuList>
      </MenuPopover>
    </Menu>
  );
}
