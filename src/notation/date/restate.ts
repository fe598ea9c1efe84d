import { findDates, type DatePart, type WrittenDate } from './find.js';
import { findMonth, findWeekdays } from './names.js';
import { inferDateOrder, type DateConventions } from './read.js';

const ENGLISH_ORDINALS: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };

/**
 * Writes a day or a month to take the place of the date in `like`, in that one's language and style. A day that
 * would be unclear in that style is written in ISO 8601. Returns undefined if the style needs a day, and there is none.
 */
export function restateDate(
  iso: string,
  like: string,
  conventions: DateConventions = {},
): string | undefined {
  const [date] = findDates(like, conventions.language);
  const [year = '', month = '', day] = iso.split('-');
  if (!date || (date.day && day === undefined)) return undefined;
  const order = date.mayBeSwapped ? (inferDateOrder([date]) ?? conventions.order) : 'day first';
  const wouldBeUnclear = date.mayBeSwapped && !conventions.keepsOrder && Number(day) <= 12 && day !== month;
  if (!order || wouldBeUnclear) return like.slice(0, date.start) + iso + like.slice(date.end);

  const [dayPart, monthPart = date.month] =
    order === 'day first' ? [date.day, date.month] : [date.month, date.day];
  const pad = (digits: string): string => (isPadded(date) ? digits : String(Number(digits)));
  const edits: [DatePart | undefined, string][] = [
    [date.year, year.slice(-date.year.text.length)],
    [
      monthPart,
      date.monthName ? matchCase(date.monthName.names[Number(month) - 1] ?? '', monthPart.text) : pad(month),
    ],
    [dayPart, pad(day ?? '')],
    [date.ordinal, formatOrdinal(Number(day), date)],
    restateWeekday(iso, like, date),
    dropFullStop(like, date, Number(month)),
  ];
  return edits
    .flatMap(([part, text]) => (part ? [{ ...part, text }] : []))
    .sort((a, b) => b.start - a.start)
    .reduce((whole, { start, end, text }) => whole.slice(0, start) + text + whole.slice(end), like);
}

/** Finds the weekday that stands before a date, as in "Monday, 2 March 2020". */
export function findWeekdayBefore(
  text: string,
  date: WrittenDate,
): (DatePart & { names: string[] }) | undefined {
  const from = Math.max(0, date.start - 30);
  const match = /[\p{L}-]{3,}(?=\.?,\s(?:den |the )?$|\s$)/u.exec(text.slice(from, date.start));
  const names = match && date.day && date.monthName && findWeekdays(match[0], date.monthName.language);
  if (!match || !names) return undefined;
  return { text: match[0], start: from + match.index, end: from + match.index + match[0].length, names };
}

/** A name such as "May" is its own abbreviation, and takes no full stop. */
function dropFullStop(
  like: string,
  { month: { end }, monthName }: WrittenDate,
  month: number,
): [DatePart | undefined, string] {
  const name =
    monthName?.isAbbreviated && like[end] === '.'
      ? findMonth(monthName.names[month - 1] ?? '', monthName.language)
      : undefined;
  return [name && !name.isAbbreviated ? { text: '.', start: end, end: end + 1 } : undefined, ''];
}

function restateWeekday(iso: string, like: string, date: WrittenDate): [DatePart | undefined, string] {
  const weekday = findWeekdayBefore(like, date);
  return [weekday, weekday ? matchCase(weekday.names[new Date(iso).getUTCDay()] ?? '', weekday.text) : ''];
}

/** Tells whether a date has leading zeros. One such as 2020-11-16 does not show it, but its form has them. */
function isPadded({ text, month, day, monthName }: WrittenDate): boolean {
  const numbers = [month.text, day?.text ?? ''];
  if (numbers.some((each) => each.startsWith('0'))) return true;
  return !monthName && numbers.every(({ length }) => length !== 1) && !/\p{L}/u.test(text);
}

function matchCase(word: string, like: string): string {
  if (like === like.toUpperCase()) return word.toUpperCase();
  return like === like.toLowerCase() ? word.toLowerCase() : word.charAt(0).toUpperCase() + word.slice(1);
}

/** Returns the letters after a day. Outside English, only the first of a month has any. */
function formatOrdinal(day: number, { ordinal }: WrittenDate): string {
  if (!ordinal || !/^(?:st|nd|rd|th)$/i.test(ordinal.text)) return day === 1 ? (ordinal?.text ?? '') : '';
  return matchCase(
    ENGLISH_ORDINALS[new Intl.PluralRules('en', { type: 'ordinal' }).select(day)] ?? 'th',
    ordinal.text,
  );
}
