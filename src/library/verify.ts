import { folderOf, RECORD, TEXT } from "./format";
import { Fault, type Library, orFault } from "./library";

export interface Finding {
  readonly path: string;
  readonly problem: "changed" | "missing" | "stray";
}

export interface Verdict {
  /** How many versions were checked. */
  readonly versions: number;
  readonly findings: Finding[];
}

/** What Word, Windows, macOS and git leave in folders, and what a firm or an export puts at the top. */
const HARMLESS = /(?:^|\/)(?:\.|~\$|(?:thumbs\.db|desktop\.ini)$)|^(?:(?:readme|licen[cs]e)(?:\.\w+)?|index\.json)$/i;

export async function verify(library: Library): Promise<Verdict> {
  const unexplained = new Set((await library.store.list()).filter((path) => !HARMLESS.test(path)));
  const findings: Finding[] = [];
  const note = (result: unknown): void => {
    if (result instanceof Fault) findings.push({ path: result.path, problem: result.problem });
  };
  let versions = 0;
  for (const [name, numbers] of await library.versions()) {
    for (const [i, version] of numbers.entries()) {
      const folder = folderOf({ name, version });
      const entry = await orFault(library.record(name, version));
      const isKnown = !(entry instanceof Fault);
      versions++;
      // A folder that was renamed or copied by hand says nothing about the versions before it.
      for (let lost = (numbers[i - 1] ?? 0) + 1; isKnown && lost < version; lost++)
        findings.push({ path: folderOf({ name, version: lost }), problem: "missing" });
      if (isKnown) {
        note(await orFault(library.file(entry)));
        note(await orFault(library.text(entry)));
        for (const file of [RECORD, TEXT, entry.file]) unexplained.delete(`${folder}/${file}`);
      } else {
        note(entry);
        for (const path of unexplained) if (path.startsWith(`${folder}/`)) unexplained.delete(path);
      }
    }
  }
  for (const path of [...unexplained].sort()) findings.push({ path, problem: "stray" });
  return { versions, findings };
}
