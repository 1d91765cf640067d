import { UserError } from "../../document/errors";
import { playbookIn } from "../../library/content";
import type { Playbook } from "../../review/playbook/format";
import { openLibrary } from "./open";

/** For `--playbook library:NAME`, in commands that have no `--library`. */
export async function libraryPlaybook(reference: string): Promise<Playbook> {
  if (!process.env.ENGROSS_LIBRARY) throw new UserError("Set ENGROSS_LIBRARY to the folder that holds the playbook.");
  return playbookIn((await (await openLibrary({})).read(reference, "playbook")).bytes);
}
