import type { Command } from "../command";

type Group = readonly (readonly [name: string, Command])[];

/** A command's code is loaded only when it is used. */
const LOADERS = new Map<string, () => Promise<Command | Group>>([
  ["scan", async () => (await import("./scan")).scanCommand],
  ["fill", async () => (await import("./fill")).fillCommand],
  ["finish", async () => (await import("./finish")).finishCommand],
  ["batch", async () => (await import("./batch")).batchCommand],
  ["check", async () => (await import("./check")).checkCommand],
  ["extract", async () => (await import("./extract")).extractCommand],
  ["review", async () => (await import("./review")).reviewCommand],
  ["playbook", async () => (await import("./playbook")).playbookCommand],
  ["redline", async () => (await import("./redline")).redlineCommand],
  ["compare", async () => (await import("./compare")).compareCommand],
  ["ask", async () => (await import("./ask")).askCommand],
  ["eval", async () => (await import("./eval")).evalCommand],
  ["propose", async () => (await import("./propose")).proposeCommand],
  ["suggest", async () => (await import("./suggest")).suggestCommand],
  ["write", async () => (await import("./write")).writeCommand],
  ["create", async () => (await import("./create")).createCommand],
  ["handoff", async () => (await import("./handoff")).handoffCommand],
  ["library", async () => (await import("./library")).LIBRARY_COMMANDS],
  ["audit", async () => (await import("./audit")).AUDIT_COMMANDS],
  ["mcp", async () => (await import("./mcp")).mcpCommand],
  ["serve", async () => (await import("./serve")).serveCommand],
]);

export const FIRST_WORDS = [...LOADERS.keys()];

/** The commands that start with these words, by their whole names, such as `fill` and `audit verify`. */
export async function loadCommands(words: readonly string[]): Promise<Map<string, Command>> {
  const groups = words.map(async (word): Promise<Group> => {
    const loaded = (await LOADERS.get(word)?.()) ?? [];
    return "run" in loaded ? [[word, loaded]] : loaded;
  });
  return new Map((await Promise.all(groups)).flat());
}
