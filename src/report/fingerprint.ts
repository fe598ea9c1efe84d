const WINDOW = 100;

/**
 * GitHub's `primaryLocationLineHash` for some lines of a file. upload-sarif computes its own and warns of any
 * difference, so this follows it in reading every file as UTF-8 and in keeping a byte order mark.
 */
export function lineHashes(bytes: Uint8Array, lines: ReadonlySet<number>): Map<number, string> {
  const decoded = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const text = `${decoded.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '')}\uffff`;
  // Only the lines that are asked for are remembered, since a file may have millions.
  const occurrences = new Map<string, number>();
  for (const [line, window] of windows(text, lines)) if (lines.has(line)) occurrences.set(window, 0);
  const hashes = new Map<number, string>();
  for (const [line, window] of windows(text, lines)) {
    const before = occurrences.get(window);
    if (before === undefined) continue;
    occurrences.set(window, before + 1);
    if (lines.has(line)) hashes.set(line, `${hash(window.padEnd(WINDOW, '\0'))}:${before + 1}`);
  }
  return hashes;
}

/** A copy of as much of a file as the hash of its first line depends on. */
export function firstWindow(bytes: Uint8Array): Uint8Array {
  let end = 0;
  // Blanks and carriage returns may be left out, and a character takes up to four bytes.
  for (let wanted = 4 * WINDOW; wanted > 0 && end < bytes.length; end++) {
    if (bytes[end] !== 0x20 && bytes[end] !== 0x09 && bytes[end] !== 0x0d) wanted--;
  }
  return new Uint8Array(bytes.subarray(0, end));
}

/** The text from the start of each line, up to the last of `lines`. */
function* windows(text: string, lines: ReadonlySet<number>): Generator<[line: number, window: string]> {
  for (let line = 1, start = 0, met = 0; met < lines.size; met += Number(lines.has(line++))) {
    yield [line, text.slice(start, start + WINDOW)];
    // Lines past the end, which a file in UTF-16 can give, stay at the last one.
    start = text.indexOf('\n', start) + 1 || start;
  }
}

function hash(window: string): string {
  let value = 0n;
  for (let at = 0; at < WINDOW; at++) value = BigInt.asUintN(64, value * 37n + BigInt(window.charCodeAt(at)));
  return value.toString(16);
}
