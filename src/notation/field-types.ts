// The types of field that patterns know beside the basic ones, which naming/ must be told of.

import { read } from './edition/read.js';
import { obviousEdition } from './edition/reading.js';
import { stringify } from './edition/write.js';
import { BASIC_TYPES, ONE_WORD, type FieldType, type FieldTypes } from './pattern/field-types.js';
import { either, judged, many, oneOf, optional, row, some, times } from './pattern/shape.js';
import { readDate, readTimestamp } from './numbering/dates.js';
import { fromRoman } from './numbering/numerals.js';

const DIGITS = some(oneOf(/\d/));
const SEPARATED = row(oneOf(/[-_.T]/), DIGITS);

const TYPES: FieldType[] = [
  {
    name: 'date',
    shape: judged((text) => readDate(text) !== undefined, 10),
    near: either(row(times(oneOf(/\d/), 1, 4), SEPARATED, SEPARATED), ONE_WORD),
    fault: (text) =>
      /^\d{4}([-_.]?)\d\d\1\d\d$/.test(text)
        ? 'is not a day of the calendar'
        : 'is not written like 2024-09-24 or 20240924',
    value: readDate,
    mend: (text) => text.replace(/(?<=\D)\d(?!\d)/g, '0$&'),
    implied: true,
  },
  {
    name: 'timestamp',
    shape: judged((text) => readTimestamp(text) !== undefined, 19),
    near: row(ONE_WORD, many(SEPARATED)),
    fault: () => 'is not a real date and time such as 20240924153000',
    value: readTimestamp,
  },
  {
    name: 'roman',
    shape: judged((text) => fromRoman(text) !== undefined, 15),
    near: ONE_WORD,
    fault: () => 'is not a roman numeral',
    value: fromRoman,
  },
  {
    name: 'edition',
    shape: judged((text) => /^\d/.test(text) && read(text).valid, 80),
    near: row(ONE_WORD, many(row(oneOf(/\./), DIGITS)), optional(SEPARATED)),
    fault(text) {
      const reading = read(text);
      return `is not an edition${reading.valid ? ' that starts with its number' : ` (${reading.reason})`}`;
    },
    value(text) {
      const reading = read(text);
      return reading.valid && reading.edition;
    },
    mend(text) {
      const reading = read(text);
      const meant = !reading.valid && obviousEdition(reading);
      return meant ? stringify(meant, reading.notation) : text;
    },
    implied: true,
  },
];

export const FIELD_TYPES: FieldTypes = new Map([
  ...BASIC_TYPES,
  ...TYPES.map((type) => [type.name, type] as const),
]);
