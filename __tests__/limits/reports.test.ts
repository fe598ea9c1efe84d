import { jest } from '@jest/globals';
import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { compareVersions } from '../../src/documents/versions/comparison.js';
import { annotate } from '../../src/hosts/action/annotations.js';
import { setOutputs } from '../../src/hosts/action/outputs.js';
import { toAnnotation } from '../../src/report/github.js';
import { formatReleaseNotes } from '../../src/report/release-notes.js';
import { formatSarif } from '../../src/report/sarif.js';
import { formatAbortedSummary, formatSummary } from '../../src/report/summary.js';
import { GITHUB_LIMITS } from '../../src/shared/limits.js';
import { versionOf } from '../support/memory.js';
import { lines } from './hostile.js';

const ALL = 100_000;
const noise = createHash('shake256', { outputLength: 1_000_000 }).digest('base64');
const related = Array.from({ length: 500 }, (_, at) => ({ location: { path: `${at}.md` }, message: 'too' }));
const note = (at: number) => ({
  rule: 'edition-gap',
  level: 'note',
  message: noise.substr((at % 300) * 4000, 1900),
  help: at > 0 ? noise.substr((at % 300) * 4000 + 2000, 1900) : 'h',
  location: { path: 'a.md' },
  related: [],
});
const severe = { ...note(0), level: 'error', message: `Severe. ${'<'.repeat(2_000_000)}`, related };
const report = {
  result: {
    documents: [],
    counts: { documents: 1, editions: 1, errors: 1, notes: ALL - 1 },
    weakened: [],
    exceptions: [],
    newEditions: [],
    findings: [...Array.from({ length: ALL - 1 }, (_, at) => note(at)), severe],
    notices: Array(ALL).fill({ level: 'warning', message: 'Mind this.' }),
  },
  rules: [],
  prefix: '',
  sources: new Map(related.map(({ location }) => [location.path, undefined])),
  standIns: new Map(),
  transcripts: new Map(),
  comparisons: [],
};
const leftOut = (text: string, what: string) =>
  Number(new RegExp(`([\\d,]+) ${what} did not fit`).exec(text)[1].replaceAll(',', ''));

test('SARIF with long messages that do not pack stays under its size once gzipped', () => {
  // A tenth of each, since packing is slow.
  Object.assign(GITHUB_LIMITS, { sarifGzippedBytes: 1_000_000, sarifBytes: 2_000_000 });
  const text = formatSarif(report);
  const [{ results }] = JSON.parse(text).runs;
  expect(gzipSync(text).length).toBeLessThanOrEqual(1_000_000);
  expect(results.length).toBeGreaterThan(200);
  expect(results.length + leftOut(text, 'more findings')).toBe(ALL);
  expect(leftOut(text, 'more notices')).toBe(ALL - 100);
  const [{ message, relatedLocations }] = results;
  const [, links, more] = /^Severe\..*… H\. See (.*)\. Not shown: (\d+) more related places\.$/.exec(
    message.text,
  );
  expect(links.match(/(?<=\]\()\d+/g).map(Number)).toEqual(relatedLocations.map(({ id }) => id));
  expect(relatedLocations.length + Number(more)).toBe(500);
});

test.each([
  ['summary', GITHUB_LIMITS.summaryBytes, 1024 * 1024],
  ['comment', GITHUB_LIMITS.commentBytes, 65_536],
])(
  'the %s keeps the most severe finding however long it is, and counts what it leaves out',
  (_, room, most) => {
    const text = formatSummary(report, { bytes: room });
    expect(Buffer.byteLength(text)).toBeLessThan(most);
    expect(text).toMatch(/<td>error<.*Severe\..*The log has 490 more places\./);
    expect(text.match(/<tr><td>/g).length + leftOut(text, 'more findings')).toBe(ALL);
    expect(text.match(/Mind this/g).length + leftOut(text, 'more notices')).toBe(ALL);
  },
);

test('so does the summary of a run that could not start', () => {
  const text = formatAbortedSummary(Array(ALL).fill('It is wrong.'));
  expect(Buffer.byteLength(text)).toBeLessThan(1024 * 1024);
  expect(text.match(/It is wrong/g).length + leftOut(text, 'more reasons')).toBe(ALL);
});

test('an annotation is cut between characters, and shows that it is', () => {
  const { message } = toAnnotation({ ...note(0), message: '😀'.repeat(3000) }, report);
  expect(message).toBe(`${'😀'.repeat(1999)}…`);
});

function logOf(step: () => void) {
  const write = jest.spyOn(process.stdout, 'write').mockReturnValue(true);
  const env = jest.replaceProperty(process, 'env', {});
  step();
  const log = write.mock.calls.join('');
  write.mockRestore();
  env.restore();
  return log;
}

test('the annotations keep the most severe finding, and count what they leave out', () => {
  const result = { ...report.result, notices: [] };
  const log = logOf(() => annotate({ ...report, result }, { files: true, failing: true, deliveries: 0 }));
  expect(log.match(/::\w+(?= )/g)).toEqual(['::error', ...Array(10).fill('::notice')]);
  expect(log).toContain('The log above has 99,989 more findings.');
});

test('release notes say that they are cut', async () => {
  Object.assign(GITHUB_LIMITS, { releaseNotesBytes: 1000 });
  const [before, after] = ['30', '60'].map((days) => {
    const text = lines(50, (at) => `# Part ${at}\n\nPay for part ${at} in ${days} days.\n`);
    return versionOf(text);
  });
  const { assessment, redline } = await compareVersions(before, after, []);
  const comparison = {
    scheme: 'reviewers',
    document: 'a',
    from: { name: '1e' },
    to: { name: '2e' },
    assessment,
    redline: redline(),
  };
  const notes = formatReleaseNotes({ ...report, comparisons: [comparison] });
  expect(Buffer.byteLength(notes)).toBeLessThan(1100);
  expect(notes).toMatch(/Part 0[^]*\nThe rest of the redline does not fit in these notes\.\n$/);
});

test('the output "editions" stays whole JSON within a megabyte of UTF-16', () => {
  const counts = { errors: 0, warnings: 0, notes: 0 };
  const log = logOf(() => setOutputs({ counts, newEditions: Array(ALL).fill({ edition: '1e' }) }));
  const [, editions] = /name=editions::(.*)/.exec(log);
  expect(2 * editions.length).toBeLessThan(1_000_000);
  expect(JSON.parse(editions).length + leftOut(log, 'more editions')).toBe(ALL);
});
