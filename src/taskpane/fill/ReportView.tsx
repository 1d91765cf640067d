import { Link } from "@fluentui/react-components";
import { type ReactElement, useEffect, useRef } from "react";
import type { Problem } from "../../document/host";
import { counted } from "../../document/text";
import { Notice } from "../Notice";
import type { Actions, Report } from "./useSession";

interface Props {
  readonly report: Report;
  /** How many questions are still unanswered. */
  readonly open: number;
  readonly actions: Actions;
}

export function ReportView({ report, open, actions }: Props): ReactElement {
  const { wrote, problems, notices = [], error } = report;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => element.current?.focus(), [report]);

  return (
    <div ref={element} tabIndex={-1} style={{ outline: "none", display: "grid", gap: 8 }}>
      {error ? (
        <Notice intent="error" title="That did not work">
          {error}
        </Notice>
      ) : problems.length ? (
        <Notice
          intent="warning"
          title={wrote ? `Filled in, with ${counted(problems.length, "thing")} to check` : "The document has changed"}
        >
          <ProblemList problems={problems} actions={actions} />
        </Notice>
      ) : (
        <Notice intent="success" title="Filled in and checked">
          {open
            ? `${counted(open, "question")} still unanswered, and left as drafted.`
            : "Every answer is in the document."}
        </Notice>
      )}
      {notices.length > 0 && (
        <Notice intent="info" title="Clause numbers have changed">
          <ProblemList problems={notices} actions={actions} />
        </Notice>
      )}
    </div>
  );
}

export function ProblemList({ problems, actions }: { problems: readonly Problem[]; actions: Actions }): ReactElement {
  return (
    <ul style={{ margin: 0, paddingLeft: 16 }}>
      {problems.map(({ message, quote, span }, i) => (
        <li key={i}>
          {message}{" "}
          {quote &&
            (span ? (
              <Link as="button" inline onClick={() => actions.show(span)}>
                “{quote}”
              </Link>
            ) : (
              `“${quote}”`
            ))}
        </li>
      ))}
    </ul>
  );
}
