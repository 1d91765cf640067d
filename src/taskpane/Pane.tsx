import { makeStyles, Spinner, Tab, TabList, tokens } from "@fluentui/react-components";
import { lazy, type ReactElement, type ReactNode, Suspense, useState } from "react";
import type { Host } from "../document/host";
import { documentOf } from "../template/session";
import { Boundary } from "./Boundary";
import { FillTab } from "./fill/FillTab";
import { useSession } from "./fill/useSession";
import { PaneMenu } from "./PaneMenu";
import { withProfile } from "./profile/profile";
import { type SelfCheck, SelfCheckScreen } from "./SelfCheckScreen";
import { t } from "./text/t";
import { PROFILE, type Tool } from "./tools";

const ReviewTab = lazy(async () => ({ default: (await import("./review/ReviewTab")).ReviewTab }));
const AskTab = lazy(async () => ({ default: (await import("./ask/AskTab")).AskTab }));

const useStyles = makeStyles({
  pane: { display: "flex", flexDirection: "column", height: "100%", backgroundColor: tokens.colorNeutralBackground1 },
  bar: {
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    padding: `0 ${tokens.spacingHorizontalXS}`,
  },
  panel: { flexGrow: 1, minHeight: 0 },
});

interface Props {
  readonly host: Host;
  /** The document's URL or file name; empty if it has never been saved. */
  readonly address: string;
  /** Only Word has one. */
  readonly selfCheck?: SelfCheck;
}

type TabName = "fill" | "review" | "ask";

export function Pane({ host, address, selfCheck }: Props): ReactElement {
  const styles = useStyles();
  const [tab, setTab] = useState<TabName>("fill");
  const [opened, setOpened] = useState<readonly TabName[]>([]);
  const [tool, setTool] = useState<Tool | "self-check">();
  const [wantsTracking, setTracking] = useState(false);
  const state = useSession(host, address);
  const { session, actions } = state;
  const name = address.split(/[/\\]/).at(-1)!;
  const inWord = selfCheck !== undefined;
  // In Word, the user's own Track Changes applies to what an add-in writes.
  const isForced = inWord && session !== undefined && documentOf(session).tracking;
  const track = wantsTracking || isForced;

  const choose = (next: TabName): void => {
    if (!opened.includes(next)) setOpened([...opened, next]);
    if (next === "fill" && tab !== next) actions.reread();
    setTab(next);
  };
  const close = (): void => {
    if (tool === PROFILE) actions.update(withProfile);
    else actions.reread();
    setTool(undefined);
  };
  const loaded = (screen: ReactNode): ReactElement => (
    <Suspense fallback={<Spinner label={t("Working")} style={{ padding: 24 }} />}>{screen}</Suspense>
  );
  const kept = (own: TabName, screen: ReactNode): ReactNode =>
    opened.includes(own) && (
      <div className={styles.panel} hidden={tab !== own}>
        <Boundary>{loaded(screen)}</Boundary>
      </div>
    );

  return (
    <>
      {tool === "self-check" ? (
        <SelfCheckScreen run={selfCheck!} onClose={close} />
      ) : (
        tool && (
          <Boundary onBack={close}>
            {loaded(
              <tool.Screen
                host={host}
                session={session!}
                address={address}
                inWord={inWord}
                onUpdate={actions.update}
                onClose={close}
              />,
            )}
          </Boundary>
        )
      )}
      {/* A review keeps its decisions for as long as the pane is open, so it is hidden and never taken down. */}
      <div className={styles.pane} style={tool && { display: "none" }}>
        <nav className={styles.bar} aria-label={t("Menu")}>
          <TabList size="small" selectedValue={tab} onTabSelect={(_, { value }) => choose(value as TabName)}>
            <Tab value="fill">{t("Fill")}</Tab>
            <Tab value="review">{t("Review")}</Tab>
            <Tab value="ask">{t("Ask")}</Tab>
          </TabList>
          <PaneMenu
            state={state}
            track={track}
            canTrack={host.canTrack && !isForced}
            onTrack={setTracking}
            onTool={setTool}
            onSelfCheck={selfCheck && (() => setTool("self-check"))}
            onAnswers={() => setTab("fill")}
          />
        </nav>
        {tab === "fill" && !tool && (
          <div className={styles.panel}>
            <Boundary onReset={actions.startAgain}>
              <FillTab host={host} state={state} track={track} />
            </Boundary>
          </div>
        )}
        {kept("review", <ReviewTab host={host} name={name} inWord={inWord} />)}
        {kept("ask", <AskTab host={host} name={name} />)}
      </div>
    </>
  );
}
