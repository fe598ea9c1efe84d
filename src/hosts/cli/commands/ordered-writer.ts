import type { Writable } from 'node:stream';

/**
 * Returns a function that writes to any stream, but waits while another stream still has text buffered. Two streams may
 * share a pipe, which takes a long text in pieces, so a short text could otherwise land in the middle of it.
 */
export function createOrderedWriter(): (stream: Writable, text: string | Uint8Array) => void {
  const waiting: { stream: Writable; text: string | Uint8Array }[] = [];
  let last: Writable | undefined;
  const flush = (): void => {
    for (let next; (next = waiting[0]) && (next.stream === last || !last?.writableLength);) {
      waiting.shift();
      last = next.stream;
      last.write(next.text, flush);
    }
  };
  return (stream, text) => {
    waiting.push({ stream, text });
    flush();
  };
}
