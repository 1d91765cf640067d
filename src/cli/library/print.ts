import type { Problem } from "../../document/host";
import type { Entry } from "../../library/format";
import type { Change } from "../../library/merge/merger";
import { difference, tokensOf } from "../../review/redline/words";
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
  return [
    `  ${place}`,
    ...(was && is ? indented("Changed:", marked(was, is)) : indented(is ? "Added:" : "Removed:", was || is)),
  ];
}

/** With `[-what went-]`, `{+what came+}`, and little of what stays. */
export function marked(was: string, is: string): string {
  const { changes } = difference(tokensOf(was), tokensOf(is), [was.length, is.length]);
  const between = (from: number, to?: number): string =>
    was.slice(from, to).replace(/^(.{30}\S{0,20}\s).{20,}(\s\S{0,20}.{30})$/su, "$1…$2");
  const parts = changes.map((change, i) => {
    const [went, came] = [was.slice(change.was.from, change.was.to), is.slice(change.is.from, change.is.to)];
    return `${between(changes[i - 1]?.was.to ?? 0, change.was.from)}${went && `[-${went}-]`}${came && `{+${came}+}`}`;
  });
  return parts.join("") + between(changes.at(-1)?.was.to ?? 0);
}

export function noticesJson(notices: readonly Problem[]): object[] {
  return notices.map(({ message, quote }) => ({ message, quote }));
}
