// The names of months and weekdays come from Intl, which has the Unicode CLDR's data for every language and case.

import { distance } from 'fastest-levenshtein';
import { groupBy, lazy } from '../../shared/collections.js';

/** A word for a month, with all twelve months as its language writes them in the same place. */
export interface MonthName {
  language: string;
  /** The month's number, from 1. */
  month: number;
  names: readonly string[];
  isAbbreviated: boolean;
}

/** If a word names different months in two languages, and the text's language is unknown, the earlier one wins. */
const OTHER_LANGUAGES =
  'de de-AT fr es it pt nl sv da nb fi is pl cs sk sl hr sr bg ru uk el hu ro tr id ms fil ca eu gl et lv lt he ar hi bn th'.split(
    ' ',
  );

/** Most dates are in English, and a run that has only those need not load Intl's data. */
const ENGLISH = 'January February March April May June July August September October November December'.split(
  ' ',
);
const ENGLISH_SHORT = ENGLISH.map((name) => name.slice(0, 3));
const ENGLISH_MONTHS = indexMonths([
  { language: 'en', names: ENGLISH, isAbbreviated: false },
  { language: 'en', names: ENGLISH_SHORT, isAbbreviated: true },
  { language: 'en', names: ENGLISH_SHORT.with(8, 'Sept'), isAbbreviated: true },
]);

// eslint-disable-next-line no-restricted-syntax -- The table is a constant, but too slow to build for a run that needs none.
const getOtherMonths = lazy(() => indexMonths(listCalendars(OTHER_LANGUAGES)));

/** Looks a word up as a month of a language, or of any language if that is unknown. English is always understood. */
export function findMonth(word: string, language?: string): MonthName | undefined {
  const key = word.toLowerCase();
  const english = ENGLISH_MONTHS.get(key)?.[0];
  if (language === 'en') return english ?? findMisspeltMonth(key);
  const others = getOtherMonths().get(key) ?? [];
  return others.find((each) => each.language === language) ?? english ?? others[0];
}

/** Only the long names are often misspelt, as in "Febuary", and no other word is that close to one. */
function findMisspeltMonth(word: string): MonthName | undefined {
  const meant = ENGLISH.map((name) => name.toLowerCase()).find(
    (name) =>
      name.length >= 7 && word.startsWith(name.slice(0, 3)) && distance(word, name) <= name.length / 4,
  );
  return ENGLISH_MONTHS.get(meant ?? '')?.[0];
}

/** Lists the names of the weekdays from Sunday, in the form that a word has, or undefined if it is no weekday. */
export function findWeekdays(word: string, language: string): string[] | undefined {
  return (['long', 'short'] as const)
    .map((weekday) => {
      const format = new Intl.DateTimeFormat(language, { weekday, timeZone: 'UTC' });
      // The first of January 2023 was a Sunday.
      return Array.from({ length: 7 }, (_, day) =>
        format.format(Date.UTC(2023, 0, day + 1)).replace('.', ''),
      );
    })
    .find((names) => names.some((name) => name.toLowerCase() === word.toLowerCase()));
}

function indexMonths(calendars: readonly Omit<MonthName, 'month'>[]): Map<string, MonthName[]> {
  const all = calendars.flatMap((calendar) =>
    calendar.names.map((_, index) => ({ ...calendar, month: index + 1 })),
  );
  return groupBy(all, ({ names, month }) => names[month - 1]?.toLowerCase() ?? '');
}

function listCalendars(locales: readonly string[]): Omit<MonthName, 'month'>[] {
  // Many languages inflect the name of a month when a day stands beside it.
  const styles: Intl.DateTimeFormatOptions[] = [
    { month: 'long', day: 'numeric' },
    { month: 'long' },
    { month: 'short', day: 'numeric' },
  ];
  return styles.flatMap((style) =>
    locales.map((locale) => ({
      language: locale.replace(/-.*/, ''),
      names: listMonths(locale, style),
      isAbbreviated: style.month === 'short',
    })),
  );
}

function listMonths(locale: string, style: Intl.DateTimeFormatOptions): string[] {
  const format = new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory', timeZone: 'UTC' });
  return Array.from({ length: 12 }, (_, month) => {
    const name = format.formatToParts(Date.UTC(2023, month, 15)).find(({ type }) => type === 'month');
    // Catalan puts a preposition before the name, and some languages abbreviate with a full stop.
    return /[\p{L}\p{M}]+(?=\.?$)/u.exec(name?.value ?? '')?.[0] ?? '';
  });
}
