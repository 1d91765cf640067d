import { Button, Spinner } from "@fluentui/react-components";
import { type ReactElement, Suspense, use, useState } from "react";
import type { Host } from "../document/host";
import { documentOf } from "../template/session";
import { Boundary } from "./Boundary";
import { FillScreen } from "./fill/FillScreen";
import { ReportView } from "./fill/ReportView";
import { useSession } from "./fill/useSession";
import { BrandContext } from "./mount";
import { PaneMenu } from "./PaneMenu";
import { withProfile } from "./profile/profile";
import { Screen, ScreenTitle } from "./Screen";
import { type SelfCheck, SelfCheckScreen } from "./SelfCheckScreen";
import { t } from "./text/t";
import { PROFILE, type Tool } from "./tools";

interface Props {
  readonly host: Host;
  /** The document's URL or file name; empty if it has never been saved. */
  readonly address: string;
  /** Only Word has one. */
  readonly selfCheck?: SelfCheck;
}

export function Pane({ host, address, selfCheck }: Props): ReactElement {
  const { name } = use(BrandContext);
  const [checking, setChecking] = useState(false);
  const [tool, setTool] = useState<Tool>();
  const [wantsTracking, setTracking] = useState(false);
  const state = useSession(host, address);
  const { session, busy, report, actions } = state;
  // In Word, the user's own Track Changes applies to what an add-in writes.
  const isForced = selfCheck !== undefined && session !== undefined && documentOf(session).tracking;
  const track = wantsTracking || isForced;

  const close = (): void => {
    if (tool === PROFILE) actions.update(withProfile);
    else actions.reread();
    setTool(undefined);
  };
  if (checking && selfCheck) return <SelfCheckScreen run={selfCheck} onClose={() => setChecking(false)} />;
  if (tool && session) {
    return (
      <Boundary onBack={close}>
        <Suspense fallback={<Spinner label={t(tool.title)} style={{ padding: 24 }} />}>
          <tool.Screen host={host} session={session} onClose={close} />
        </Suspense>
      </Boundary>
    );
  }

  const menu = (
    <PaneMenu
      state={state}
      track={track}
      canTrack={host.canTrack && !isForced}
      onTrack={setTracking}
      onTool={setTool}
      onSelfCheck={selfCheck && (() => setChecking(true))}
    />
  );
  if (session)
    return (
      <Boundary onReset={actions.startAgain}>
        <FillScreen {...state} host={host} session={session} track={track} menu={menu} />
      </Boundary>
    );
  return (
    <Screen
      top={<ScreenTitle menu={menu}>{name}</ScreenTitle>}
      bottom={
        !busy && (
          <>
            {report?.canFinish && <Button onClick={actions.finish}>{t("Finish it as it is")}</Button>}
            <Button appearance="primary" onClick={actions.reread}>
              {t("Try again")}
            </Button>
          </>
        )
      }
    >
      {busy ? (
        <Spinner label={t("Reading the document")} />
      ) : (
        report && <ReportView report={report} open={0} actions={actions} />
      )}
    </Screen>
  );
}
