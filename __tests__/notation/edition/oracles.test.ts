import { createRequire } from 'node:module';
import fc from 'fast-check';
import {
  compare,
  isUpgrade,
  numbers,
  parse,
  regularExpression,
  spell,
  stringify,
} from '../../../src/index.js';
import { closeEditions, editionsUpTo } from '../../support/editions.js';
import { holds } from '../../support/properties.js';

const oracle = (name: string) => createRequire(import.meta.url)(`reviewers-edition-${name}`);
const codes = closeEditions.map((edition) => stringify(edition));
const nearCodes = fc
  .array(fc.constantFrom('1e', '20e', '3u', '4c', '5d', ...'0eucdE.\n '), { maxLength: 5 })
  .map((parts) => parts.join(''));

test('parse agrees with reviewers-edition-parse, key order included', async () => {
  const theirs = oracle('parse');
  await holds(
    fc.property(fc.oneof(codes, nearCodes, fc.string()), (text) => {
      expect(JSON.stringify(parse(text))).toBe(JSON.stringify(theirs(text)));
    }),
    1000,
  );
});

test('numbers and the regular expression are the same', () => {
  expect([...numbers]).toEqual([...oracle('parse/numbers')]);
  expect(String(regularExpression)).toBe(String(oracle('parse/regular-expression')));
  expect(regularExpression.exec('1e2u3c4d').slice(1)).toEqual(['1', '2', '3', '4']);
});

test.each([
  ['compare', compare],
  ['upgrade', isUpgrade],
])('agrees with reviewers-edition-%s', async (name, ours) => {
  const theirs = oracle(name);
  await holds(
    fc.property(codes, codes, (a, b) => ours(a, b) === theirs(a, b)),
    1000,
  );
});

test('spell agrees with reviewers-edition-spell', async () => {
  const theirs = oracle('spell');
  for (let edition = 1; edition <= 2100; edition++) expect(spell({ edition })).toBe(theirs(`${edition}e`));
  await holds(
    fc.property(editionsUpTo(10 ** 9), (edition) => spell(edition) === theirs(stringify(edition))),
    1000,
  );
});

test('their known faults are not shared', () => {
  expect(parse('9007199254740993e')).toBe(false);
  expect(parse('9007199254740991e')).toEqual({ edition: Number.MAX_SAFE_INTEGER });
  for (const value of [['1e'], undefined, null, 1, {}]) expect(parse(value)).toBe(false);
  expect(() => compare('1e', '1e0u')).toThrow('"1e0u" is not an edition code: the update number is zero');
  expect(() => compare('1e', '1.0.0')).toThrow('it is in another notation. Try 1e.');
  expect(() => stringify({ edition: 1, update: 1.5 })).toThrow(TypeError);
});
