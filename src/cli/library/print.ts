import type { Problem } from "../../document/host";
import type { Entry } from "../../library/format";
import type { Change } from "../../library/merge/merger";
import type { ExitCode, Terminal } from "../command";
import { exactJson } from "../contracts";

export function entryJson({ format: _format, textSha256: _text, ...shown }: Entry): object {
  return shown;
}

export function print(
  terminal: Terminal,
  { json }: { readonly json?: boolean },
  data: object,
  lines: string[],
  code: ExitCode = 0,
): ExitCode {
  terminal.out(json ? exactJson(data, 2) : lines.join("\n"));
  return code;
}

/** For a helper that would print a line of its own among the JSON. */
export function aside(terminal: Terminal): Terminal {
  return { ...terminal, out: () => undefined };
}

export function indented(label: string, text: string): string[] {
  return (text || "(nothing)").split("\n").map((line, i) => `    ${(i ? "" : label).padEnd(8)} ${line}`);
}

export function changeLines({ place, was, is }: Change): string[] {
  return [`  ${place}`, ...indented("Was:", was), ...indented("Is:", is)];
}

export function noticesJson(notices: readonly Problem[]): object[] {
  return notices.map(({ message, quote }) => ({ message, quote }));
}
