import { Button, Menu, MenuItem, MenuList, MenuPopover, MenuTrigger, Spinner } from "@fluentui/react-components";
import { type ReactElement, useState } from "react";
import { Failure } from "../Failure";
import { chooseFile } from "../files";
import { t } from "../text/t";

/** With `accept`, the user is first asked for a file. */
export type Action =
  | { readonly label: string; readonly run: () => Promise<void> | void }
  | {
      readonly label: string;
      readonly accept: string;
      readonly run: (name: string, bytes: Uint8Array) => Promise<void>;
    };

interface Props {
  readonly primary: Action;
  readonly more: readonly (Action | false | undefined)[];
}

/** A screen's primary button and its menu. What an action throws is shown above them. */
export function Actions({ primary, more }: Props): ReactElement {
  const [{ busy, error }, setState] = useState<{ busy?: boolean; error?: unknown }>({});
  const work = (task: () => Promise<void> | void): void => {
    setState({ busy: true });
    Promise.resolve()
      .then(task)
      .then(
        () => setState({}),
        (failure: unknown) => setState({ error: failure }),
      );
  };
  const start = (action: Action): void =>
    "accept" in action
      ? chooseFile(action.accept, (name, bytes) => work(async () => action.run(name, await bytes)))
      : work(action.run);
  return (
    <>
      <Failure error={error} />
      <Menu>
        <MenuTrigger disableButtonEnhancement>
          <Button disabledFocusable={busy}>{t("More…")}</Button>
        </MenuTrigger>
        <MenuPopover>
          <MenuList>
            {more.map(
              (action) =>
                action && (
                  <MenuItem key={action.label} onClick={() => start(action)}>
                    {action.label}
                  </MenuItem>
                ),
            )}
          </MenuList>
        </MenuPopover>
      </Menu>
      <Button
        appearance="primary"
        disabledFocusable={busy}
        icon={busy ? <Spinner size="tiny" aria-hidden /> : undefined}
        onClick={() => start(primary)}
      >
        {primary.label}
      </Button>
    </>
  );
}
