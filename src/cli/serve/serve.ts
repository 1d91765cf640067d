import { spawn } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { createServer as createSecureServer } from "node:https";
import type { AddressInfo, Server } from "node:net";
import { join } from "node:path";
import { messageOf, UserError } from "../../document/errors";
import { localCertificate } from "./certificate";
import { serveFolder } from "./site";

export interface Served {
  readonly server: Server;
  readonly address: string;
}

/** Word loads an add-in only over HTTPS. `state` is the folder for the certificate, and for a manifest that names the port. */
export async function serveAddIn(
  site: string,
  port: number,
  state: string,
): Promise<Served & { authority: string; manifest: string }> {
  checkBuilt(site);
  const unwritable = (error: unknown): UserError => new UserError(`Cannot keep files in ${state}: ${messageOf(error)}`);
  const { authority, cert, key } = await localCertificate(state).catch((error: unknown) => {
    throw unwritable(error);
  });
  const server = createSecureServer({ cert, key }, serveFolder(site));
  const origin = `https://localhost:${await listen(server, port, "--port")}`;
  const manifest = join(state, "manifest.xml");
  try {
    const built = readFileSync(join(site, "manifest.xml"), "utf8");
    const [base] = /https:[^"]*(?=\/taskpane\.html")/.exec(built)!;
    writeFileSync(manifest, built.replaceAll(base, origin));
  } catch (error) {
    server.close();
    throw unwritable(error);
  }
  return { server, address: `${origin}/taskpane.html`, authority, manifest };
}

export async function serveWorkbench(site: string, port: number): Promise<Served> {
  checkBuilt(site);
  const server = createServer(serveFolder(site));
  const origin = `http://localhost:${await listen(server, port, "--workbench-port")}`;
  return { server, address: `${origin}/workbench.html?sample=nda` };
}

function checkBuilt(site: string): void {
  if (!existsSync(join(site, "taskpane.html"))) throw new UserError(`The site is not in ${site}. Run npm run build.`);
}

/** On loopback, so that no other computer can reach it. Resolves to the port. */
function listen(server: Server, port: number, option: string): Promise<number> {
  return new Promise((resolve, reject) => {
    server
      .listen(port, "127.0.0.1", () => resolve((server.address() as AddressInfo).port))
      .on("error", ({ code, message }: NodeJS.ErrnoException) => {
        const cause = code === "EADDRINUSE" ? "is in use" : `cannot be used (${message})`;
        reject(new UserError(`Port ${port} ${cause}. Choose another with ${option}.`));
      });
  });
}

export function openInBrowser(address: string): void {
  const starters: Partial<Record<NodeJS.Platform, string[]>> = { win32: ["cmd", "/c", "start", ""], darwin: ["open"] };
  const [program = "xdg-open", ...args] = starters[process.platform] ?? [];
  // Without a browser, the printed address is enough.
  spawn(program, [...args, address], { stdio: "ignore", detached: true })
    .on("error", () => undefined)
    .unref();
}
