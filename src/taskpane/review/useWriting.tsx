import { type ReactElement, useState } from "react";
import { messageOf } from "../../document/errors";
import type { Problem } from "../../document/host";
import type { Proposed } from "../../review/decide/write";
import { Notice } from "../Notice";
import { ProblemList } from "../ProblemList";
import { said } from "../text/said";
import { t } from "../text/t";

/** What came of the last thing that was written. */
export interface Result {
  readonly title: string;
  readonly problems: readonly Problem[];
}

export function ResultNotice({ result }: { result: Result | undefined }): ReactElement | null {
  if (!result) return null;
  const problems = result.problems.map((problem) => ({ ...problem, span: undefined }));
  return (
    <Notice intent={problems.length ? "warning" : "success"} title={result.title}>
      {problems.length > 0 && <ProblemList problems={problems} onShow={() => undefined} />}
    </Notice>
  );
}

interface Writing {
  readonly busy: boolean;
  /** Why nothing was written. */
  readonly failure: ReactElement | undefined;
  /** `then` runs if anything was written, with what the user should still see. */
  readonly write: (
    task: () => Promise<Proposed>,
    then: (problems: readonly Problem[], outcome: Proposed) => void,
  ) => void;
}

export function useWriting(): Writing {
  const [busy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string[]>();
  const write: Writing["write"] = (task, then) => {
    if (busy) return;
    setBusy(true);
    setFailure(undefined);
    Promise.resolve()
      .then(task)
      .then((outcome) => {
        if (outcome.written.length) then([...outcome.problems, ...(outcome.notices ?? [])], outcome);
        else setFailure(outcome.problems.map(({ message }) => message));
      })
      .catch((error: unknown) => setFailure([messageOf(error)]))
      .finally(() => setBusy(false));
  };
  const notice = failure && (
    <Notice intent="error" title={t("Nothing was written")}>
      {failure.map(said).join(" ")}
    </Notice>
  );
  return { busy, failure: notice, write };
}
