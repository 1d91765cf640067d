import { diffLines } from "diff";
import { UserError } from "../document/errors";
import type { Problem } from "../document/host";
import { FileHost } from "../docx/file-host";
import { compareDocuments } from "../review/compare/compare";
import { playbookIn } from "./content";
import { DETAILS } from "./format";
import type { Item } from "./library";
import { sideOf } from "./merge/documents";
import { type Change, Merger } from "./merge/merger";

export interface Differences {
  /** The `place` of each is a field of the record. */
  readonly details: readonly Change[];
  readonly changes: readonly Change[];
  /** Differences other than in wording. */
  readonly notices: readonly Problem[];
  /** The older document with tracked changes that lead to the newer. Playbooks have none. */
  readonly redline?: FileHost;
}

export async function compareVersions(old: Item, next: Item, author?: string): Promise<Differences> {
  const details = DETAILS.map((place) => {
    const [was, is] = [old, next].map(({ entry }) => [entry[place] ?? ""].flat().join(", "));
    return { place, was: was!, is: is! };
  }).filter(({ was, is }) => was !== is);
  const playbooks = [old, next].filter(({ entry }) => entry.kind === "playbook").length;
  if (playbooks === 1) throw new UserError("A playbook can be compared only with a playbook.");
  if (playbooks) return { details, changes: changedRules(old, next), notices: [] };

  const was = await sideOf(old.bytes);
  const { changes } = new Merger(was, was, await sideOf(next.bytes));
  const redline = new FileHost(old.bytes);
  const { unshown, failures } = await compareDocuments(redline, new FileHost(next.bytes), author);
  return { details, changes, notices: [...failures, ...unshown], ...(!failures.length && { redline }) };
}

function changedRules(old: Item, next: Item): Change[] {
  const [was, is] = [old, next].map(({ bytes }) => {
    const { rules, ...rest } = playbookIn(bytes);
    const lines = (part: object): string =>
      Object.entries(part)
        .flatMap(([key, value]) => (value === undefined ? [] : `${key}: ${JSON.stringify(value)}\n`))
        .join("");
    return new Map([["the playbook", lines(rest)], ...rules.map((rule) => [`rule ${rule.id}`, lines(rule)] as const)]);
  }) as [Map<string, string>, Map<string, string>];
  return [...new Set([...was.keys(), ...is.keys()])].flatMap((place) => {
    const parts = diffLines(was.get(place) ?? "", is.get(place) ?? "");
    const only = (side: "added" | "removed"): string =>
      parts
        .flatMap((part) => (part[side] ? part.value : []))
        .join("")
        .trimEnd();
    return was.get(place) === is.get(place) ? [] : { place, was: only("removed"), is: only("added") };
  });
}
