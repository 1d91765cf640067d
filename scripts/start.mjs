// Builds the site and serves it on loopback: the add-in over HTTPS, and the workbench over HTTP, which needs no certificate.
import { spawn, spawnSync } from "node:child_process";
import http from "node:http";
import https from "node:https";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { localCertificate } from "./certificate.mjs";
import { sideload } from "./sideload.mjs";
import { serveFolder } from "./site-server.mjs";

/** The manifest names the add-in's port. */
const ADD_IN_PORT = 3000;
const WORKBENCH_PORT = 3001;
const SITE = resolve("dist/site");

function listen(server, port) {
  return new Promise((listening) => {
    server.listen(port, "127.0.0.1", listening).on("error", (error) => {
      console.error(
        error.code === "EADDRINUSE"
          ? `Port ${port} is in use. Stop what is using it, then run npm start again.`
          : error.message,
      );
      process.exit(1);
    });
  });
}

function openInBrowser(address) {
  const [command, ...args] = { win32: ["cmd", "/c", "start", ""], darwin: ["open"] }[process.platform] ?? ["xdg-open"];
  // Without a browser, the printed address is enough.
  if (process.stdout.isTTY)
    spawn(command, [...args, address], { stdio: "ignore", detached: true })
      .on("error", () => {})
      .unref();
}

console.log("Building Engross…");
if (spawnSync("npm run --silent build", { shell: true, stdio: "inherit" }).status !== 0) process.exit(1);

const { authority, cert, key } = await localCertificate(join(homedir(), ".engross"));
await listen(https.createServer({ cert, key }, serveFolder(SITE)), ADD_IN_PORT);
await listen(http.createServer(serveFolder(SITE)), WORKBENCH_PORT);

const manifest = resolve("manifest.xml");
const workbench = `http://localhost:${WORKBENCH_PORT}/workbench.html?sample=nda`;
const outcome = sideload({ authority, manifest, document: join(SITE, "assets/samples/nda.docx") });

console.log(`\nWorkbench: ${workbench}\nAdd-in:    https://localhost:${ADD_IN_PORT}/taskpane.html\n`);
if (outcome === "done") {
  console.log(
    "Word is opening a sample. Choose Home > Add-ins > Engross. If Word was already running, restart it first.",
  );
} else {
  if (outcome === "trust")
    console.log(
      "The certificate was not trusted, so desktop Word cannot load the add-in. Run npm start again to retry.\n",
    );
  if (outcome === "register")
    console.log("The add-in could not be registered with desktop Word. See docs/word.md for the steps by hand.\n");
  console.log(`To load the add-in into Word on the web:
  1. Import ${authority} into your browser as a trusted authority.
  2. Open a document, and choose Home > Add-ins > More Settings > Upload My Add-in.
  3. Choose ${manifest}.`);
  openInBrowser(workbench);
}
console.log("\nPress Ctrl+C to stop.");
