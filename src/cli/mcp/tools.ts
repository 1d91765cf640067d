import { z } from "zod";
import { UserError } from "../../document/errors";
import type { Command, Option } from "../command";
import { loadCommands } from "../commands";
import { AI_OPTIONS } from "../model";
import { type Guide, GUIDES, INLINE } from "./guides";

type Given = Record<string, unknown>;

/** A call's arguments, as its command takes them. */
interface Arguments {
  readonly words: readonly string[];
  readonly options: Parameters<Command["run"]>[1];
  readonly inline: ReadonlyMap<string, Uint8Array>;
}

export interface Tool {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly command: Command;
  readonly writes: boolean;
  readonly input: z.ZodObject;
  read(given: Given): Arguments;
  /** Whether the command will print a line of JSON for each of several things. */
  isList(given: Given): boolean;
}

/** No tool replaces a file or reaches a model, and every tool gives JSON where its command can. */
const WITHHELD = ["force", "json", ...Object.keys(AI_OPTIONS)];

/** `names` are those of `--tools`. */
export async function offeredTools(names: readonly string[] | undefined, readOnly: boolean): Promise<Tool[]> {
  const commands = await loadCommands([...new Set(Object.keys(GUIDES).map((name) => name.split(" ")[0]!))]);
  const all = Object.entries(GUIDES).map(([name, guide]) => toolOf(name, commands.get(name)!, guide, readOnly));
  const allowed = all.filter(({ writes }) => !readOnly || !writes);
  const isNamed = (tool: Tool, name: string): boolean => tool.name === name || tool.name.startsWith(`${name}_`);
  for (const name of names ?? []) {
    if (!all.some((tool) => isNamed(tool, name)))
      throw new UserError(`There is no tool “${name}”. Use ${all.map((tool) => tool.name).join(", ")}.`);
  }
  const offered = allowed.filter((tool) => !names || names.some((name) => isNamed(tool, name)));
  if (!offered.length) throw new UserError("Every tool in --tools writes, so with --read-only there is none to offer.");
  return offered;
}

function toolOf(name: string, command: Command, guide: Guide, readOnly: boolean): Tool {
  const { writes = [], required = [], withheld = [] } = guide;
  const hidden = [...WITHHELD, ...withheld, ...(readOnly && writes !== true ? writes : [])];
  const offered = Object.entries(command.options).filter(([option]) => !hidden.includes(option));
  const options = offered.map(([option, definition]) => {
    const help = definition.help.replace(/--(\w[\w-]*)/g, "`$1`");
    const schema = schemaOf(option, definition).describe(
      definition.value?.includes("=") ? `${definition.value}: ${help}` : help,
    );
    return [option, required.includes(option) ? schema : schema.optional()] as const;
  });
  return {
    name: name.replace(" ", "_"),
    title: guide.title,
    description: `${command.summary[0]!.toUpperCase()}${command.summary.slice(1)}. ${guide.advice}`,
    command,
    writes: writes === true || (!readOnly && writes.length > 0),
    input: z.strictObject({ ...guide.words, ...Object.fromEntries(options) }),
    isList: (given) => guide.isList?.(given) ?? false,
    read(given) {
      const inline = new Map<string, Uint8Array>();
      const values = offered.flatMap(([option, { multiple }]) => {
        const value = given[option];
        if (value === undefined) return [];
        if (typeof value !== "object" || multiple) return [[option, typeof value === "number" ? String(value) : value]];
        const text = INLINE[option]!.isLines
          ? (value as object[]).map((each) => JSON.stringify(each)).join("\n")
          : JSON.stringify(value);
        inline.set(`(${option})`, new TextEncoder().encode(text));
        return [[option, `(${option})`]];
      });
      return {
        words: Object.keys(guide.words).flatMap((word) => (given[word] as string | string[] | undefined) ?? []),
        options: { ...Object.fromEntries(values), json: "json" in command.options },
        inline,
      };
    },
  };
}

function schemaOf(option: string, { value, multiple }: Option): z.ZodType {
  if (!value) return z.boolean();
  if (multiple) return z.array(z.string());
  if (value === "N") return z.int().positive();
  const inline = INLINE[option]?.schema;
  return inline ? z.union([inline, z.string().min(1).describe("Or a file's path")]) : z.string().min(1);
}
