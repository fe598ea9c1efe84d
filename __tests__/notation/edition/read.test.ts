import fc from 'fast-check';
import { displayEdition } from '../../../src/notation/edition/write.js';
import { read, stringify } from '../../../src/index.js';
import { anyEditions } from '../../support/editions.js';
import { holds } from '../../support/properties.js';

test.each(['code', 'dotted', 'spelled'])('what is written as %s reads back', async (notation) => {
  await holds(
    fc.property(anyEditions, (edition) => {
      expect(read(stringify(edition, notation))).toEqual({ valid: true, notation, edition });
      expect(read(displayEdition(edition, notation))).toEqual({ valid: true, notation, edition });
    }),
    1000,
  );
});

test.each([
  ['first draft of fourth edition', '4e1d'],
  ['First Draft of the Fourth Edition', '4e1d'],
  ['Fourth Edition, First Draft', '4e1d'],
  ['4th edition, 1st draft', '4e1d'],
  ['FOURTH EDITION (FIRST DRAFT)', '4e1d'],
  ['first update to the twenty-second edition', '22e1u'],
  ['One Hundred and First\u00a0Edition', '101e'],
  ['v2.1.3-4', '2e1u3c4d'],
  ['1.0.1', '1e1c'],
])('%s is %s', (text, code) => {
  expect(stringify(read(text).edition)).toBe(code);
});

test.each([
  ['0e', 'zero', '1e'],
  ['2e0u', 'zero', '2e'],
  ['2e0d', 'zero', '2e1d'],
  ['2e05u', 'leading-zero', '2e5u'],
  ['2E1U', 'capitals', '2e1u'],
  ['2e1c1u', 'order', '2e1u1c'],
  ['2e1u2u', 'repeated', '2e2u'],
  ['1e3', 'missing-letter', '1e3u'],
  ['2', 'missing-letter', '2e'],
  ['Second', 'missing-letter', '2e'],
  ['2eu', 'missing-number', '2e'],
  ['3u', 'missing-number', undefined],
  ['2e1x', 'unknown-letter', undefined],
  ['2e-1u', 'separator', '2e1u'],
  ['99999999999999999999e', 'too-large', undefined],
  ['2,1', 'separator', '2e1u'],
  ['2.O', 'separator', '2e'],
  ['2021-01-08', 'unrecognised', undefined],
  ['1.10', 'length', '1e10u'],
  ['0.9.0', 'zero', '1e1d'],
  ['1.02.0', 'leading-zero', '1e2u'],
  ['1.0.0-rc.2', 'label', '1e2d'],
  ['Second Editions', 'spelling', '2e'],
  ['Frist Edition', 'spelling', '1e'],
  ['Second Edition, First Correction, First Update', 'order', '2e1u1c'],
  ['2021', 'unrecognised', undefined],
  ['', 'unrecognised', undefined],
])('%j has the fault %s, and may mean %s', (text, fault, meant) => {
  const reading = read(text);
  expect(reading.faults).toEqual([fault]);
  expect(reading.meant && stringify(reading.meant)).toBe(meant);
});

test('two numbers are an edition only where that is allowed', () => {
  expect(read('1.10', { short: true }).edition).toEqual({ edition: 1, update: 10 });
});

test('any text gives a sound edition or a reason', async () => {
  const pieces = fc.constantFrom(...'019eucdEv.- ,', 'first ', 'edition', 'draft of ');
  await holds(
    fc.property(fc.array(pieces), (parts) => {
      const { valid, edition, reason, meant = { edition: 1 } } = read(parts.join(''));
      expect(read(stringify(valid ? edition : meant)).valid).toBe(true);
      if (!valid) expect(reason).not.toBe('');
    }),
    1000,
  );
});
