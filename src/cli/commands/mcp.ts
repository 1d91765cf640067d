import { realpathSync, statSync } from "node:fs";
import { UserError } from "../../document/errors";
import { command } from "../command";
import { causeOf } from "../files";

export const mcpCommand = command({
  summary: "serve the commands to an agent, by the Model Context Protocol on standard input and output",
  takes: "",
  optional: true,
  options: {
    root: { value: "DIR", help: "the folder that no path may leave (default: the current one)" },
    "read-only": { help: "offer nothing that writes" },
    tools: { value: "A,B", multiple: true, help: "offer only these tools; library stands for all of the library's" },
  },
  async run(_, options, terminal) {
    const limits = { root: realFolder(options.root ?? "."), readOnly: options["read-only"] ?? false };
    const names = options.tools?.flatMap((list) => list.split(",")).map((name) => name.trim());
    await (await import("../mcp/server")).serve(limits, names, terminal);
    return 0;
  },
});

function realFolder(path: string): string {
  try {
    if (statSync(path).isDirectory()) return realpathSync(path);
  } catch (error) {
    throw new UserError(`Cannot use “${path}” as the root: ${causeOf(error)}.`);
  }
  throw new UserError(`Cannot use “${path}” as the root: it is not a folder.`);
}
