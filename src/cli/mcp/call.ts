import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { z } from "zod";
import { sha256 } from "../../document/sha256";
import { record } from "../audit";
import type { Terminal } from "../command";
import { type Call, type Limits, within } from "../scope";
import type { Tool } from "./tools";

/** The members of the command's own JSON stand beside these. */
export const RESULT = z.looseObject({
  exitCode: z.literal([0, 1, 2]).describe("0: done. 1: there are findings, or something is left to do. 2: it failed."),
  messages: z.array(z.string()).describe("What happened, warnings, and what is left to do"),
  written: z.array(z.object({ path: z.string(), sha256: z.string() })).describe("New files, apart from the library's"),
});

export async function callTool(tool: Tool, given: Record<string, unknown>, limits: Limits): Promise<CallToolResult> {
  const { command } = tool;
  const { words, options, inline } = tool.read(given);
  const call: Call = { ...limits, inline, written: new Map(), recorded: new Set() };
  const [messages, printed]: [string[], string[]] = [[], []];
  const terminal: Terminal = {
    out: (text) => (options.json ? printed : messages).push(text),
    error: (text) => messages.push(text),
  };
  const written: z.infer<typeof RESULT>["written"] = [];
  const exitCode = await within({ terminal, call }, async () => {
    try {
      return await command.run(words[0] ?? "", options, terminal, words.slice(1));
    } finally {
      for (const [path, document] of call.written) {
        const hash = await sha256(document);
        written.push({ path, sha256: hash });
        // Such as a report, which the command line does not record.
        if (!call.recorded.has(hash)) await record({ action: "write", document, detail: { tool: tool.name } });
      }
    }
  });

  const values = printed.map((text) => JSON.parse(text) as object);
  const own = tool.isList(given) ? { results: values } : Array.isArray(values[0]) ? { results: values[0] } : values[0];
  const structuredContent = { exitCode, messages, written, ...own };
  const text = exitCode === 2 && !values.length ? messages.join("\n") : JSON.stringify(structuredContent);
  return { content: [{ type: "text", text }], structuredContent, isError: exitCode === 2 };
}
