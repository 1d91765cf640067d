// Long work is written as steps, so that a page can draw and take keys between them.

export type Steps<Result> = Generator<void, Result>;

/** Ends the page's current task. Unlike a timer, a message is not slowed down in a hidden window. */
export async function pause(): Promise<void> {
  if (typeof document === "undefined") return;
  const { port1, port2 } = new MessageChannel();
  await new Promise((resume) => {
    port1.onmessage = resume;
    port2.postMessage(undefined);
  });
  port1.close();
}

export function atOnce<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Pauses before, between and after the steps. */
export async function withPauses<Result>(steps: Steps<Result>): Promise<Result> {
  await pause();
  for (;;) {
    const step = steps.next();
    await pause();
    if (step.done) return step.value;
  }
}
