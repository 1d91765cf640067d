import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { entriesIn } from "./cli";
import { failing, modelServer } from "./model";

/**
 * For a file of tests: `engross mcp` in a process of its own, and the SDK's client. Paths count from the root. A model
 * is configured, and no test may reach it.
 */
export function withServer(...options) {
  const around = realpathSync(mkdtempSync(join(tmpdir(), "engross-")));
  const [root, log] = [join(around, "root"), join(around, "audit.jsonl")];
  const client = new Client({ name: "test", version: "1" });
  const faults = [];
  let model;
  const path = (name) => join(root, name);

  beforeAll(async () => {
    mkdirSync(root);
    const args = ["scripts/train/run.mjs", "src/cli/main.ts", "mcp", "--root", root, ...options];
    model = await modelServer(() => failing(401));
    const env = { ...model.env, ENGROSS_AUDIT_LOG: log };
    // Anything on standard output that is not the protocol's comes here.
    client.onerror = (error) => faults.push(error.message);
    await client.connect(new StdioClientTransport({ command: process.execPath, args, env, stderr: "ignore" }));
    // From now on the client checks each result against its tool's schema.
    await client.listTools();
  });
  afterEach(() => expect([...faults.splice(0), ...model.connections.splice(0)]).toEqual([]));
  afterAll(async () => {
    await client.close();
    await model.close();
    rmSync(around, { recursive: true });
  });

  return {
    client,
    path,
    read: (name) => readFileSync(path(name)),
    logged: () => entriesIn(log),
    save(name, content) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), content.constructor === Object ? JSON.stringify(content) : content);
    },
    async call(name, given = {}) {
      const { isError, content, structuredContent } = await client.callTool({ name, arguments: given });
      return { isError, shown: content[0].text, ...structuredContent };
    },
  };
}
