import { parseArgs } from "node:util";
import manifest from "../../package.json";
import { messageOf, UserError } from "../document/errors";
import { type Command, type ExitCode, parserOptions, type Terminal, usage } from "./command";
import { batchCommand } from "./commands/batch";
import { checkCommand } from "./commands/check";
import { compareCommand } from "./commands/compare";
import { extractCommand } from "./commands/extract";
import { fillCommand } from "./commands/fill";
import { finishCommand } from "./commands/finish";
import { askCommand } from "./commands/ask";
import { evalCommand } from "./commands/eval";
import { proposeCommand } from "./commands/propose";
import { suggestCommand } from "./commands/suggest";
import { writeCommand } from "./commands/write";
import { createCommand } from "./commands/create";
import { handoffCommand } from "./commands/handoff";
import { auditCommand } from "./commands/audit";
import { mcpCommand } from "./commands/mcp";
import { LIBRARY_COMMANDS } from "./commands/library";
import { playbookCommand } from "./commands/playbook";
import { redlineCommand } from "./commands/redline";
import { reviewCommand } from "./commands/review";
import { scanCommand } from "./commands/scan";
import { scope } from "./scope";

const COMMANDS = new Map<string, Command>([
  ["scan", scanCommand],
  ["fill", fillCommand],
  ["finish", finishCommand],
  ["batch", batchCommand],
  ["check", checkCommand],
  ["extract", extractCommand],
  ["review", reviewCommand],
  ["playbook", playbookCommand],
  ["redline", redlineCommand],
  ["compare", compareCommand],
  ["ask", askCommand],
  ["eval", evalCommand],
  ["propose", proposeCommand],
  ["suggest", suggestCommand],
  ["write", writeCommand],
  ["create", createCommand],
  ["handoff", handoffCommand],
  ["audit", auditCommand],
  ["mcp", mcpCommand],
  ...LIBRARY_COMMANDS,
]);

export async function run(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  try {
    return await scope.run({ terminal }, () => dispatch(args, terminal));
  } catch (error) {
    terminal.error(
      error instanceof UserError ? error.message : `Engross failed, through a fault of its own: ${messageOf(error)}`,
    );
    return 2;
  }
}

async function dispatch([name, ...args]: readonly string[], terminal: Terminal): Promise<ExitCode> {
  if (name === "--version" || name === "--help" || name === "-h" || name === "help") {
    terminal.out(
      name === "--version"
        ? manifest.version
        : [...COMMANDS].map(([each, command]) => usage(each, command)).join("\n\n"),
    );
    return 0;
  }
  if (COMMANDS.has(`${name} ${args[0]}`)) name += ` ${args.shift()}`;
  const command = COMMANDS.get(name ?? "");
  if (!command) {
    throw new UserError(
      `${name ? `There is no command “${name}”.` : "Name a command."} Use ${[...COMMANDS.keys()].join(", ")} or --help.`,
    );
  }
  if (args.includes("--help") || args.includes("-h")) {
    terminal.out(usage(name!, command));
    return 0;
  }
  let parsed;
  try {
    parsed = parseArgs({ args, options: parserOptions(command), allowPositionals: true });
  } catch (error) {
    throw new UserError(`${messageOf(error).split(/\.\s/)[0]}. See engross ${name} --help.`);
  }
  const [file, ...more] = parsed.positionals;
  if ((file === undefined && !command.optional) || (more.length && !command.several))
    throw new UserError(
      command.takes === undefined
        ? `Name one file, as in: engross ${name} template.docx`
        : `Use: engross ${name} ${command.takes}`,
    );
  return command.run(file ?? "", parsed.values as Parameters<Command["run"]>[1], terminal, more);
}
