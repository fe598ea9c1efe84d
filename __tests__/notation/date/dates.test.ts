import fc from 'fast-check';
import { findDates } from '../../../src/notation/date/find.js';
import { inferDateOrder, readWrittenDate } from '../../../src/notation/date/read.js';
import { restateDate } from '../../../src/notation/date/restate.js';

const read = (text: string, language?: string, order?) =>
  findDates(text, language).map((date) => {
    const { iso, problem } = readWrittenDate(date, order);
    return iso ?? problem;
  });

/** Each is 2 March 2020, with how the same text writes 21 November 2021. */
const FORMS = [
  ['March 2, 2020', 'November 21, 2021'],
  ['Mar 02, 2020', 'Nov 21, 2021'],
  ['March 2nd, 2020', 'November 21st, 2021'],
  ['the 2nd day of March, 2020', 'the 21st day of November, 2021'],
  ['Monday, 2 March 2020', 'Sunday, 21 November 2021'],
  ['2-MARCH-2020', '21-NOVEMBER-2021'],
  ['2-Mar-20', '21-Nov-21'],
  ['2020-03-02', '2021-11-21'],
  ['2020/3/2', '2021/11/21'],
  ['20200302', '20211121'],
  ['2. März 2020', '21. November 2021'],
  ['2 de marzo de 2020', '21 de noviembre de 2021'],
  ['2 марта 2020', '21 ноября 2021'],
  ['2020. március 2', '2021. november 21'],
  ['2020 年 3 月 2 日', '2021 年 11 月 21 日'],
  ['2020년 3월 2일', '2021년 11월 21일'],
];

test.each(FORMS)('%s is read, and rewritten in its own style', (text, restated) => {
  expect(read(text)).toEqual(['2020-03-02']);
  expect(restateDate('2021-11-21', text)).toBe(restated);
});

test('any day that is written in a style is read back', () => {
  const days = fc.date({ min: new Date('1990-01-01'), max: new Date('2060-01-01'), noInvalidDate: true });
  const property = fc.property(days, fc.constantFrom(...FORMS), (day, [like]) => {
    const iso = day.toISOString().slice(0, 10);
    expect(read(restateDate(iso, like))).toEqual([iso]);
  });
  fc.assert(property, { seed: 20 });
});

test.each([
  ['March 2020', ['2020-03']],
  ['February 30, 2021', ['impossible']],
  ['29 February 2100 and 29 February 2024', ['2024-02-29']],
  ['25/03/2024 or 03/25/2024', ['2024-03-25', '2024-03-25']],
  ['03/04/2024', ['unclear']],
  ['04/04/2024', ['2024-04-04']],
  ['Motion 04.2025.1, OID 2.23.140.1.2020, set 2020, in 2020', []],
])('%s holds %j', (text, dates) => {
  expect(read(text)).toEqual(dates);
});

test("a month's name is read in the text's language", () => {
  expect([read('2 listopada 2020', 'pl'), read('2 listopada 2020', 'hr')]).toEqual([
    ['2020-11-02'],
    ['2020-10-02'],
  ]);
});

test('the order of day and month is taken from other dates, and never guessed', () => {
  const infer = (text: string) => inferDateOrder(findDates(text));
  expect([
    infer('25/03/2024'),
    infer('03/25/2024'),
    infer('25/03/2024 03/25/2024'),
    infer('03/04/2024'),
  ]).toEqual(['day first', 'month first', undefined, undefined]);
  expect(read('03/04/2024', 'en', 'month first')).toEqual(['2024-03-04']);
  expect(restateDate('2025-01-02', '03/04/2024')).toBe('2025-01-02');
  expect(restateDate('2025-01-22', '03/25/2024')).toBe('01/22/2025');
  // Once the old date is gone, nothing would show the order.
  expect(restateDate('2025-01-02', '03/25/2024')).toBe('2025-01-02');
  expect(restateDate('2025-01-02', '03/25/2024', { keepsOrder: true })).toBe('01/02/2025');
});

test('a month keeps only the month of a day, and a day cannot be made from a month', () => {
  expect([restateDate('2021-11-21', 'March 2020'), restateDate('2021-11', 'March 2, 2020')]).toEqual([
    'November 2021',
    undefined,
  ]);
});

test('only an abbreviation keeps its full stop', () => {
  expect(['2025-05-03', '2025-10-03'].map((iso) => restateDate(iso, 'Sept. 1, 2024'))).toEqual([
    'May 3, 2025',
    'Oct. 3, 2025',
  ]);
});
