/**
 * Makes a function that waits until the caller before it can get no further. Several documents are checked at once, so
 * that they share their calls to git, and without this all their texts would be parsed before the first is let go.
 */
export function createParseQueue(): () => Promise<void> {
  const waiting: (() => void)[] = [];
  const serve = (): void => {
    // The last to ask has usually just had a turn, and needs a second text before it can let go of the first.
    waiting.pop()?.();
    if (waiting.length > 0) setImmediate(serve);
  };
  return () =>
    new Promise((resolve) => {
      if (waiting.push(resolve) === 1) setImmediate(serve);
    });
}
