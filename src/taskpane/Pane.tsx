import { Spinner } from "@fluentui/react-components";
import { type ReactElement, Suspense, useState } from "react";
import type { Host } from "../document/host";
import { FillScreen } from "./fill/FillScreen";
import { useSession } from "./fill/useSession";
import { type SelfCheck, SelfCheckScreen } from "./SelfCheckScreen";
import type { Tool } from "./tools";

interface Props {
  readonly host: Host;
  /** Only Word has one. */
  readonly selfCheck?: SelfCheck;
}

export function Pane({ host, selfCheck }: Props): ReactElement {
  const [checking, setChecking] = useState(false);
  const [tool, setTool] = useState<Tool>();
  const state = useSession(host);
  const close = (): void => {
    setTool(undefined);
    state.actions.reread();
  };
  if (checking && selfCheck) return <SelfCheckScreen run={selfCheck} onClose={() => setChecking(false)} />;
  if (tool && state.session)
    return (
      <Suspense fallback={<Spinner />}>
        <tool.Screen host={host} session={state.session} onClose={close} />
      </Suspense>
    );
  return (
    <FillScreen
      state={state}
      canTrack={host.canTrack}
      onTool={setTool}
      onSelfCheck={selfCheck && (() => setChecking(true))}
    />
  );
}
