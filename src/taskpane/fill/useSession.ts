import { useEffect, useMemo, useRef, useState } from "react";
import type { Span } from "../../document/edit";
import { messageOf } from "../../document/errors";
import type { Host, Problem } from "../../document/host";
import { openCopy } from "../../docx/file-host";
import { fill, refresh, type Session, startSession, withSchemaFile } from "../../template/session";

/** What the last fill or reading came to. */
export interface Report {
  readonly wrote: boolean;
  readonly problems: readonly Problem[];
  readonly notices?: readonly Problem[];
  readonly error?: string;
}

/** These keep their identity, so that a keystroke redraws one question and not hundreds. */
export interface Actions {
  update(change: (session: Session) => Session): void;
  show(span: Span): void;
  reread(): void;
  loadSettings(file: File): void;
  fill(track: boolean): void;
}

export interface SessionState {
  readonly session?: Session;
  readonly busy: boolean;
  readonly report?: Report;
  readonly actions: Actions;
}

/** Tabbing through the questions should not send Word to each of them. */
const SHOW_DELAY = 150;

export function useSession(host: Host): SessionState {
  const [state, setState] = useState<Omit<SessionState, "actions">>({ busy: true });
  const latest = useRef<{ session?: Session; busy: boolean; timer?: number }>({ busy: false });

  const actions = useMemo((): Actions => {
    const work = async (
      task: (session: Session | undefined) => Promise<{ session: Session; report?: Report }>,
    ): Promise<void> => {
      const now = latest.current;
      if (now.busy) return;
      now.busy = true;
      clearTimeout(now.timer);
      setState((old) => ({ ...old, busy: true }));
      const result = await task(now.session).catch((error: unknown) => ({
        session: now.session,
        report: { wrote: false, problems: [], error: messageOf(error) },
      }));
      Object.assign(now, { session: result.session, busy: false });
      setState({ ...result, busy: false });
    };
    return {
      update(change) {
        const now = latest.current;
        if (!now.session || now.busy) return;
        const session = (now.session = change(now.session));
        setState((old) => ({ ...old, session }));
      },
      show(span) {
        const now = latest.current;
        const snapshot = now.session?.template.snapshot;
        clearTimeout(now.timer);
        // Showing a place changes nothing, so when Word is too busy for it there is nothing to tell.
        if (snapshot && !now.busy)
          now.timer = window.setTimeout(() => void host.select(snapshot, span).catch(() => undefined), SHOW_DELAY);
      },
      reread: () =>
        void work(async (old) => {
          if (!old) return { session: await startSession(host, openCopy) };
          const { session, problems } = await refresh(old, host);
          return { session, report: problems.length ? { wrote: false, problems } : undefined };
        }),
      loadSettings: (file) =>
        void work(async (old) => ({ session: withSchemaFile(old!, new Uint8Array(await file.arrayBuffer())) })),
      fill: (track) =>
        void work(async (old) => {
          const { session, ...report } = await fill(old!, host, { track });
          return { session, report };
        }),
    };
  }, [host]);

  useEffect(() => actions.reread(), [actions]);
  return { ...state, actions };
}
