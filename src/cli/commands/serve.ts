import { homedir } from "node:os";
import { join } from "node:path";
import { UserError } from "../../document/errors";
import { command } from "../command";
import { openInBrowser, serveAddIn, serveWorkbench } from "../serve/serve";
import { sideload } from "../serve/sideload";

/** From `dist/cli`, where this code runs. */
const SITE = join(__dirname, "../site");

const SIDELOADED = {
  done: "Word is opening a sample. Choose Home > Add-ins > Engross. If Word was already running, restart it first.",
  trust: "The certificate was not trusted, so desktop Word cannot load the add-in. Start again to retry.",
  register: "The add-in could not be registered with desktop Word. See docs/word.md for the steps by hand.",
  none: "There is no desktop Word on this computer.",
};

export const serveCommand = command({
  summary: "serve the add-in and the workbench, to this computer alone",
  takes: "",
  optional: true,
  options: {
    open: { help: "load the add-in into desktop Word, or else open the workbench" },
    port: { value: "N", help: "the add-in's port (default: 3000; 0 takes a free one)" },
    "workbench-port": { value: "N", help: "the workbench's port (default: 3001)" },
    "workbench-only": { help: "serve no add-in, and so make no certificate" },
  },
  async run(_file, options, terminal) {
    const port = portOf(options.port ?? "3000", "--port");
    const workbench = await serveWorkbench(SITE, portOf(options["workbench-port"] ?? "3001", "--workbench-port"));
    const addIn = options["workbench-only"]
      ? undefined
      : await serveAddIn(SITE, port, join(homedir(), ".engross")).catch((error: unknown) => {
          workbench.server.close();
          throw error;
        });
    terminal.out(`Workbench: ${workbench.address}${addIn ? `\nAdd-in:    ${addIn.address}` : ""}\n`);

    const document = join(SITE, "assets/samples/nda.docx");
    const outcome = addIn && options.open ? sideload({ ...addIn, document }) : undefined;
    if (addIn)
      terminal.out(outcome ? SIDELOADED[outcome] : "To load the add-in into desktop Word, start again with --open.");
    if (addIn && outcome !== "done")
      terminal.out(`To load the add-in into Word on the web:
  1. Import ${addIn.authority} into your browser as a trusted authority.
  2. Open a document, and choose Home > Add-ins > More Settings > Upload My Add-in.
  3. Choose ${addIn.manifest}.\n`);
    if (options.open && outcome !== "done" && terminal.ask) openInBrowser(workbench.address);
    terminal.out("Press Ctrl+C to stop.");
    return 0;
  },
});

function portOf(given: string, option: string): number {
  if (/^\d{1,5}$/.test(given) && Number(given) < 65536) return Number(given);
  throw new UserError(`${option} takes a number from 0 to 65535, not “${given}”.`);
}
