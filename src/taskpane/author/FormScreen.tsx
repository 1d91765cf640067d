import { Button, Spinner } from "@fluentui/react-components";
import { type FormEvent, type ReactElement, type ReactNode, useId, useState } from "react";
import { messageOf } from "../../document/errors";
import { Failure } from "../Failure";
import { ToolScreen } from "../ToolScreen";
import { useAuthorStyles } from "./styles";

interface Props {
  readonly title: string;
  /** The words on its primary button. Without them it has none. */
  readonly action: string | undefined;
  /** Stays in view above the button. */
  readonly beside?: ReactNode;
  /** What it throws is shown beside the button, and the form stays as it is. */
  readonly onSubmit: () => Promise<void>;
  readonly onBack: () => void;
  readonly children: ReactNode;
}

export function FormScreen({ title, action, beside, onSubmit, onBack, children }: Props): ReactElement {
  const styles = useAuthorStyles();
  const id = useId();
  const [state, setState] = useState<{ busy?: boolean; error?: string }>({});
  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (state.busy || !action) return;
    setState({ busy: true });
    onSubmit().then(
      () => setState({}),
      (error: unknown) => setState({ error: messageOf(error) }),
    );
  };
  return (
    <ToolScreen
      title={title}
      onBack={() => state.busy || onBack()}
      bottom={
        action && (
          <>
            {beside}
            <Failure error={state.error} />
            <Button
              appearance="primary"
              type="submit"
              form={id}
              disabledFocusable={state.busy}
              icon={state.busy ? <Spinner size="tiny" aria-hidden /> : undefined}
            >
              {action}
            </Button>
          </>
        )
      }
    >
      <form id={id} className={styles.fields} onSubmit={submit} onChange={() => state.error && setState({})}>
        {children}
      </form>
    </ToolScreen>
  );
}
