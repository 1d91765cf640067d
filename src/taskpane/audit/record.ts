import { type AuditEvent, factsOf } from "../../audit/entry";
import { recall } from "../storage";

export type { Action } from "../../audit/entry";

let queue = Promise.resolve();

/** Never throws. Do not wait for it: hashing a document that is open in Word means reading all of it. */
export function record(event: AuditEvent): Promise<void> {
  const facts = factsOf(event, { who: String(recall("author") ?? ""), via: "pane" });
  return (queue = Promise.all([facts, queue])
    .then(async ([known]) => (await import("./store")).append(known))
    .catch(console.error));
}
