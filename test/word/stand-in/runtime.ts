// Boots Microsoft's unmodified Office.js, from the installed package, over a stand-in.
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { createContext, Script } from "node:vm";

export const OFFICE_JS = join(dirname(require.resolve("@microsoft/office-js/package.json")), "dist");
export const BRIDGE = join(__dirname, "bridge.js");

const scripts = new Map();
const ORIGIN = "https://localhost/office/";

/** One runtime for each set of capabilities, since a runtime's timers keep it in memory for good. */
const runtimes = new Map();
let current;

/** Makes `Office` and `Word` global, talking to `word`. */
export async function connect(word) {
  current = word;
  if (!runtimes.has(word.matrix)) runtimes.set(word.matrix, await boot(word.matrix));
  const window = runtimes.get(word.matrix);
  word.onSelection = () => window.standInSelected?.();
  Object.assign(globalThis, { Office: window.Office, Word: window.Word });
}

async function boot(matrix) {
  const run = (path) => {
    if (!scripts.has(path)) scripts.set(path, new Script(readFileSync(path, "utf8"), { filename: path }));
    scripts.get(path).runInContext(window);
  };
  const head = {
    appendChild: (script) =>
      setImmediate(() => {
        run(join(OFFICE_JS, script.src.slice(ORIGIN.length)));
        script.onload();
      }),
  };
  const timer =
    (start) =>
    (...args) =>
      start(...args).unref();
  const window = createContext({
    console,
    performance,
    setTimeout: (task, delay) => (delay ? timer(setTimeout)(task, delay) : setTimeout(task)),
    setInterval: timer(setInterval),
    clearTimeout,
    clearInterval,
    history: {},
    navigator: { userAgent: "" },
    location: { href: "https://localhost/", search: "", hash: "", protocol: "https:" },
    addEventListener() {},
    document: {
      readyState: "complete",
      createElement: () => ({ setAttribute() {} }),
      getElementsByTagName: (name) => (name === "head" ? [head] : [{ src: `${ORIGIN}office.js` }]),
    },
    standInMatrix: matrix,
    standInExecute: async (id, params) => current.execute(id, params),
  });
  new Script("var window = this, self = this, top = this, parent = this;").runInContext(window);
  run(BRIDGE);
  run(join(OFFICE_JS, "office.js"));
  await window.Office.onReady();
  window.addNewerApis();
  return window;
}
