import type { Report } from '../linter/report-model.js';
import { LINE_HASH_WINDOW } from '../linter/source-excerpts.js';
import { groupBy } from '../shared/collections.js';
import type { Finding } from '../shared/finding.js';
import { sha256 } from '../shared/hash.js';
import { getFormat } from '../text/formats/lookup.js';
import { createRepeatCounter } from './repeat-counter.js';

/**
 * Returns the fingerprint of each finding, in order. GitHub merges findings that share a rule, a file and a fingerprint
 * into one alert. So only a rule's first finding on a line uses the line's hash, and the others are identified by their
 * messages.
 */
export function computeAlertFingerprints(
  findings: readonly Finding[],
  { sources, standIns, transcripts }: Report,
): string[] {
  const getLine = ({ location }: Finding): number => location.region?.line ?? 1;
  const hashes = new Map<string, Map<number, string>>();
  for (const [path, inFile] of groupBy(findings, ({ location }) => location.path)) {
    // The first bytes of a stand-in, or of a Word or PDF file, have nothing to do with the finding.
    if (standIns.has(path) || getFormat(path).isTranscribed) continue;
    hashes.set(path, computeLineHashes(sources.get(path) ?? new Uint8Array(), new Set(inFile.map(getLine))));
  }

  const countRepeats = createRepeatCounter();
  return findings.map((finding) => {
    const { rule, message, location } = finding;
    const lineHash = hashes.get(location.path)?.get(getLine(finding));
    if (lineHash !== undefined && countRepeats(JSON.stringify([rule, location.path, lineHash])) === 1) {
      return lineHash;
    }
    const paragraph = location.region && transcripts.get(location.path)?.[location.region.line - 1]?.text;
    const identity = JSON.stringify([rule, location.path, lineHash ?? paragraph, message]);
    return `${sha256(identity).slice(0, 16)}:${countRepeats(identity)}`;
  });
}

/**
 * Computes GitHub's `primaryLocationLineHash` for some lines of a file. upload-sarif computes its own and warns of any
 * difference, so this function also reads every file as UTF-8 and keeps a byte order mark.
 */
export function computeLineHashes(bytes: Uint8Array, lines: ReadonlySet<number>): Map<number, string> {
  const decoded = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  const text = `${decoded.replace(/\r\n?/g, '\n').replace(/[ \t]/g, '')}\uffff`;
  // Only the lines that are asked for are remembered, since a file may have millions.
  const occurrences = new Map<string, number>();
  for (const [line, window] of listWindows(text, lines)) if (lines.has(line)) occurrences.set(window, 0);
  const hashes = new Map<number, string>();
  for (const [line, window] of listWindows(text, lines)) {
    const before = occurrences.get(window);
    if (before === undefined) continue;
    occurrences.set(window, before + 1);
    if (lines.has(line)) {
      hashes.set(line, `${hashWindow(window.padEnd(LINE_HASH_WINDOW, '\0'))}:${before + 1}`);
    }
  }
  return hashes;
}

/** Yields a fixed length of text from the start of each line, up to the last of `lines`. */
function* listWindows(text: string, lines: ReadonlySet<number>): Generator<[line: number, window: string]> {
  for (
    let line = 1, start = 0, foundCount = 0;
    foundCount < lines.size;
    foundCount += Number(lines.has(line++))
  ) {
    yield [line, text.slice(start, start + LINE_HASH_WINDOW)];
    // A UTF-16 file can have line numbers past the end of this text. They are treated as the last line.
    start = text.indexOf('\n', start) + 1 || start;
  }
}

function hashWindow(window: string): string {
  let value = 0n;
  for (let index = 0; index < LINE_HASH_WINDOW; index++) {
    value = BigInt.asUintN(64, value * 37n + BigInt(window.charCodeAt(index)));
  }
  return value.toString(16);
}
