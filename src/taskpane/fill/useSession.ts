import { startTransition, useEffect, useMemo, useRef, useState } from "react";
import type { Span } from "../../document/edit";
import { messageOf } from "../../document/errors";
import type { Host, Problem } from "../../document/host";
import { openCopy } from "../../docx/file-host";
import { matchAnswers } from "../../template/answers";
import { UnreadableDraft } from "../../template/draft/format";
import type { WriteOptions } from "../../template/draft/write";
import { readJsonObject } from "../../template/json";
import type { Question } from "../../template/model";
import { inDocument, spanFor } from "../../template/places";
import {
  documentOf,
  fill,
  type Filled,
  refresh,
  restoreAnswer,
  type Session,
  startSession,
  undo,
  withSchemaFile,
} from "../../template/session";
import { record } from "../audit/record";
import { withProfile } from "../profile/profile";
import { keepUnwritten, withUnwritten } from "./unwritten";

/** What the last thing that the user asked for came to. */
export interface Report {
  readonly kind: "filled" | "undone" | "finished" | "imported" | "recalled" | "blocked" | "changed" | "failed";
  readonly problems: readonly Problem[];
  readonly notices?: readonly Problem[];
  /** How many answers were imported. */
  readonly count?: number;
  /** The document is a draft that cannot be opened as one. */
  readonly canFinish?: boolean;
  /** Does it after all, over the user's own wording. */
  readonly insist?: () => void;
}

/** These keep their identity, so that a keystroke redraws one question and not hundreds. */
export interface Actions {
  update(change: (session: Session) => Session): void;
  /** A place in the document. */
  show(span: Span): void;
  showInTemplate(span: Span): void;
  showQuestion(question: Question): void;
  /** Whether Word's selection has just been moved by the pane itself. */
  isShowing(): boolean;
  reread(): void;
  /** Forgets the answers that are not in the document. */
  startAgain(): void;
  loadSettings(bytes: Promise<Uint8Array>): void;
  loadAnswers(bytes: Promise<Uint8Array>): void;
  fill(options: WriteOptions): void;
  undo(options: WriteOptions): void;
  restore(tag: string, options: WriteOptions): void;
  finish(): void;
}

export interface SessionState {
  readonly session?: Session;
  readonly busy: boolean;
  readonly report?: Report;
  readonly actions: Actions;
}

interface Done {
  readonly session?: Session;
  readonly report?: Report;
}

/** Tabbing through the questions should not send Word to each of them. */
const SHOW_DELAY = 150;
const ECHO_TIME = 700;
const KEEP_DELAY = 300;

/** `address` tells this document from others: its URL or file name, or nothing if it has never been saved. */
export function useSession(host: Host, address: string): SessionState {
  const [state, setState] = useState<Omit<SessionState, "actions">>({ busy: true });
  const latest = useRef<{ session?: Session; busy: boolean; timer?: number; shownAt: number }>({
    busy: false,
    shownAt: 0,
  });

  const actions = useMemo((): Actions => {
    /** Answers given while a task runs on the session as it was before them. */
    const meanwhile: ((session: Session) => Session)[] = [];
    const work = (task: (session: Session) => Promise<Done>): void => {
      const now = latest.current;
      if (now.busy) return;
      now.busy = true;
      clearTimeout(now.timer);
      setState((old) => ({ ...old, busy: true }));
      void task(now.session!)
        .catch((error: unknown): Done => ({
          session: now.session,
          report: {
            kind: "failed",
            problems: [{ message: messageOf(error), quote: "" }],
            canFinish: error instanceof UnreadableDraft,
          },
        }))
        .then((done) => {
          const session = meanwhile.splice(0).reduce((old, change) => old && change(old), done.session);
          Object.assign(now, { session, busy: false });
          // Hundreds of questions are then drawn a few at a time.
          startTransition(() => setState({ ...done, session, busy: false }));
        });
    };
    const write = (
      kind: Report["kind"],
      task: (old: Session, options: WriteOptions) => Promise<Filled>,
      options: WriteOptions,
    ): void =>
      work(async (old) => {
        const { session, wrote, isBlocked, problems, notices } = await task(old, options);
        const detail = { answers: session.answers.size, draft: true, tracked: !!options.track };
        if (wrote)
          void record({ action: "fill", document: host, detail: kind === "undone" ? { undone: true } : detail });
        const insist = (): void => write(kind, task, { ...options, overwrite: { passages: true } });
        return {
          session,
          report: { kind: wrote ? kind : isBlocked ? "blocked" : "changed", problems, notices, insist },
        };
      });
    const show = (find: (session: Session) => Span | undefined): void => {
      const now = latest.current;
      clearTimeout(now.timer);
      now.timer = window.setTimeout(() => {
        const span = now.session && !now.busy && find(now.session);
        now.shownAt = Date.now();
        // Showing a place changes nothing, so when Word is too busy for it there is nothing to tell.
        if (span)
          host.select(documentOf(now.session!), span).then(
            () => (now.shownAt = Date.now()),
            () => undefined,
          );
      }, SHOW_DELAY);
    };
    const start = async (): Promise<Session> => {
      const session = await startSession(host, openCopy);
      return session.now ? session : withProfile(session);
    };

    return {
      update(change) {
        const now = latest.current;
        if (!now.session) return;
        const session = change(now.session);
        if (now.busy) {
          // A change to the questions names marks, which the task may be about to move.
          if (session.template !== now.session.template) return;
          meanwhile.push(change);
        }
        now.session = session;
        setState((old) => ({ ...old, session }));
      },
      show: (span) => show(() => span),
      showInTemplate: (span) => show((session) => inDocument(session, span)),
      showQuestion: (question) => show((session) => spanFor(session, question)),
      isShowing: () => latest.current.busy || Date.now() - latest.current.shownAt < ECHO_TIME,
      reread: () =>
        work(async (old: Session | undefined) => {
          if (old) {
            const { session, problems } = await refresh(old, host);
            return { session, report: problems.length ? { kind: "changed", problems } : undefined };
          }
          const session = await start();
          const recalled = withUnwritten(address, session);
          const isNews = recalled && JSON.stringify([...recalled.answers]) !== JSON.stringify([...session.answers]);
          return { session: recalled ?? session, report: isNews ? { kind: "recalled", problems: [] } : undefined };
        }),
      startAgain: () => work(async () => ({ session: await start() })),
      loadSettings: (bytes) => work(async (old) => ({ session: withSchemaFile(old, await bytes) })),
      loadAnswers: (bytes) =>
        work(async (old) => {
          const { answers, warnings } = matchAnswers(
            Object.entries(readJsonObject(await bytes, "answers file")),
            old.template,
          );
          const notices = warnings.map((message) => ({ message, quote: "" }));
          return {
            session: { ...old, answers: new Map([...old.answers, ...answers]) },
            report: { kind: "imported", problems: notices, count: answers.size },
          };
        }),
      fill: (options) => write("filled", (old, how) => fill(old, host, how), options),
      undo: (options) => write("undone", (old, how) => undo(old, host, how), options),
      restore: (tag, options) => write("filled", (old, how) => restoreAnswer(old, host, tag, how), options),
      finish: () =>
        work(async (old: Session | undefined) => {
          const problems = await (await import("../../template/draft/finish")).finish(host);
          if (problems.length)
            return { session: old && (await refresh(old, host)).session, report: { kind: "failed", problems } };
          void record({ action: "finish", document: host });
          return { session: await startSession(host, openCopy), report: { kind: "finished", problems } };
        }),
    };
  }, [host, address]);

  useEffect(() => actions.reread(), [actions]);
  const { session } = state;
  useEffect(() => {
    if (!session) return undefined;
    const save = (): void => keepUnwritten(address, session);
    const timer = setTimeout(save, KEEP_DELAY);
    window.addEventListener("pagehide", save);
    return () => {
      clearTimeout(timer);
      window.removeEventListener("pagehide", save);
    };
  }, [address, session]);
  return { ...state, actions };
}
