import { crc32 } from "../../document/crc32";
import type { Json } from "../../template/answers";
import { restoredFilling, storedFilling, type StoredFilling } from "../../template/draft/filling";
import { isStoredFilling } from "../../template/draft/format";
import type { Template } from "../../template/model";
import { isObject } from "../../template/schema/schema";
import { isWritten, type Session } from "../../template/session";
import { keep, keptNames, recall } from "../storage";

const VERSION = 1;
const PREFIX = "unwritten:";
const KEPT_FOR = 30 * 24 * 60 * 60 * 1000;

/** Answers that are typed but not yet written. They stay on this computer, so that a template is never changed by them. */
interface Unwritten {
  readonly version: number;
  readonly saved: number;
  /** Checksums of the template's text, and of the answers that the document held. */
  readonly text: number;
  readonly base: number;
  readonly filling: StoredFilling;
  /** By id: each answered question's label and first place, to know it by if the text has changed. */
  readonly known: Readonly<Record<string, string>>;
}

const checksum = (text: string): number => crc32(new TextEncoder().encode(text));
const texts = new WeakMap<object, number>();

function textOf({ snapshot }: Template): number {
  if (!texts.has(snapshot))
    texts.set(
      snapshot,
      checksum(snapshot.stories.flatMap((story) => story.paragraphs.map(({ text }) => text)).join("\n")),
    );
  return texts.get(snapshot)!;
}

function baseOf({ now }: Session): number {
  return checksum(JSON.stringify([...(now?.draft.written?.answers ?? [])]));
}

/** An id that only a number tells from another may mean that other once a blank is added, so its paragraph counts too. */
function knownBy({ questions }: Template): Record<string, string> {
  const ids = new Set(questions.map(({ id }) => id));
  return Object.fromEntries(
    questions.map(({ id, label, marks: [mark] }) => {
      const isNumbered = /-\d+$/.test(id) || ids.has(`${id}-2`);
      return [id, `${label} ${isNumbered && mark ? checksum(mark.flow.lineAt(mark.from).paragraph.text) : ""}`];
    }),
  );
}

/** A document that has never been saved has no address, and is known by its text. */
function nameOf(address: string, session: Session): string {
  return PREFIX + (address ? checksum(address) : `text ${textOf(session.template)}`);
}

export function keepUnwritten(address: string, session: Session): void {
  const isEmpty = !session.now && !session.answers.size && !session.adjustments.size;
  const unwritten = (): Unwritten => ({
    version: VERSION,
    saved: Date.now(),
    text: textOf(session.template),
    base: baseOf(session),
    filling: storedFilling(session),
    known: knownBy(session.template),
  });
  keep(nameOf(address, session), isEmpty || isWritten(session) ? undefined : unwritten());
}

/** The session with the answers that were typed for this document before. Undefined if there are none. */
export function withUnwritten(address: string, session: Session): Session | undefined {
  const isRecent = (json: Json | undefined): boolean => isObject(json) && Date.now() - Number(json.saved) < KEPT_FOR;
  for (const name of keptNames()) if (name.startsWith(PREFIX) && !isRecent(recall(name))) keep(name, undefined);
  const json = recall(nameOf(address, session));
  if (!isObject(json) || json.version !== VERSION || !isStoredFilling(json.filling)) return undefined;
  const { text, base, filling, known } = json as unknown as Unwritten;
  // The document has been filled elsewhere since.
  if (base !== baseOf(session)) return undefined;
  if (text === textOf(session.template)) {
    const source = filling.source && !session.source ? filling.source : session.source;
    return {
      ...session,
      ...restoredFilling(session.template.snapshot, { ...filling, source }),
      hasOwnSettings: source === session.source,
    };
  }
  const now = knownBy(session.template);
  const answers = filling.answers.filter(({ id }) => Object.hasOwn(now, id) && now[id] === known[id]);
  return answers.length ? { ...session, answers: new Map(answers.map(({ id, answer }) => [id, answer])) } : undefined;
}
