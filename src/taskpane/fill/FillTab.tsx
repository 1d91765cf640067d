import { Button } from "@fluentui/react-components";
import { type ReactElement, use } from "react";
import type { Host } from "../../document/host";
import { BrandContext } from "../mount";
import { Reading } from "../Reading";
import { Screen, ScreenTitle } from "../Screen";
import { t } from "../text/t";
import { FillScreen } from "./FillScreen";
import { ReportView } from "./ReportView";
import type { SessionState } from "./useSession";

/** The questionnaire, or why there is none yet. */
export function FillTab({ host, state, track }: { host: Host; state: SessionState; track: boolean }): ReactElement {
  const { name } = use(BrandContext);
  const { session, busy, report, actions } = state;
  if (session) return <FillScreen {...state} host={host} session={session} track={track} />;
  if (busy) return <Reading />;
  return (
    <Screen
      top={<ScreenTitle>{name}</ScreenTitle>}
      bottom={
        <>
          {report?.canFinish && <Button onClick={actions.finish}>{t("Finish it as it is")}</Button>}
          <Button appearance="primary" onClick={actions.reread}>
            {t("Try again")}
          </Button>
        </>
      }
    >
      {report && <ReportView report={report} open={0} actions={actions} />}
    </Screen>
  );
}
