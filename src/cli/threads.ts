// A batch on every core. Each thread takes the next row that is free; the main thread also writes all files, in order.
import { availableParallelism } from "node:os";
import { setImmediate } from "node:timers/promises";
import { parentPort, Worker, workerData } from "node:worker_threads";
import type { Batch, RowResult } from "../batch/batch";
import { batchOf, type Job } from "../batch/job";

interface Assignment {
  readonly job: Job;
  readonly counts: Int32Array;
}

const [TAKEN, DELIVERED] = [0, 1];
/** A thread has to load and to scan the template, which fewer rows would not repay. */
const ROWS_A_THREAD = 100;
/** Finished documents wait in memory, so no thread runs further ahead of a slow disk than this. */
const MOST_AHEAD = 64;

/** The results in row order. `program` is the file that a thread starts from, which then calls `help`. */
export async function* onEveryCore(batch: Batch, job: Job, program: string | undefined): AsyncGenerator<RowResult> {
  const total = job.table.rows.length;
  const helpers = Math.min(availableParallelism(), Math.floor(total / ROWS_A_THREAD)) - 1;
  if (!program || helpers < 1) return yield* batch.results();

  const counts = new Int32Array(new SharedArrayBuffer(8));
  const done = new Map<number, RowResult>();
  let hasFailed = false;
  let wake = (): void => undefined;
  const workers = Array.from({ length: helpers }, () =>
    new Worker(program, { workerData: { job, counts } satisfies Assignment })
      .on("message", ([index, result]: [number, RowResult]) => {
        done.set(index, result);
        wake();
      })
      // The row that it had taken is made here instead, where a fault that recurs is reported as any other.
      .on("error", () => {
        hasFailed = true;
        wake();
      }),
  );
  try {
    for (let index = 0; index < total; index++) {
      await setImmediate();
      while (!done.has(index)) {
        const isFree = Atomics.load(counts, TAKEN) < Math.min(total, index + MOST_AHEAD);
        const own = hasFailed ? index : isFree ? Atomics.add(counts, TAKEN, 1) : total;
        if (own >= total) await new Promise<void>((resolve) => (wake = resolve));
        else {
          done.set(own, await batch.result(own));
          await setImmediate();
        }
      }
      yield done.get(index)!;
      done.delete(index);
      Atomics.store(counts, DELIVERED, index + 1);
      Atomics.notify(counts, DELIVERED);
    }
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}

/** What every thread but the main one does. */
export async function help(): Promise<void> {
  const { job, counts } = workerData as Assignment;
  const batch = await batchOf(job);
  for (let index; (index = Atomics.add(counts, TAKEN, 1)) < job.table.rows.length;) {
    for (let delivered; (delivered = Atomics.load(counts, DELIVERED)) + MOST_AHEAD < index;)
      Atomics.wait(counts, DELIVERED, delivered);
    parentPort!.postMessage([index, await batch.result(index)]);
  }
}
