import { MessageBar, MessageBarBody, type MessageBarIntent, MessageBarTitle } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

interface Props {
  readonly intent: MessageBarIntent;
  readonly title: string;
  readonly children?: ReactNode;
}

export function Notice({ intent, title, children }: Props): ReactElement {
  return (
    <div role={intent === "error" ? "alert" : "status"}>
      <MessageBar intent={intent} layout="multiline">
        <MessageBarBody style={{ overflowWrap: "anywhere", paddingBottom: 8 }}>
          <MessageBarTitle>{title}</MessageBarTitle>
          <div>{children}</div>
        </MessageBarBody>
      </MessageBar>
    </div>
  );
}
