import { UserError } from "../document/errors";
import type { Host, Problem } from "../document/host";
import { Mapping } from "../document/mapping";
import { pause, withPauses } from "../document/pause";
import type { Snapshot } from "../document/snapshot";
import { sameText } from "../document/verify";
import { rescanned } from "./corrections";
import type { Situation } from "./draft/draft";
import { type Filling, fillingSteps, isSameFilling } from "./draft/filling";
import type { Opener } from "./draft/rendering";
import type { WriteOptions, Written } from "./draft/write";
import { readJsonObject } from "./json";
import { evaluate } from "./plan/evaluate";
import { withPartyDefaults } from "./schema/draft-cli";
import { type SchemaSource, storedSource } from "./schema/source";

/** A document being filled over time: the user may answer, correct marks, type in it and fill again. */
export interface Session extends Filling {
  /** Set once the document is a draft. The template is then the one that the draft carries. */
  readonly now?: Situation;
  /** The settings are the document's own, and so are read again with it. */
  readonly hasOwnSettings: boolean;
  readonly open: Opener;
}

// The pane shows a template's questions without this code.
const drafts = (): Promise<typeof import("./draft/draft")> => import("./draft/draft");
const writing = (): Promise<typeof import("./draft/write")> => import("./draft/write");

export async function startSession(host: Host, open: Opener): Promise<Session> {
  const now = (await host.stored("draft")) === undefined ? undefined : await (await drafts()).openDraft(host, open);
  const filling =
    now?.draft.filling ?? (await withPauses(fillingSteps(await host.read(), { source: await storedSource(host) })));
  return { ...filling, now, hasOwnSettings: true, open };
}

/** The document as it was last read. */
export function documentOf({ now, template }: Session): Snapshot {
  return now?.snapshot ?? template.snapshot;
}

/** Whether the document holds exactly these answers. */
export function isWritten(session: Session): boolean {
  const written = session.now?.draft.written;
  return Boolean(written) && isSameFilling(session, written!);
}

/** Reads the template again under other settings. Throws if they do not fit it. */
export function withSettings<Given extends Filling>(
  session: Given,
  source: SchemaSource | undefined,
  locale = session.locale,
): Given {
  return {
    ...session,
    ...rescanned({ ...session, source, locale }, session.template.snapshot, (span) => span).filling,
  };
}

export function withSchemaFile(session: Session, bytes: Uint8Array): Session {
  const json = withPartyDefaults(readJsonObject(bytes, "settings file"), () => {
    throw new UserError("The settings refer to parties.json, which only the command line can read.");
  });
  return { ...withSettings(session, { json }), hasOwnSettings: false };
}

export interface Refreshed {
  readonly session: Session;
  /** Answers whose blank the user has since changed or removed. */
  readonly problems: readonly Problem[];
}

/** Catches up with what the user has typed in the document. */
export async function refresh(session: Session, host: Host, read?: Snapshot): Promise<Refreshed> {
  const snapshot = read ?? (await host.read());
  if (session.now)
    return {
      session: { ...session, now: await (await drafts()).catchUp(session.now.draft, snapshot, session.open) },
      problems: [],
    };
  // Another window, or Word's Redo, may have made it a draft.
  if ((await host.stored("draft")) !== undefined)
    return { session: await startSession(host, session.open), problems: [] };
  const mapping = new Mapping(session.template.snapshot, [], snapshot);
  const source = session.hasOwnSettings ? await storedSource(host) : session.source;
  await pause();
  const { filling, lost } = rescanned({ ...session, source }, snapshot, (span) => mapping.follow(span));
  await pause();
  const problems = lost.map(({ id, label }) => ({
    message: `The place for “${label}” has changed in the document, so this answer was set aside.`,
    quote: String(session.answers.get(id)),
  }));
  return { session: { ...session, ...filling }, problems };
}

export interface Filled extends Refreshed {
  /** False if there is something that the user should see before anything is written. */
  readonly wrote: boolean;
  /** The problems are passages that she has edited, and that she may tell Engross to overwrite. */
  readonly isBlocked?: boolean;
  readonly notices?: readonly Problem[];
}

function filled(session: Session, { situation, blocked, failures, problems, notices }: Written): Filled {
  return {
    session: { ...session, now: situation ?? session.now },
    wrote: situation !== undefined,
    isBlocked: blocked.length > 0,
    problems: [...blocked, ...failures, ...problems],
    notices,
  };
}

/** Writes the answers given so far, and leaves a draft. Open questions stay in the document as they are. */
export async function fill(given: Session, host: Host, options: WriteOptions): Promise<Filled> {
  const { rewrite, writeFirst } = await writing();
  const { open } = given;
  const bytes = given.now ? undefined : await host.bytes();
  const { session, problems } = await refresh(given, host, bytes && (await open(bytes).read()));
  if (problems.length || Boolean(session.now) !== Boolean(given.now)) return { session, problems, wrote: false };
  const [wrong] = evaluate(session.template, session.answers).invalid;
  if (wrong) return { session, problems: [{ message: wrong[1], quote: wrong[0].label }], wrote: false };
  if (session.now) return filled(session, await rewrite(host, session.now, session, open, options));

  const noteCount = ({ template }: Session): number => template.marks.filter((mark) => mark.kind === "note").length;
  if (!sameText(session.template.snapshot, given.template.snapshot) && noteCount(session) > noteCount(given)) {
    const message = "The document has a new drafting note, which would be removed. Check it, then fill in again.";
    return { session, problems: [{ message, quote: "" }], wrote: false };
  }
  return filled(session, await writeFirst(host, bytes!, session, open, options));
}

/** Writes again, over the user's own wording, the answers that have this tag. */
export async function restoreAnswer(given: Session, host: Host, tag: string, options: WriteOptions): Promise<Filled> {
  const { moveTo } = await writing();
  const { session } = await refresh(given, host);
  const now = session.now!;
  return filled(session, await moveTo(host, now, now.draft, { ...options, overwrite: { answers: [tag] } }));
}

/** Takes the last fill out of the document. The answers stay in the session, to be corrected or written again. */
export async function undo(given: Session, host: Host, options: WriteOptions): Promise<Filled> {
  const [{ renderStored }, { moveTo }] = await Promise.all([drafts(), writing()]);
  const { session } = await refresh(given, host);
  const now = session.now!;
  const { template, before = null } = now.draft;
  const earlier = await renderStored(template, before, session.open);
  const wanted = { ...now.draft, ...earlier, filling: earlier.written ?? now.draft.filling, before: undefined };
  const result = filled(session, await moveTo(host, now, wanted, options));
  if (before || !result.wrote || result.problems.length) return result;

  await host.store("draft", undefined);
  const { session: again, problems } = await refresh({ ...session, now: undefined }, host);
  return { ...result, session: again, problems };
}
