// This module finds dates in text, with the place of each part. A parser such as chrono-node gives only the value, so it
// could neither rewrite a date in its own style nor point out that February has no 30th, and it guesses at 03/04/2024.

import { findAllMatches } from '../../shared/strings/matches.js';
import { findMonth, type MonthName } from './names.js';

export interface DatePart {
  text: string;
  start: number;
  end: number;
}

/** A date as it is written. All offsets refer to the text that was searched. */
export interface WrittenDate extends DatePart {
  year: DatePart;
  month: DatePart;
  day?: DatePart;
  /** The letters after the day, as in "1st" or "1er". */
  ordinal?: DatePart;
  monthName?: MonthName;
  /** This is true for a form such as 03/04/2024, in which `day` and `month` may be the other way round. */
  mayBeSwapped: boolean;
}

const YEAR = String.raw`(?<year>(?:19|20)\d\d)`;
const DAY = String.raw`(?<day>\d\d?)(?<ordinal>st|nd|rd|th|er|º|\u00b0)?`;
const NUMBER = String.raw`(?<month>\d\d?)`;
/** This range has the letters of every script that names its months. Unicode's classes take far longer to compile. */
const NAME = String.raw`(?<month>[a-z\u00c0-\u060b\u0620-\u1fff]{3,15})`;
const GAP = String.raw`[\s\-_/]{1,3}`;
const SWAPPABLE = String.raw`(?<day>\d\d?)(?<mark>[-/.]) ?${NUMBER}\k<mark> ?(?<year>(?:19|20)\d\d|(?<=\/)\d\d)`;

/** The forms of a date. Of two that overlap, the earlier in this list wins. */
const FORMS = [
  String.raw`${YEAR}(?<mark>[-/._\u2010\u2011\u2013]) ?${NUMBER}\k<mark> ?(?<day>\d\d?)`,
  String.raw`${YEAR} ?[年년] ?${NUMBER} ?[月월](?: ?(?<day>\d\d?) ?[日일])?`,
  String.raw`(?<day>\d\d?) tháng ${NUMBER},? (?:năm )?${YEAR}`,
  String.raw`${DAY}[.,]?(?:${GAP})?(?:(?:day of|of|de)\s|d['\u2019]|\u05d1)?${NAME}\.?,?(?:${GAP})?(?:(?:del?|of)\s)?${YEAR}`,
  String.raw`${NAME}[.,]?${GAP}${DAY}(?:\s?,\s?|${GAP})${YEAR}`,
  String.raw`${YEAR}(?:\.| m\.)?${GAP}${NAME}\.?${GAP}(?<day>\d\d?)`,
  String.raw`(?<day>\d\d?)-${NAME}-(?<year>\d\d)`,
  SWAPPABLE,
  String.raw`${NAME}\.?,?${GAP}(?:(?:del?|of)\s)?${YEAR}`,
  String.raw`${YEAR}-(?<month>[01]\d)(?!-)`,
  String.raw`(?<month>0[1-9]|1[0-2])/${YEAR}`,
  String.raw`${YEAR}(?<month>0[1-9]|1[0-2])(?<day>[0-3]\d)`,
].map((source) => ({
  expression: new RegExp(
    String.raw`(?<![\da-uw-z\u00c0-\u024f]|[a-z]v|\d[./-])${source}(?!\d|[./]\d)`,
    'dgi',
  ),
  mayBeSwapped: source === SWAPPABLE,
}));

/** This prefilter matches every text with a date in it. */
export const MAY_HOLD_DATE = /(?:19|20)\d\d|\d-[^\s\d-]{3,9}-\d\d|\d\/\d\d?\/\d\d/;

/** Finds the dates in a short text, in order, whether or not the calendar has them. */
export function findDates(text: string, language?: string): WrittenDate[] {
  if (!MAY_HOLD_DATE.test(text)) return [];
  const found: WrittenDate[] = [];
  for (const { expression, mayBeSwapped } of FORMS) {
    for (const match of findAllMatches(text, expression)) {
      const date = toWrittenDate(match, mayBeSwapped, language);
      if (date && found.every(({ start, end }) => end <= date.start || date.end <= start)) found.push(date);
    }
  }
  return found.sort((a, b) => a.start - b.start);
}

function toWrittenDate(
  match: RegExpExecArray,
  mayBeSwapped: boolean,
  language: string | undefined,
): WrittenDate | undefined {
  const [year, month, day, ordinal] = ['year', 'month', 'day', 'ordinal'].map((name) => {
    const [start, end] = match.indices?.groups?.[name] ?? [];
    return start === undefined || end === undefined
      ? undefined
      : { text: match.input.slice(start, end), start, end };
  });
  if (!year || !month) return undefined;
  const isNamed = !/^\d/.test(month.text);
  const monthName = isNamed ? findMonth(month.text, language) : undefined;
  // Abbreviations such as "set" and "out" are ordinary words, unless a day stands beside them.
  if (isNamed && (!monthName || (!day && monthName.isAbbreviated && monthName.language !== 'en'))) {
    return undefined;
  }
  const [text, start] = [match[0], match.index];
  return { text, start, end: start + text.length, year, month, day, ordinal, monthName, mayBeSwapped };
}
