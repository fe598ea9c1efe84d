// Checks run one at a time and never while the user types. The complete check runs only during a pause.

import { setTimeout as sleep } from 'node:timers/promises';

const DEBOUNCE_MS = 100;

export interface ScheduledWork {
  /** Checks what has changed. Returns the milliseconds to wait before the complete check. */
  catchUp(signal: AbortSignal): Promise<number>;
  complete(signal: AbortSignal): Promise<void>;
  onError(error: unknown): void;
}

export interface CheckScheduler {
  /** Cancels the run in progress, which is out of date, and starts again. */
  restart(): void;
  /** Queues one more run without cancelling, so that a stream of events cannot stop every run from finishing. */
  repeat(): void;
  /** Waits until the changes up to the last restart have been checked. */
  caughtUp(): Promise<void>;
  stop(): void;
}

export function createCheckScheduler(work: ScheduledWork): CheckScheduler {
  let controller = new AbortController();
  let [caughtUp, finished]: Promise<unknown>[] = [];
  let isWaiting = false;

  const enqueue = (): Promise<unknown> => {
    const { signal } = controller;
    isWaiting = true;
    const first = Promise.allSettled([finished, sleep(DEBOUNCE_MS, undefined, { signal })]).then(() => {
      signal.throwIfAborted();
      isWaiting = false;
      return work.catchUp(signal);
    });
    finished = first
      .then((delay) => sleep(delay, undefined, { signal }))
      .then(() => work.complete(signal))
      .catch((error: unknown) => {
        if (!signal.aborted) work.onError(error);
      });
    return first.catch(() => undefined);
  };

  return {
    restart() {
      controller.abort();
      controller = new AbortController();
      caughtUp = enqueue();
    },
    repeat() {
      if (!isWaiting) void enqueue();
    },
    async caughtUp() {
      for (let seen; seen !== caughtUp;) await (seen = caughtUp);
    },
    stop() {
      controller.abort();
    },
  };
}
