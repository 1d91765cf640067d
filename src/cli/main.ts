import { homedir } from "node:os";
import { join } from "node:path";
import type { Interface } from "node:readline";
import { isMainThread } from "node:worker_threads";
import { useZlib } from "../api/zlib";
import { run } from "./run";

let reader: { lines: AsyncIterator<string>; prompt: Interface } | undefined;

async function ask(prompt: string): Promise<string | undefined> {
  if (!reader) {
    const { createInterface } = await import("node:readline");
    const created = createInterface({ input: process.stdin, output: process.stderr });
    created.on("SIGINT", () => process.exit(130));
    reader = { prompt: created, lines: created[Symbol.asyncIterator]() };
  }
  reader.prompt.setPrompt(prompt);
  reader.prompt.prompt();
  return (await reader.lines.next()).value as string | undefined;
}

/** A document's text must not be able to send the terminal commands. */
function line(text: string): string {
  return `${text.replace(/[^\P{Cc}\n\t]/gu, "")}\n`;
}

function stateFolder(): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  try {
    return XDG_STATE_HOME || LOCALAPPDATA || join(homedir(), ".local", "state");
  } catch {
    // An account in a container may have no home.
    return ".";
  }
}

async function main(): Promise<void> {
  process.env.ENGROSS_AUDIT_LOG ||= join(stateFolder(), "engross", "audit.jsonl");

  // A reader such as `head` may stop listening.
  process.stdout.on("error", () => undefined);

  process.exitCode = await run(process.argv.slice(2), {
    out: (text) => process.stdout.write(line(text)),
    error: (text) => process.stderr.write(line(text)),
    ask: process.stdin.isTTY ? ask : undefined,
    program: __filename,
  });
  reader?.prompt.close();
}

useZlib();
void (isMainThread ? main() : import("./threads").then(({ help }) => help()));
