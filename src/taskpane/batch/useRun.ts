import { useEffect, useState } from "react";
import { Archive } from "../../batch/archive";
import type { Batch, RowResult } from "../../batch/batch";
import { messageOf } from "../../document/errors";
import { pause } from "../../document/pause";
import { record } from "../audit/record";

export interface Run {
  /** How many rows have been dealt with. */
  readonly done: number;
  readonly finished?: { readonly results: readonly RowResult[]; readonly archive: Archive };
  readonly error?: string;
}

/** Makes the documents, and stops when its component goes. */
export function useRun(batch: Batch): Run {
  const [run, setRun] = useState<Run>({ done: 0 });
  useEffect(() => {
    let isWanted = true;
    const make = async (): Promise<void> => {
      const archive = new Archive();
      const results: RowResult[] = [];
      await pause();
      for await (const result of batch.results()) {
        if (result.bytes) archive.add(result.name, result.bytes);
        setRun({ done: results.push(result) });
        await pause();
        if (!isWanted) return;
      }
      setRun({ done: results.length, finished: { results, archive } });
      for (const { row, bytes } of results)
        if (bytes) void record({ action: "fill", document: bytes, detail: { row } });
    };
    make().catch((error: unknown) => setRun({ done: 0, error: messageOf(error) }));
    return () => {
      isWanted = false;
    };
  }, [batch]);
  return run;
}
