import type { Writable } from 'node:stream';

/**
 * Gives a function that writes to any stream, but not while another still has text on its way. Two streams may share a
 * pipe, which takes a long text in pieces, and would let a short one in between.
 */
export function orderedWriter(): (stream: Writable, text: string) => void {
  const waiting: { stream: Writable; text: string }[] = [];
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
