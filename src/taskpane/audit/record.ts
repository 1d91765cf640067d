import { type AuditEvent, factsOf } from "../../audit/entry";
import { messageOf } from "../../document/errors";
import { recall } from "../storage";

/** Word tells an add-in its user's name only if she signs in to it. */
export const UNNAMED = "unnamed";

let queue = Promise.resolve();
let onFailure: ((cause: string) => void) | undefined;

/** Never throws, and need not be waited for. Entries go in in the order of the calls. */
export function record(event: AuditEvent): Promise<void> {
  const who = String(recall("author") ?? "").trim() || UNNAMED;
  const before = queue;
  const write = async (): Promise<void> => {
    const [facts, { append }] = await Promise.all([factsOf(event, { who, via: "pane" }), import("./store"), before]);
    await append(facts);
  };
  return (queue = write()
    .catch((error: unknown) => onFailure?.(messageOf(error)))
    .then(() => before));
}

/** Resolves when all that has been recorded is in the log. */
export function recorded(): Promise<void> {
  return queue;
}

export function watchFailures(listener: (cause: string) => void): void {
  onFailure = listener;
}
