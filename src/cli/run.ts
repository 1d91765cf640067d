import { parseArgs } from "node:util";
import manifest from "../../package.json";
import { messageOf, UserError } from "../document/errors";
import { type Command, type ExitCode, parserOptions, type Terminal, usage } from "./command";
import { FIRST_WORDS, loadCommands } from "./commands";
import { within } from "./scope";

const isHelp = (word: string | undefined): boolean => word === "--help" || word === "-h";

export function run(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  return within({ terminal }, () => dispatch(args, terminal));
}

async function dispatch([first = "", ...args]: readonly string[], terminal: Terminal): Promise<ExitCode> {
  if (first === "--version") {
    terminal.out(manifest.version);
    return 0;
  }
  if (isHelp(first) || first === "help") return help(await loadCommands(FIRST_WORDS), terminal);
  const commands = await loadCommands([first]);
  if (!commands.size) {
    throw new UserError(
      `${first ? `There is no command “${first}”.` : "Name a command."} Use ${FIRST_WORDS.join(", ")} or --help.`,
    );
  }
  const name = commands.has(`${first} ${args[0]}`) ? `${first} ${args.shift()}` : first;
  const command = commands.get(name);
  if (args.some(isHelp)) return help(command ? new Map([[name, command]]) : commands, terminal);
  if (!command) throw new UserError(`Use one of: ${[...commands.keys()].map((each) => `engross ${each}`).join(", ")}.`);
  let parsed;
  try {
    parsed = parseArgs({ args, options: parserOptions(command), allowPositionals: true });
  } catch (error) {
    throw new UserError(`${messageOf(error).split(/\.\s/)[0]}. See engross ${name} --help.`);
  }
  const [file, ...more] = parsed.positionals;
  const isTooMany = command.takes === "" ? file !== undefined : more.length > 0 && !command.several;
  if ((file === undefined && !command.optional) || isTooMany)
    throw new UserError(
      command.takes === undefined
        ? `Name one file, as in: engross ${name} template.docx`
        : `Use: engross ${name} ${command.takes || "with options alone"}`,
    );
  return command.run(file ?? "", parsed.values as Parameters<Command["run"]>[1], terminal, more);
}

function help(commands: ReadonlyMap<string, Command>, terminal: Terminal): ExitCode {
  terminal.out([...commands].map(([name, command]) => usage(name, command)).join("\n\n"));
  return 0;
}
