import { type ReactElement, useState } from "react";
import type { Host } from "../document/host";
import { FillScreen } from "./fill/FillScreen";
import { useSession } from "./fill/useSession";
import { type SelfCheck, SelfCheckScreen } from "./SelfCheckScreen";

interface Props {
  readonly host: Host;
  /** Only Word has one. */
  readonly selfCheck?: SelfCheck;
}

export function Pane({ host, selfCheck }: Props): ReactElement {
  const [checking, setChecking] = useState(false);
  const state = useSession(host);
  if (checking && selfCheck) return <SelfCheckScreen run={selfCheck} onClose={() => setChecking(false)} />;
  return <FillScreen state={state} canTrack={host.canTrack} onSelfCheck={selfCheck && (() => setChecking(true))} />;
}
