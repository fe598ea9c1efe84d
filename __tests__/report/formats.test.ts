import { createHash } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { packSarif } from '../../src/hosts/action/upload.js';
import { copyFirstHashWindow } from '../../src/linter/source-excerpts.js';
import { createLineExcerpt } from '../../src/report/excerpt.js';
import { computeLineHashes } from '../../src/report/fingerprint.js';
import { formatSarif } from '../../src/report/sarif.js';
import { formatSummary } from '../../src/report/summary.js';
import { RULES } from '../../src/rules/index.js';
import { checkFiles } from '../support/memory.js';
import { validSarif } from '../support/sarif.js';

const hashes = (text: string, ...lines: number[]) => [
  ...computeLineHashes(Buffer.from(text), new Set(lines)).values(),
];

async function reportOf(findings) {
  const result = { ...(await checkFiles({ files: {} })), findings };
  return {
    result,
    rules: RULES,
    root: '/',
    prefix: '',
    sources: new Map(),
    standIns: new Map(),
    transcripts: new Map(),
    comparisons: [],
  };
}
const finding = (changes) => ({
  rule: 'edition-gap',
  level: 'note',
  message: 'M.',
  help: 'h',
  location: { path: 'a.md' },
  related: [],
  ...changes,
});

test('fingerprints are those of upload-sarif', () => {
  expect(hashes('', 1)).toEqual(['c129715d7a2bc9a3:1']);
  expect(hashes('hello\n', 1)).toEqual(['5e536e90a7094d15:1']);
  expect(hashes(' hel\tlo \r\n', 1)).toEqual(['5e536e90a7094d15:1']);
  expect(hashes('\ufeffhello\n', 1)).not.toEqual(hashes('hello\n', 1));
  const [first, third] = hashes(`${'x'.repeat(100)}\n`.repeat(3), 1, 3);
  expect(third).toBe(first.replace(':1', ':3'));
});

test('text in SARIF is no link and no placeholder', async () => {
  const run = validSarif(formatSarif(await reportOf([finding({ message: '[a](1) {0} <b>.' })])));
  expect(run.results[0].message.text).toBe('\\[a\\](1) {{0}} \\<b>. H.');
});

test('too many findings: SARIF and the summary keep the most severe and count the rest', async () => {
  const report = await reportOf([
    ...Array(25_000).fill(finding({})),
    finding({ level: 'error', message: 'Severe.' }),
  ]);
  const [run] = JSON.parse(formatSarif(report)).runs;
  expect(run.results).toHaveLength(5000);
  expect(run.results[0].level).toBe('error');
  expect(run.invocations[0].toolExecutionNotifications.at(-1).message.text).toBe(
    '20,001 more findings did not fit in what GitHub keeps: 20,001 notes.',
  );

  const summary = formatSummary(report);
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(summary).toContain('Severe.');
  expect(summary).toMatch(/[\d,]+ more findings did not fit here/);
});

test('carets stand under their text in long lines and after wide characters', () => {
  const long = createLineExcerpt(`${'a'.repeat(300)}HERE${'b'.repeat(300)}`, {
    line: 1,
    column: 301,
    endLine: 1,
    endColumn: 305,
  });
  expect(long.text).toMatch(/^…a{40}HEREb+…$/);
  expect(long.carets).toBe(`${' '.repeat(41)}^^^^`);
  expect(createLineExcerpt('規約\te\u0301 1e', { line: 1, column: 7, endLine: 1, endColumn: 9 }).carets).toBe(
    '       ^^',
  );
});

test('an upload that would be too large loses its least severe findings first', async () => {
  const many = Array.from({ length: 400 }, (_, at) =>
    finding({ message: createHash('sha512').update(String(at)).digest('hex') }),
  );
  const { sarif, left } = packSarif(
    await reportOf([...many, finding({ level: 'error' })]),
    'editionlint',
    15_000,
  );
  const zipped = Buffer.from(sarif, 'base64');
  const { results } = validSarif(gunzipSync(zipped).toString());
  expect(zipped.length).toBeLessThanOrEqual(15_000);
  expect([results[0].level, results.length + left.length]).toEqual(['error', 401]);
  expect(left.length).toBeGreaterThan(0);
});

test.each(['word\r\n', `${' \t'.repeat(50)}a`, '\u{1f600}', '\u20ac', '\r'])(
  'the start of a file of %j has the fingerprint of the whole',
  (piece) => {
    const bytes = Buffer.from(`${piece.repeat(500)}${'end'.repeat(500)}`);
    expect(copyFirstHashWindow(bytes).length).toBeLessThan(bytes.length);
    expect(computeLineHashes(copyFirstHashWindow(bytes), new Set([1]))).toEqual(
      computeLineHashes(bytes, new Set([1])),
    );
  },
);
