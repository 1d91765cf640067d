import { UserError } from "../../document/errors";
import type { Snapshot } from "../../document/snapshot";
import type { Analysis, Brief } from "./analysis";

/** A long contract takes a second or more, and Word restarts a pane that does not respond. */
export function analyseInBackground(snapshot: Snapshot, brief: Brief): Promise<Analysis> {
  const here = async (): Promise<Analysis> => (await import("./analysis")).analyse(snapshot, brief);
  if (typeof Worker === "undefined") return here();
  return new Promise((resolve, reject) => {
    const worker = new Worker(new URL("./analysis.worker.ts", import.meta.url));
    worker.onmessage = ({ data: { analysis, error } }: MessageEvent<{ analysis?: Analysis; error?: string }>) => {
      worker.terminate();
      if (analysis) resolve(analysis);
      else reject(new UserError(error));
    };
    worker.onerror = (event) => {
      event.preventDefault();
      worker.terminate();
      resolve(here());
    };
    worker.postMessage([snapshot, brief]);
  });
}
