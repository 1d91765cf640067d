import { UserError } from "../../document/errors";
import type { Answer, Asking, Index, Named } from "../../search/ask";

export type ToWorker =
  | { readonly documents: readonly Named[] }
  | { readonly question: string; readonly top?: number; readonly embeds: boolean }
  | { readonly vectors: number[][] };

export type FromWorker =
  { readonly answer: Answer } | { readonly texts: readonly string[] } | { readonly error: string };

/** Searches some documents, one question at a time. Indexing takes a second or more, so a worker does it where one can run. */
export class Finder {
  private worker: Worker | undefined;
  private index: Promise<Index> | undefined;

  constructor(readonly documents: readonly Named[]) {}

  ask(question: string, asking: Asking = {}): Promise<Answer> {
    if (this.index || typeof Worker === "undefined") return this.askHere(question, asking);
    const post = (message: ToWorker): void => this.worker?.postMessage(message);
    if (!this.worker) {
      this.worker = new Worker(new URL("./ask.worker.ts", import.meta.url));
      post({ documents: this.documents });
    }
    return new Promise((resolve, reject) => {
      const fail = (error: Error): void => {
        // The worker would wait for its vectors for ever.
        this.close();
        reject(error);
      };
      this.worker!.onmessage = ({ data }: MessageEvent<FromWorker>) => {
        if ("answer" in data) resolve(data.answer);
        else if ("error" in data) fail(new UserError(data.error));
        else asking.embed!(data.texts).then((vectors) => post({ vectors }), fail);
      };
      this.worker!.onerror = (event) => {
        event.preventDefault();
        this.close();
        resolve(this.askHere(question, asking));
      };
      post({ question, top: asking.top, embeds: asking.embed !== undefined });
    });
  }

  close(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }

  private async askHere(question: string, asking: Asking): Promise<Answer> {
    const { ask, indexOf } = await import("../../search/ask");
    return ask(await (this.index ??= indexOf(this.documents)), question, asking);
  }
}
