import fc from 'fast-check';
import { compare, next, review, stringify } from '../../../src/index.js';
import { closeEditions } from '../../support/editions.js';
import { holds } from '../../support/properties.js';

test('editions sort in order', () => {
  const order = '1e1d 1e2d 1e 1e1c1d 1e1c 1e1u1d 1e1u 1e1u1c 2e1d 2e 10e'.split(' ');
  expect(order.toReversed().sort(compare)).toEqual(order);
});

test('the order is total', async () => {
  await holds(
    fc.property(closeEditions, closeEditions, closeEditions, (a, b, c) => {
      expect(compare(a, b) + compare(b, a)).toBe(0);
      expect(compare(a, b) === 0).toBe(stringify(a) === stringify(b));
      if (compare(a, b) <= 0 && compare(b, c) <= 0) expect(compare(a, c)).toBeLessThanOrEqual(0);
    }),
    1000,
  );
});

test.each([
  ['2e1u3c', 'edition', '3e'],
  ['2e1u3c', 'update', '2e2u'],
  ['2e1u3c', 'correction', '2e1u4c'],
  ['2e', 'draft', '2e1u1d'],
  ['2e', 'final', '2e'],
  ['2e1u3d', 'draft', '2e1u4d'],
  ['2e1u3d', 'final', '2e1u'],
  ['2e1u3d', 'update', '2e1u'],
  ['2e1u3d', 'edition', '3e'],
  ['2e3d', 'edition', '2e'],
  ['2e1c3d', 'update', '2e1u'],
])('after %s the next %s is %s', (from, step, expected) => {
  expect(next(from, step)).toBe(expected);
});

test('next always moves forward, and gives an object for an object', async () => {
  const steps = fc.constantFrom('edition', 'update', 'correction', 'draft');
  await holds(
    fc.property(closeEditions, steps, (edition, step) => compare(next(edition, step), edition) === 1),
    1000,
  );
  expect(next({ edition: 1, correction: 2 }, 'update')).toEqual({ edition: 1, update: 1 });
  expect(() => next('1e', 'constructor')).toThrow('"constructor" is not a step');
});

test.each([
  ['1e', '2e', 'everything'],
  ['1e2u', '2e1c', 'everything'],
  ['1e', '1e2u1c', 'changes'],
  ['1e1d', '1e', 'changes'],
  ['1e', '1e2c', 'nothing'],
  ['1e', '1e1c1d', 'nothing'],
  ['1e1d', '1e1d', 'nothing'],
])('from %s to %s readers review %s', (from, to, expected) => {
  expect(review(from, to)).toBe(expected);
});
