import { numbered } from '../../../src/notation/version/scheme.js';

const version = (text: string) => numbered.read(text).edition;

test('versions are ordered as in Semantic Versioning, and written as they were typed', () => {
  const ordered = '0.9 1.0.0-beta 1.0.0-beta.2 1.0.0-rc9 1.0.0-rc10 1.0.0 1.03 1.10 2.2.6 2.2.6.1 3'.split(
    ' ',
  );
  expect(numbered.distinct(ordered.toReversed().map(version)).map((each) => numbered.write(each))).toEqual(
    ordered,
  );
  expect(numbered.equals(version('v1.2'), version('1.2.0'))).toBe(true);
});

test.each(['', '1.', '1.2.3.4.5', '2e1u', 'one'])('%j is no version', (text) => {
  expect(numbered.read(text)).toMatchObject({ valid: false, reason: expect.stringContaining('2.1') });
});

test.each([
  ['2.2.6', '3.0.0 2.3.0 2.2.7 2.3.0-draft'],
  ['1.4', '2.0 1.5 1.5 1.5-draft'],
  ['1.09', '2.0 1.10 1.10 1.10-draft'],
  ['3', '4 4 4 4-draft'],
  ['2.0.0-rc.1', '2.0.0 2.0.0 2.0.0-rc.2 2.0.0-rc.2'],
])('after %s come %s', (from, expected) => {
  const steps = ['edition', 'update', 'correction', 'draft'] as const;
  expect(steps.map((step) => numbered.write(numbered.next(version(from), step))).join(' ')).toBe(expected);
});

test('no number is a correction, or spares its readers a review', () => {
  expect([
    numbered.isCorrection(version('2.2.7')),
    numbered.review(version('2.2.6'), version('2.2.7')),
  ]).toEqual([false, 'changes']);
});
