import type { ParseArgsConfig } from "node:util";

/** 0: done. 1: findings or unanswered questions. 2: bad usage or unreadable input. */
export type ExitCode = 0 | 1 | 2;

/** Where a command talks to its user. */
export interface Terminal {
  out(text: string): void;
  error(text: string): void;
  /** Present only when a person is there to answer. Resolves to undefined when input ends. */
  readonly ask?: (prompt: string) => Promise<string | undefined>;
  /** The file that the program runs from, if it may start threads. */
  readonly program?: string;
}

export interface Option {
  /** The name of its value in the help; a switch has none. */
  readonly value?: string;
  readonly short?: string;
  readonly multiple?: boolean;
  readonly help: string;
}

type Given<Options> = {
  readonly [Name in keyof Options]?: Options[Name] extends { multiple: true }
    ? string[]
    : Options[Name] extends { value: string }
      ? string
      : boolean;
};

export interface Command<Options extends Record<string, Option> = Record<string, Option>> {
  readonly summary: string;
  /** It takes more files after the first. */
  readonly several?: boolean;
  /** What the help calls the words that follow its name, if not `FILE`. */
  readonly takes?: string;
  /** It runs without them too, and `file` is then empty. */
  readonly optional?: boolean;
  readonly options: Options;
  run(file: string, options: Given<Options>, terminal: Terminal, more: readonly string[]): Promise<ExitCode>;
}

export function command<const Options extends Record<string, Option>>(definition: Command<Options>): Command {
  return definition as Command;
}

export function parserOptions({ options }: Command): NonNullable<ParseArgsConfig["options"]> {
  return Object.fromEntries(
    Object.entries(options).map(([name, { value, short, multiple = false }]) => [
      name,
      { type: value ? "string" : "boolean", multiple, ...(short && { short }) },
    ]),
  );
}

export function usage(
  name: string,
  { summary, several, takes = `FILE${several ? "…" : ""}`, options }: Command,
): string {
  const lines = Object.entries(options).map(([option, { value, short, help }]) => {
    const spelling = `${short ? `-${short}, ` : ""}--${option}${value ? ` ${value}` : ""}`;
    return `  ${spelling.padEnd(22)} ${help}`;
  });
  return [`engross ${name}${takes && ` ${takes}`}: ${summary}`, ...lines].join("\n");
}

export function printJson(terminal: Terminal, value: unknown): void {
  terminal.out(JSON.stringify(value, undefined, 2));
}
