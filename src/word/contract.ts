import type { Host } from "../document/host";
import { predict } from "../document/predict";
import { type Case, Finder } from "./cases/case";
import { DRAFTS } from "./cases/drafts";
import { FILLING } from "./cases/filling";
import { REDLINES } from "./cases/redlines";

export const CASES: readonly Case[] = [...FILLING, ...DRAFTS, ...REDLINES];

/** Runs a case on a host that holds its `body`. Returns what went wrong. */
export async function runCase(
  host: Host,
  { edits, reads, inspect, examine, track }: Omit<Case, "name" | "body">,
): Promise<string[]> {
  const before = await host.read();
  const { snapshot, problems } = await host.apply(before, edits(new Finder(before)), { track });
  const lines = [...predict(snapshot, []).values()]
    .flat()
    .map(({ text }) => text)
    .filter(Boolean);
  const faults = problems.map(({ message }) => message);
  if (JSON.stringify(lines) !== JSON.stringify(reads))
    return [...faults, `It reads ${JSON.stringify(lines)}, not ${JSON.stringify(reads)}.`];
  const fault = inspect?.(new Finder(snapshot)) ?? (await examine?.(host));
  return fault ? [...faults, fault] : faults;
}
