import { reviewers } from '../../../src/notation/edition/scheme.js';

const edition = (text) => reviewers.read(text).edition;
const written = (text) => ({ text, reading: reviewers.read(text, { short: true }) });

test.each([
  ['2e1u', false, false, '2e1u', '2e1u1d', '2e1u'],
  ['2e1u3c', false, true, '2e1u3c', '2e1u3c1d', '2e1u'],
  ['2e3c4d', true, true, '2e3c', '2e3c1d', '2e'],
])('%s as a draft and as a correction', (code, isDraft, isCorrection, ...forms) => {
  const { toFinal, toFirstDraft, toUncorrected, write } = reviewers;
  expect(reviewers.isDraft(edition(code))).toBe(isDraft);
  expect(reviewers.isCorrection(edition(code))).toBe(isCorrection);
  expect([toFinal, toFirstDraft, toUncorrected].map((to) => write(to(edition(code))))).toEqual(forms);
});

test('a missing edition is no draft, no correction, and equal to nothing', () => {
  const { isDraft, isCorrection, equals } = reviewers;
  expect([isDraft(undefined), isCorrection(undefined), equals(undefined, undefined)]).not.toContain(true);
});

test.each([
  ['2e', ['2e1c', '2e1u', '3e']],
  ['2e1d', ['2e', '2e2d']],
])('what may be released after %s', (code, expected) => {
  expect(reviewers.listNext(edition(code)).map((each) => reviewers.write(each))).toEqual(expected);
});

test.each([
  ['2e1u', '1e', '2e1u'],
  ['2e1u', 'v1.0', 'v2.1'],
  ['2e1u1c', '1.0', '2.1.1'],
  ['2e1u', 'FIRST EDITION', 'SECOND EDITION, FIRST UPDATE'],
])('%s in the place of %s is %s', (code, like, expected) => {
  expect(reviewers.restate(edition(code), written(like))).toBe(expected);
});

test('a gap names what was skipped, or the number that did not restart', () => {
  const gaps = [...reviewers.findGaps(['1e', '1e2u', '2e3u'].map(edition))];
  expect(gaps.map(({ expected, notRestarted }) => [reviewers.write(expected), notRestarted])).toEqual([
    ['1e1u', undefined],
    ['2e', 'update'],
  ]);
});
