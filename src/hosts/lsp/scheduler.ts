// When checks run: one at a time, never while the user types, and the thorough one only in a pause.

import { setTimeout as sleep } from 'node:timers/promises';

const DEBOUNCE_MS = 100;

export interface Work {
  /** Takes in what has changed. Gives how many milliseconds to rest before the work that is left. */
  catchUp(signal: AbortSignal): Promise<number>;
  complete(signal: AbortSignal): Promise<void>;
  failed(error: unknown): void;
}

export interface Pacer {
  /** What is under way is out of date: drops it, and starts again. */
  restart(): void;
  /** Runs once more after what is under way, so that a stream of events cannot keep every run from its end. */
  repeat(): void;
  /** Waits until the last restart has been caught up with. */
  caughtUp(): Promise<void>;
  stop(): void;
}

export function pacer(work: Work): Pacer {
  let control = new AbortController();
  let [caughtUp, finished]: Promise<unknown>[] = [];
  let isWaiting = false;

  const enqueue = (): Promise<unknown> => {
    const { signal } = control;
    isWaiting = true;
    const first = Promise.allSettled([finished, sleep(DEBOUNCE_MS, undefined, { signal })]).then(() => {
      signal.throwIfAborted();
      isWaiting = false;
      return work.catchUp(signal);
    });
    finished = first
      .then((rest) => sleep(rest, undefined, { signal }))
      .then(() => work.complete(signal))
      .catch((error: unknown) => {
        if (!signal.aborted) work.failed(error);
      });
    return first.catch(() => undefined);
  };

  return {
    restart() {
      control.abort();
      control = new AbortController();
      caughtUp = enqueue();
    },
    repeat() {
      if (!isWaiting) void enqueue();
    },
    async caughtUp() {
      for (let seen; seen !== caughtUp;) await (seen = caughtUp);
    },
    stop() {
      control.abort();
    },
  };
}
