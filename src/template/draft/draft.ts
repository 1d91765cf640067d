import type { Span } from "../../document/edit";
import type { Host } from "../../document/host";
import { Mapping } from "../../document/mapping";
import { findAnswers, type Found } from "../../document/merge/answers";
import { Counterparts } from "../../document/merge/counterparts";
import { Tree } from "../../document/merge/tree";
import { pause } from "../../document/pause";
import type { Snapshot } from "../../document/snapshot";
import { sameText } from "../../document/verify";
import { type Filling, restoredFilling, startFilling, storedFilling, type StoredFilling } from "./filling";
import { draftText, readDraft } from "./format";
import { type Opener, render, type Rendering } from "./rendering";

/**
 * A document that was filled from a template which it carries along. An answer is changed by filling that template
 * twice, in memory, and making the difference in the document.
 */
export interface Draft {
  readonly template: Uint8Array;
  /** What the document holds; `null` if the fill has been undone in Word. */
  readonly written: Filling | null;
  readonly rendering: Rendering;
  readonly before?: StoredFilling | null;
  readonly isTracked: boolean;
  /** The template as read for `written`, or else for the answers that were undone. */
  readonly filling: Filling;
}

/** A draft, and where its parts stand in the document as it is now. */
export interface Situation {
  readonly draft: Draft;
  readonly snapshot: Snapshot;
  readonly places: Counterparts;
  readonly answers: readonly Found[];
  /** Follows the template's text into the document. */
  readonly follow: (span: Span) => Span | undefined;
}

export function situation(draft: Draft, snapshot: Snapshot): Situation {
  const { version, edits } = draft.rendering;
  const places = new Counterparts(version, new Tree(snapshot));
  let mapping: Mapping | undefined;
  const follow = (span: Span): Span | undefined =>
    (mapping ??= new Mapping(draft.filling.template.snapshot, edits, snapshot)).follow(span);
  return { draft, snapshot, places, answers: findAnswers(version, places), follow };
}

/** A filling of a template's bytes, and what it makes of them. */
export async function renderStored(
  template: Uint8Array,
  stored: StoredFilling | null,
  open: Opener,
): Promise<Pick<Draft, "filling" | "written" | "rendering">> {
  await pause();
  const copy = open(template);
  const snapshot = await copy.read();
  await pause();
  const filling = stored ? restoredFilling(snapshot, stored) : startFilling(snapshot);
  return { filling, written: stored && filling, rendering: await render(copy, filling, stored !== null) };
}

/** Undefined if the document is no draft. */
export async function openDraft(host: Host, open: Opener): Promise<Situation | undefined> {
  const text = await host.stored("draft");
  if (text === undefined) return undefined;
  const { template, written, before, isTracked } = readDraft(text);
  const draft = { template, before, isTracked, ...(await renderStored(template, written, open)) };
  return catchUp(draft, await host.read(), open);
}

/** Word's own Undo takes back a fill's words, but not what the draft says of them. */
export async function catchUp(draft: Draft, snapshot: Snapshot, open: Opener): Promise<Situation> {
  if (draft.before === undefined || sameText(draft.rendering.version.snapshot, snapshot))
    return situation(draft, snapshot);
  const earlier = await renderStored(draft.template, draft.before, open);
  if (!sameText(earlier.rendering.version.snapshot, snapshot)) return situation(draft, snapshot);
  const filling = earlier.written ?? draft.filling;
  return situation({ ...draft, ...earlier, filling, before: draft.written && storedFilling(draft.written) }, snapshot);
}

export async function saveDraft(host: Host, { template, written, before, isTracked }: Draft): Promise<void> {
  await pause();
  const text = draftText({ template, written: written && storedFilling(written), before, isTracked });
  await pause();
  return host.store("draft", text);
}
