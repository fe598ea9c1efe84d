// A dozen documents are worked on at once. The models of a dozen long ones would fill the heap, and even those of
// short ones would live long enough to burden its collector.

const waiting: (() => void)[] = [];

/**
 * Waits until whoever had the last turn can get no further. The last to ask goes first, since that is mostly the
 * one who has just had a turn, and needs a second text before it can let go of the first.
 */
export function takeTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (waiting.push(resolve) === 1) setImmediate(serve);
  });
}

function serve(): void {
  waiting.pop()?.();
  if (waiting.length > 0) setImmediate(serve);
}
