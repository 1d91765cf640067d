import {
  Badge,
  Button,
  Caption1,
  makeStyles,
  Menu,
  MenuItem,
  MenuList,
  MenuPopover,
  MenuTrigger,
  Spinner,
  Text,
  tokens,
} from "@fluentui/react-components";
import { lazy, type ReactElement, useState } from "react";
import type { Host, Problem } from "../../document/host";
import { NOT_ENGLISH } from "../../review/contract";
import type { Decision } from "../../review/decide/write";
import type { Finding } from "../../review/playbook/review";
import { Failure } from "../Failure";
import { Notice } from "../Notice";
import { Screen, ScreenTitle } from "../Screen";
import { keep, recall } from "../storage";
import { said } from "../text/said";
import { saidTitle } from "../text/said-in-review";
import { t } from "../text/t";
import { BriefFields } from "./BriefFields";
import { exportReport } from "./export";
import { FindingScreen } from "./FindingScreen";
import { DECISIONS, SEVERITIES } from "./labels";
import { ModelPanel } from "./ModelPanel";
import { Overview } from "./Overview";
import { RewordScreen } from "./RewordScreen";
import { useModelReview } from "./useModelReview";
import { keyOf, useReview } from "./useReview";
import { type Result, ResultNotice } from "./useWriting";

const CompareScreen = lazy(async () => ({ default: (await import("./CompareScreen")).CompareScreen }));
const PlaybooksScreen = lazy(async () => ({ default: (await import("./playbook/PlaybooksScreen")).PlaybooksScreen }));

const useStyles = makeStyles({
  finding: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    gap: tokens.spacingVerticalXXS,
    alignItems: "start",
    justifyContent: "stretch",
    textAlign: "start",
    padding: tokens.spacingHorizontalS,
    flexShrink: 0,
  },
  message: { gridColumn: "1 / 3", color: tokens.colorNeutralForeground2 },
  buttons: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalS },
});

interface Props {
  readonly host: Host;
  /** The document's file name, for the report. */
  readonly name: string;
  readonly inWord: boolean;
}

type View = "overview" | "reword" | "compare" | "playbooks" | Finding;

export function ReviewTab({ host, name, inWord }: Props): ReactElement {
  const styles = useStyles();
  const assisted = useModelReview(host, useReview(host));
  const { state } = assisted;
  const { analysis, brief, error, decided, run } = state;
  const busy = state.busy || assisted.ai.busy;
  const [{ view, result }, go] = useState<{ view: View; result?: Result }>({ view: "overview" });
  const [ownName, setOwnName] = useState(() => String(recall("author") ?? ""));
  const author = ownName.trim() || undefined;
  const back = (): void => go({ view: "overview" });
  const failure = error && <Failure error={error} />;

  if (!analysis) {
    return (
      <Screen
        top={<ScreenTitle>{t("Review")}</ScreenTitle>}
        bottom={
          !busy && (
            <Button appearance="primary" onClick={() => run({})}>
              {t("Try again")}
            </Button>
          )
        }
      >
        {failure || <Spinner label={t("Reading the contract")} />}
      </Screen>
    );
  }
  const { findings, contract } = analysis.review;
  // What she let pass, or only remarked on, is open again once its words or its verdict have changed.
  const decisionOn = (finding: Finding): Decision | undefined => {
    const earlier = decided.get(keyOf(analysis, finding));
    const isSame =
      earlier?.finding.verdict === finding.verdict && earlier.finding.passage?.quote === finding.passage?.quote;
    const holds = earlier?.decision.kind === "accepted" || isSame;
    return holds ? earlier?.decision : undefined;
  };
  const open = findings.filter((finding) => !decisionOn(finding));

  if (view === "reword") return <RewordScreen host={host} author={author} onBack={back} />;
  if (view === "compare")
    return (
      <CompareScreen
        host={host}
        brief={{ ...brief, playbook: analysis.review.playbook }}
        author={author}
        onBack={back}
      />
    );
  if (view === "playbooks") {
    const reviewWith = (playbook: typeof brief.playbook): void => {
      run({ ...brief, playbook });
      back();
    };
    return (
      <PlaybooksScreen host={host} review={analysis.review} party={brief.party} onUse={reviewWith} onBack={back} />
    );
  }
  if (view !== "overview") {
    const decide = (decision: Decision, problems: readonly Problem[]): void => {
      state.decide(view, decision);
      const rest = open.filter((finding) => finding !== view);
      const next = rest.find((finding) => findings.indexOf(finding) > findings.indexOf(view)) ?? rest[0];
      go({
        view: next ?? "overview",
        result: { title: `${t(DECISIONS[decision.kind])}: ${saidTitle(view.title)}`, problems },
      });
    };
    return (
      <FindingScreen
        key={view.rule.id}
        host={host}
        state={state}
        finding={view}
        earlier={decisionOn(view)}
        author={author}
        result={result}
        onDecide={decide}
        onBack={back}
      />
    );
  }

  const isEmpty = !contract.sentences.length;
  return (
    <Screen
      top={
        <>
          <ScreenTitle>
            {isEmpty
              ? t("Nothing to review")
              : findings.length
                ? t("{0} finding|{0} findings", findings.length)
                : t("No findings")}
          </ScreenTitle>
          <div className={styles.buttons}>
            <Button size="small" onClick={() => go({ view: "reword" })}>
              {t("Reword")}
            </Button>
            <Button size="small" disabled={isEmpty} onClick={() => go({ view: "compare" })}>
              {t("Compare")}
            </Button>
            <Menu>
              <MenuTrigger disableButtonEnhancement>
                <Button size="small" disabled={isEmpty}>
                  {t("Report")}
                </Button>
              </MenuTrigger>
              <MenuPopover>
                <MenuList>
                  <MenuItem onClick={() => exportReport("docx", state, name)}>{t("As a Word document")}</MenuItem>
                  <MenuItem onClick={() => exportReport("html", state, name)}>{t("As a web page")}</MenuItem>
                </MenuList>
              </MenuPopover>
            </Menu>
          </div>
        </>
      }
      bottom={
        <>
          {open[0] && !isEmpty && (
            <Button disabledFocusable={busy} onClick={() => run(brief)}>
              {t("Review again")}
            </Button>
          )}
          <Button
            appearance="primary"
            disabledFocusable={busy}
            icon={busy ? <Spinner size="tiny" /> : undefined}
            onClick={() => (open[0] && !isEmpty ? go({ view: open[0] }) : run(brief))}
          >
            {t(busy ? "Working" : open[0] && !isEmpty ? "Go through the findings" : "Review again")}
          </Button>
        </>
      }
    >
      {failure}
      <ResultNotice result={result} />
      {isEmpty ? (
        <Text>{t("Open a contract to see what it says, and where it departs from your positions.")}</Text>
      ) : (
        <>
          {!contract.english && (
            <Notice intent="warning" title={t("Could not tell")}>
              {said(NOT_ENGLISH)}
            </Notice>
          )}
          {!host.canTrack && (
            <Notice intent="info" title={t("This Word is an older one")}>
              {t(
                "Turn on Track Changes in the Review tab before you insert a change. It lets no add-in write comments.",
              )}
            </Notice>
          )}
          <BriefFields
            state={state}
            author={inWord ? undefined : ownName}
            onAuthor={(value) => {
              setOwnName(value);
              keep("author", value);
            }}
            onPlaybooks={() => go({ view: "playbooks" })}
          />
          <ModelPanel {...assisted} />
          {findings.map((finding) => {
            const decision = decisionOn(finding);
            const [label, colour] = SEVERITIES[finding.severity];
            return (
              <Button
                key={finding.rule.id}
                className={styles.finding}
                disabledFocusable={busy}
                onClick={() => go({ view: finding })}
              >
                <span>{saidTitle(finding.title)}</span>
                <Badge appearance={decision ? "outline" : "tint"} color={decision ? "informative" : colour}>
                  {t(decision ? DECISIONS[decision.kind] : label)}
                </Badge>
                <Caption1 className={styles.message}>{said(finding.message)}</Caption1>
              </Button>
            );
          })}
          <Caption1>
            {t("This is a machine’s reading. It can miss or misread a clause, so read the contract too.")}
          </Caption1>
          <Overview analysis={analysis} onShow={state.show} onShowSpan={state.showSpan} />
        </>
      )}
    </Screen>
  );
}
