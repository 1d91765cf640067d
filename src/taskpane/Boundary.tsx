import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { messageOf } from "../document/errors";
import { Notice } from "./Notice";
import { said } from "./text/said";
import { t } from "./text/t";
import { ToolScreen } from "./ToolScreen";

interface Props {
  readonly onBack?: () => void;
  /** For when it is what the user has entered that cannot be drawn. */
  readonly onReset?: () => void;
  readonly children: ReactNode;
}

/** Shows why a screen could not be fetched or drawn, where React would leave the pane blank. */
export class Boundary extends Component<Props, { error?: string }> {
  override state: { error?: string } = {};

  static getDerivedStateFromError(error: unknown): { error: string } {
    return { error: messageOf(error) };
  }

  override render(): ReactNode {
    const { error } = this.state;
    if (error === undefined) return this.props.children;
    const { onBack, onReset } = this.props;
    const leave = (then: (() => void) | undefined) => (): void => {
      then?.();
      this.setState({ error: undefined });
    };
    return (
      <ToolScreen
        title={t("That did not work")}
        onBack={leave(onBack)}
        bottom={onReset && <Button onClick={leave(onReset)}>{t("Start again")}</Button>}
      >
        <Notice intent="error" title={t("This screen could not be shown")}>
          {said(error)}
        </Notice>
      </ToolScreen>
    );
  }
}
