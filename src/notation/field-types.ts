// This module adds dates, roman numerals and editions to the basic field types. They are passed to pattern/.

import { read } from './edition/read.js';
import { getObviousEdition } from './edition/reading.js';
import { stringify } from './edition/write.js';
import { readDate, readTimestamp } from './numbering/dates.js';
import { parseRomanNumeral } from './numbering/numerals.js';
import { BASIC_TYPES, WORD_SHAPE, type FieldType, type FieldTypes } from './pattern/field-types.js';
import { concat, either, many, oneOf, satisfying, some, times, zeroOrOne } from './pattern/shape.js';

const DIGITS = some(oneOf(/\d/));
const SEPARATED = concat(oneOf(/[-_.T]/), DIGITS);

const TYPES: FieldType[] = [
  {
    name: 'date',
    shape: satisfying((text) => readDate(text) !== undefined, 10),
    looseShape: either(concat(times(oneOf(/\d/), 1, 4), SEPARATED, SEPARATED), WORD_SHAPE),
    describeProblem: (text) =>
      /^\d{4}([-_.]?)\d\d\1\d\d$/.test(text)
        ? 'is not a day of the calendar'
        : 'is not written like 2024-09-24 or 20240924',
    value: readDate,
    suggestFix: (text) => text.replace(/(?<=\D)\d(?!\d)/g, '0$&'),
    implied: true,
  },
  {
    name: 'timestamp',
    shape: satisfying((text) => readTimestamp(text) !== undefined, 19),
    looseShape: concat(WORD_SHAPE, many(SEPARATED)),
    describeProblem: () => 'is not a real date and time such as 20240924153000',
    value: readTimestamp,
  },
  {
    name: 'roman',
    shape: satisfying((text) => parseRomanNumeral(text) !== undefined, 15),
    looseShape: WORD_SHAPE,
    describeProblem: () => 'is not a roman numeral',
    value: parseRomanNumeral,
  },
  {
    name: 'edition',
    shape: satisfying((text) => /^\d/.test(text) && read(text).valid, 80),
    looseShape: concat(WORD_SHAPE, many(concat(oneOf(/\./), DIGITS)), zeroOrOne(SEPARATED)),
    describeProblem(text) {
      const reading = read(text);
      return `is not an edition${reading.valid ? ' that starts with its number' : ` (${reading.reason})`}`;
    },
    value(text) {
      const reading = read(text);
      return reading.valid && reading.edition;
    },
    suggestFix(text) {
      const reading = read(text);
      const meant = !reading.valid && getObviousEdition(reading);
      return meant ? stringify(meant, reading.notation) : text;
    },
    implied: true,
  },
];

export const FIELD_TYPES: FieldTypes = new Map([
  ...BASIC_TYPES,
  ...TYPES.map((type) => [type.name, type] as const),
]);
