import { readDate } from '../numbering/dates.js';
import { findDates, type WrittenDate } from './find.js';

export type DateOrder = 'day first' | 'month first';

/** What is known about how a text writes its dates. */
export interface DateConventions {
  /** The language, without a region. If it is absent, the months of all languages are understood. */
  language?: string;
  order?: DateOrder;
  /** This is true if the order shows elsewhere than in the dates that a new edition replaces. */
  keepsOrder?: boolean;
}

/** A day (`2024-03-01`) or a month (`2024-03`), or the reason why a text names neither. */
export type DateReading =
  | { iso: string; problem?: undefined }
  | { iso?: undefined; problem: 'impossible' }
  | { iso?: undefined; problem: 'unclear'; choices: [dayFirst: string, monthFirst: string] };

/** Finds the date that makes up a whole text. */
export function matchDate(text: string, language?: string): WrittenDate | undefined {
  return findDates(text, language).find((date) => date.text === text);
}

/** Reads a date. If both 3 April and 4 March are possible, only a known `order` decides between them. */
export function readWrittenDate(date: WrittenDate, order?: DateOrder): DateReading {
  const [dayFirst, monthFirst] = listReadings(date);
  if (dayFirst && monthFirst && dayFirst !== monthFirst) {
    if (!order) return { problem: 'unclear', choices: [dayFirst, monthFirst] };
    return { iso: order === 'day first' ? dayFirst : monthFirst };
  }
  const iso = dayFirst ?? monthFirst;
  return iso ? { iso } : { problem: 'impossible' };
}

/** Returns the order that dates such as 25/03/2024 prove, unless some prove the other. */
export function inferDateOrder(dates: readonly WrittenDate[]): DateOrder | undefined {
  const orders = new Set(
    dates.flatMap((date): DateOrder[] => {
      const [dayFirst, monthFirst] = date.mayBeSwapped ? listReadings(date) : [];
      return !dayFirst === !monthFirst ? [] : [dayFirst ? 'day first' : 'month first'];
    }),
  );
  return orders.size === 1 ? [...orders][0] : undefined;
}

/** Tells whether two dates agree, as a month does with each of its days. */
export function datesAgree(a: string, b: string): boolean {
  return a.startsWith(b) || b.startsWith(a);
}

export function listPossibleDays(reading: DateReading): string[] {
  return reading.problem === 'unclear' ? reading.choices : reading.iso ? [reading.iso] : [];
}

/** Tells whether a date is before another, however either is read. */
export function isSurelyBefore(a: DateReading, b: DateReading): boolean {
  const pairs = listPossibleDays(a).flatMap((x) =>
    listPossibleDays(b).map((y) => x < y && !datesAgree(x, y)),
  );
  return pairs.length > 0 && !pairs.includes(false);
}

/** Returns the day that a moment falls on in this computer's time zone. */
export function toLocalDay(moment: Date): string {
  return new Date(moment.getTime() - moment.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

function listReadings({ year, month, day, monthName, mayBeSwapped }: WrittenDate): (string | undefined)[] {
  const fullYear = year.text.length === 4 ? year.text : `${year.text < '70' ? '20' : '19'}${year.text}`;
  const toIso = (...numbers: (string | number)[]): string | undefined => {
    const iso = [fullYear, ...numbers.map((each) => String(each).padStart(2, '0'))].join('-');
    return readDate(day ? iso : `${iso}-01`) && iso;
  };
  if (!day) return [toIso(monthName?.month ?? month.text)];
  return [
    toIso(monthName?.month ?? month.text, day.text),
    mayBeSwapped ? toIso(day.text, month.text) : undefined,
  ];
}
