/**
 * Creates a function that waits until the previous caller is blocked or done. Several documents are checked at once, so
 * that they share their calls to git. Without the queue, all their texts would be parsed before the first is released.
 */
export function createParseQueue(): () => Promise<void> {
  const waiting: (() => void)[] = [];
  const resumeNext = (): void => {
    // The latest caller goes first: it has usually just had a turn, and needs a second text before it can release the
    // first.
    waiting.pop()?.();
    if (waiting.length > 0) setImmediate(resumeNext);
  };
  return () =>
    new Promise((resolve) => {
      if (waiting.push(resolve) === 1) setImmediate(resumeNext);
    });
}
