import { type ReactElement, useEffect, useRef, useState } from "react";
import type { Model } from "../../ai/model";
import { messageOf } from "../../document/errors";
import type { Host } from "../../document/host";
import type { Contract } from "../../review/contract";
import { Notice } from "../Notice";
import { said } from "../text/said";
import { t } from "../text/t";
import { Consent } from "./Consent";
import { type SavedModel, savedModel, saveModel, useSavedModel } from "./saved";
import { Waiting } from "./Waiting";

export interface ModelUse {
  readonly isSetUp: boolean;
  readonly busy: boolean;
  /** The question before a first request, the wait, or why it failed. */
  readonly status: ReactElement | undefined;
  /**
   * Undefined if the user declines or cancels, or if the task fails. `sends` tells her what is sent, and the parties of
   * `others` are masked with the document's.
   */
  readonly run: <Result>(
    sends: string,
    task: (model: Model) => Promise<Result>,
    others?: readonly Contract[],
  ) => Promise<Result | undefined>;
}

/** What the user has agreed to send, and where, since the pane opened. */
const agreed = new Set<string>();

export function useModel(host: Host): ModelUse {
  const isSetUp = useSavedModel() !== undefined;
  const [{ busy, status }, setState] = useState<{ busy?: boolean; status?: ReactElement }>({});
  const running = useRef<AbortController>(undefined);
  useEffect(() => () => running.current?.abort(), []);

  const consent = async (saved: SavedModel, sends: string): Promise<SavedModel | undefined> => {
    const terms = JSON.stringify([saved.address, saved.model, sends]);
    if (agreed.has(terms)) return saved;
    const chosen = await new Promise<SavedModel | undefined>((onClose) =>
      setState({ busy: true, status: <Consent saved={saved} sends={sends} onClose={onClose} /> }),
    );
    if (chosen) {
      agreed.add(terms);
      saveModel(chosen);
    }
    return chosen;
  };

  const run: ModelUse["run"] = async (sends, task, others = []) => {
    if (running.current || !savedModel()) return undefined;
    const controller = (running.current = new AbortController());
    let failure: ReactElement | undefined;
    try {
      const saved = await consent(savedModel()!, sends);
      if (!saved) return undefined;
      setState({ busy: true, status: <Waiting onCancel={() => controller.abort()} /> });
      const { openModel } = await import("./open");
      const result = await task(await openModel(saved, host, others, controller.signal));
      return controller.signal.aborted ? undefined : result;
    } catch (error) {
      if (!controller.signal.aborted)
        failure = (
          <Notice intent="error" title={t("The model could not help")}>
            {said(messageOf(error))}
          </Notice>
        );
      return undefined;
    } finally {
      running.current = undefined;
      setState({ status: failure });
    }
  };
  return { isSetUp, busy: busy === true, status, run };
}
