// Filling a file in one step, as the command line and the library do.
import { UserError } from "../../document/errors";
import type { Copy, Host } from "../../document/host";
import { oneLine } from "../../document/text";
import type { Evaluation } from "../plan/evaluate";
import { plan } from "../plan/plan";
import { followReferences } from "../references/follow";
import type { SchemaSource } from "../schema/source";
import { withSettings } from "../session";
import { isLocale } from "../values/locale";
import type { Situation } from "./draft";
import { type Filling, startFilling } from "./filling";
import { finish } from "./finish";
import { rewrite, writeFirst, type WriteOptions, type Written } from "./write";

/** A draft's filling starts with its answers. */
export async function fillingOf(
  host: Host,
  now: Situation | undefined,
  source: SchemaSource | undefined,
  locale: string | undefined,
): Promise<Filling> {
  if (locale !== undefined && !isLocale(locale))
    throw new UserError(`“${locale}” is not a known locale. Use a tag such as en-GB or de-DE.`);
  return now ? withSettings(now.draft.filling, source, locale) : startFilling(await host.read(), { source, locale });
}

/** Writes a finished document or a draft. `now` is set if the document is a draft already. */
export async function writeFilling(
  host: Host,
  now: Situation | undefined,
  filling: Filling,
  evaluation: Evaluation,
  openCopy: (bytes: Uint8Array) => Copy,
  options: WriteOptions,
): Promise<Written> {
  if (now) {
    const written = await rewrite(host, now, filling, openCopy, options);
    return written.situation && options.isFinal
      ? { ...written, failures: [...written.failures, ...(await finish(host))] }
      : written;
  }
  if (!options.isFinal) return writeFirst(host, await host.bytes(), filling, openCopy, options);
  const { snapshot } = filling.template;
  const { edits, lost, notices } = followReferences(snapshot, plan(snapshot, evaluation));
  const { problems: failures } = await host.apply(snapshot, edits, options);
  await host.store("settings", undefined);
  return { blocked: [], failures, problems: lost, notices };
}

export function refuseInvalid({ invalid, unanswered }: Evaluation): void {
  if (!invalid.size) return;
  const reasons = [...invalid].map(([{ id, label }, reason]) => `${label} (${id}): ${reason}`);
  const open = unanswered.filter((question) => !invalid.has(question)).map(({ id }) => id);
  throw new UserError(
    `Nothing was written. ${reasons.join(" ")}${open.length ? ` Also unanswered: ${open.join(", ")}.` : ""}`,
  );
}

export function editedByHand({ situation }: Written): string[] {
  return (situation?.answers ?? [])
    .filter(({ written, now }) => now !== written)
    .map(
      ({ tag, now }) =>
        `“${tag.title}” was edited by hand, and ${now ? `reads “${oneLine(now)}” in one place` : "is gone from one place"}.`,
    );
}
