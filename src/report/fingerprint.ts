const WINDOW = 100;

/**
 * GitHub's `primaryLocationLineHash` for some lines of a file. upload-sarif computes its own and warns of any
 * difference, so this follows it in reading every file as UTF-8 and in keeping a byte order mark.
 */
export function lineHashes(bytes: Uint8Array, lines: ReadonlySet<number>): Map<number, string> {
  const decoded = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const text = `${decoded.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '')}\uffff`;
  const hashes = new Map<number, string>();
  const occurrences = new Map<string, number>();
  for (let line = 1, start = 0; hashes.size < lines.size; line++) {
    const window = text.slice(start, start + WINDOW);
    const occurrence = (occurrences.get(window) ?? 0) + 1;
    occurrences.set(window, occurrence);
    if (lines.has(line)) hashes.set(line, `${hash(window.padEnd(WINDOW, '\0'))}:${occurrence}`);
    // Lines past the end, which a file in UTF-16 can give, stay at the last one.
    start = text.indexOf('\n', start) + 1 || start;
  }
  return hashes;
}

function hash(window: string): string {
  let value = 0n;
  for (let at = 0; at < WINDOW; at++) value = BigInt.asUintN(64, value * 37n + BigInt(window.charCodeAt(at)));
  return value.toString(16);
}
