import { Button } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import { Notice } from "../Notice";
import { ProblemList } from "../ProblemList";
import { said } from "../text/said";
import { t } from "../text/t";
import type { Actions, Report } from "./useSession";

interface Props {
  readonly report: Report;
  /** How many questions are still unanswered. */
  readonly open: number;
  readonly actions: Actions;
}

export function ReportView(props: Props): ReactElement {
  const { report, actions } = props;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => element.current?.focus(), [report]);
  return (
    <div ref={element} tabIndex={-1} style={{ outline: "none", display: "grid", gap: 8 }}>
      <Outcome {...props} />
      {report.notices?.[0] && (
        <Notice intent="info" title={t("Clause numbers have changed")}>
          <ProblemList problems={report.notices} onShow={actions.show} />
        </Notice>
      )}
    </div>
  );
}

function Outcome({ report: { kind, problems, count = 0, insist }, open, actions }: Props): ReactElement {
  const list = <ProblemList problems={problems} onShow={actions.show} />;
  const button = (label: string, onClick: (() => void) | undefined): ReactElement => (
    <div>
      <Button size="small" style={{ marginTop: 8 }} onClick={onClick}>
        {label}
      </Button>
    </div>
  );
  switch (kind) {
    case "failed":
      return (
        <Notice intent="error" title={t("That did not work")}>
          {problems.length > 1 || problems[0]!.quote ? list : said(problems[0]!.message)}
        </Notice>
      );
    case "changed":
      return (
        <Notice intent="warning" title={t("Nothing was written")}>
          {problems.length ? list : t("The document has changed. Check the answers, then fill in again.")}
        </Notice>
      );
    case "blocked":
      return (
        <Notice intent="warning" title={t("Nothing was written")}>
          {list}
          {t("To keep your wording, change the answer back.")}
          {button(t("Replace my wording"), insist)}
        </Notice>
      );
    case "recalled":
      return (
        <Notice intent="info" title={t("Your answers from last time are here")}>
          {t("They are not in the document yet.")}
          {button(t("Start again"), actions.startAgain)}
        </Notice>
      );
    case "imported":
      return (
        <Notice
          intent={problems.length ? "warning" : "success"}
          title={t("{0} answer imported|{0} answers imported", count)}
        >
          {problems.length > 0 && list}
        </Notice>
      );
    case "finished":
      return (
        <Notice intent="success" title={t("Finished")}>
          {t("This is now a plain document. Save it, and it is ready to send.")}
        </Notice>
      );
    case "undone":
      return (
        <Notice intent={problems.length ? "warning" : "success"} title={t("The last fill is undone")}>
          {problems.length ? list : t("Your answers are still here.")}
        </Notice>
      );
    case "filled":
      return problems.length ? (
        <Notice
          intent="warning"
          title={t("Filled in, with {0} thing to check|Filled in, with {0} things to check", problems.length)}
        >
          {list}
        </Notice>
      ) : (
        <Notice intent="success" title={t("Filled in and checked")}>
          {open
            ? t(
                "{0} question still unanswered, and left as drafted.|{0} questions still unanswered, and left as drafted.",
                open,
              )
            : t("Every answer is in the document.")}
        </Notice>
      );
  }
}
