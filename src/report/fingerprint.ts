import type { Report } from '../linter/report-model.js';
import { LINE_HASH_WINDOW } from '../linter/source-excerpts.js';
import { groupBy } from '../shared/collections.js';
import type { Finding } from '../shared/finding.js';
import { sha256 } from '../shared/hash.js';
import { getFormat } from '../text/formats/lookup.js';
import { repeatCounter } from './repeats.js';

/**
 * The fingerprint of each finding, in order. GitHub makes one alert of all that share a rule, a file and a fingerprint.
 * So the hash of a line serves only the first finding of a rule there, and any other is known by what it says.
 */
export function fingerprints(
  findings: readonly Finding[],
  { sources, standIns, transcripts }: Report,
): string[] {
  const lineOf = ({ location }: Finding): number => location.region?.line ?? 1;
  const hashes = new Map<string, Map<number, string>>();
  for (const [path, inFile] of groupBy(findings, ({ location }) => location.path)) {
    // The first bytes of a stand-in, or of a Word or PDF file, have nothing to do with the finding.
    if (standIns.has(path) || getFormat(path).isTranscribed) continue;
    hashes.set(path, lineHashes(sources.get(path) ?? new Uint8Array(), new Set(inFile.map(lineOf))));
  }

  const timesOf = repeatCounter();
  return findings.map((finding) => {
    const { rule, message, location } = finding;
    const ofLine = hashes.get(location.path)?.get(lineOf(finding));
    if (ofLine !== undefined && timesOf(JSON.stringify([rule, location.path, ofLine])) === 1) return ofLine;
    const paragraph = location.region && transcripts.get(location.path)?.[location.region.line - 1]?.text;
    const identity = JSON.stringify([rule, location.path, ofLine ?? paragraph, message]);
    return `${sha256(identity).slice(0, 16)}:${timesOf(identity)}`;
  });
}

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
    if (lines.has(line)) hashes.set(line, `${hash(window.padEnd(LINE_HASH_WINDOW, '\0'))}:${before + 1}`);
  }
  return hashes;
}

/** The text from the start of each line, up to the last of `lines`. */
function* windows(text: string, lines: ReadonlySet<number>): Generator<[line: number, window: string]> {
  for (let line = 1, start = 0, met = 0; met < lines.size; met += Number(lines.has(line++))) {
    yield [line, text.slice(start, start + LINE_HASH_WINDOW)];
    // Lines past the end, which a file in UTF-16 can give, stay at the last one.
    start = text.indexOf('\n', start) + 1 || start;
  }
}

function hash(window: string): string {
  let value = 0n;
  for (let at = 0; at < LINE_HASH_WINDOW; at++) {
    value = BigInt.asUintN(64, value * 37n + BigInt(window.charCodeAt(at)));
  }
  return value.toString(16);
}
