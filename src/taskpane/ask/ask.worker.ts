import { messageOf } from "../../document/errors";
import { ask, type Index, indexOf } from "../../search/ask";
import type { FromWorker, ToWorker } from "./finder";

let index: Promise<Index>;
let embedded: (vectors: number[][]) => void;

const post = (message: FromWorker): void => postMessage(message);
const embed = (texts: readonly string[]): Promise<number[][]> =>
  new Promise((resolve) => {
    embedded = resolve;
    post({ texts });
  });

addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  if ("documents" in data) index = indexOf(data.documents);
  else if ("vectors" in data) embedded(data.vectors);
  else
    index
      .then((ready) => ask(ready, data.question, { top: data.top, embed: data.embeds ? embed : undefined }))
      .then(
        (answer) => post({ answer }),
        (error: unknown) => post({ error: messageOf(error) }),
      );
});
