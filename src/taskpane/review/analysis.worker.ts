import { messageOf } from "../../document/errors";
import type { Snapshot } from "../../document/snapshot";
import { analyse, type Brief } from "./analysis";

addEventListener("message", ({ data: [snapshot, brief] }: MessageEvent<[Snapshot, Brief]>) => {
  analyse(snapshot, brief).then(
    (analysis) => postMessage({ analysis }),
    (error: unknown) => postMessage({ error: messageOf(error) }),
  );
});
