import { parseLetterNumeral, parseRomanNumeral, toLetters, toRoman } from './numerals.js';
import type { Tiers } from './tiers.js';

/** The way a sequence counts. A number may be tiered, and a timestamp is a date with a time, or seconds since 1970. */
export type Counting = 'number' | 'letter' | 'roman' | 'date' | 'timestamp';

const DAY = String.raw`(?:19|20)\d\d(?<separator>[-_.]?)[01]\d\k<separator>[0-3]\d`;
const TIME_OF_DAY = String.raw`[-_T]?[0-2]\d(?<colon>[-_.]?)\d\d\k<colon>\d\d(?:\d{3})?|T?[0-2]\d[0-5]\d`;

/** This matches text that looks like a date or a timestamp, even if the calendar has no such day. */
export const DATE_OR_TIMESTAMP = String.raw`(?:${DAY}(?:${TIME_OF_DAY})?|1\d{9}(?:\d{3})?)(?!\d)`;

const WHOLE_DATE_OR_TIMESTAMP = new RegExp(`^${DATE_OR_TIMESTAMP}$`);

/** Infers from their form whether digits are a number, a date or a timestamp. */
export function detectCounting(digits: string): Counting {
  if (!WHOLE_DATE_OR_TIMESTAMP.test(digits)) return 'number';
  return digits.replace(/\D/g, '').length === 8 ? 'date' : 'timestamp';
}

/** Tells whether each member is expected to follow the one before, with none left out. */
export function isConsecutive(counting: Counting): boolean {
  return counting !== 'date' && counting !== 'timestamp';
}

export function parseSequenceValue(text: string, counting: Counting): Tiers | undefined {
  if (counting === 'letter' || counting === 'roman') {
    // A longer run of letters is a word.
    const value =
      counting === 'roman' ? parseRomanNumeral(text) : text.length <= 2 && parseLetterNumeral(text);
    return value ? [value] : undefined;
  }
  const digits = text.replace(/\D/g, '');
  const parts =
    counting === 'number' ? text.split(/[._]/) : [digits.slice(0, 8), digits.slice(8).padEnd(9, '0')];
  return parts.every((part) => /^\d+$/.test(part) && Number.isSafeInteger(Number(part)))
    ? parts.map(Number)
    : undefined;
}

/** Formats a value in the style of `model`, with the same case, separator and leading zeros. */
export function formatValueLike(value: Tiers, counting: Counting, model: string): string {
  if (counting === 'letter' || counting === 'roman') {
    const text = (counting === 'roman' ? toRoman : toLetters)(value[0] ?? 0);
    return model === model.toLowerCase() ? text : text.toUpperCase();
  }
  const parts = model.split(/[._]/);
  const getWidth = (part = ''): number => (part.startsWith('0') ? part.length : 1);
  return value
    .map((tier, index) => String(tier).padStart(getWidth(parts[index]), '0'))
    .join(model.includes('_') ? '_' : '.');
}

/** Returns the width to which most of these plain numbers are padded with zeros, or 1 if they are not padded. */
export function findCommonWidth(texts: readonly string[]): number {
  const plain = texts.filter((text) => /^\d+$/.test(text));
  const widths = new Set(plain.filter((text) => /^0./.test(text)).map(({ length }) => length));
  const countFitting = (width: number): number =>
    plain.filter((text) => padWithZeros(text, width) === text).length;
  // If two widths fit equally many numbers, the first is kept.
  return [...widths, 1].reduce((best, width) => (countFitting(width) > countFitting(best) ? width : best));
}

export function padWithZeros(digits: string, width: number): string {
  return digits.replace(/^0+(?=\d)/, '').padStart(width, '0');
}
