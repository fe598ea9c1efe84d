// An abstract numbering records a part's position in its document, independently of how its number is written.

import { parseLetterNumeral, parseRomanNumeral, toLetters, toRoman } from './numerals.js';

/** A position such as "the second of three". Both numbers count from 1. */
interface OrdinalPosition {
  number: number;
  of: number;
}

/** A part's place within its parent. A new series begins wherever the numbering restarts. */
export interface NumberingComponent {
  series: OrdinalPosition;
  element: OrdinalPosition;
}

/** The components of a part's number, from the outermost part down to the part itself. */
export type Numbering = NumberingComponent[];

export const NUMBERING_STYLES = ['decimal', 'outline', 'roman'] as const;

/** The styles write a number as `1.2.3`, `1(b)(iii)` and `I.B.3` respectively. */
export type NumberingStyle = (typeof NUMBERING_STYLES)[number];

interface Numerals {
  write(value: number): string;
  read(text: string): number | undefined;
}

const toUpperCaseNumerals = (numerals: Numerals): Numerals => ({
  ...numerals,
  write: (value) => numerals.write(value).toUpperCase(),
});
const DIGITS: Numerals = { write: String, read: (text) => (/^\d+$/.test(text) ? Number(text) : undefined) };
const LETTERS: Numerals = { write: toLetters, read: parseLetterNumeral };
const ROMAN: Numerals = { write: toRoman, read: parseRomanNumeral };

/** The numerals of the top level, and those that the levels below it take in turn. */
const NUMERALS_BY_STYLE: Record<NumberingStyle, [top: Numerals, ...below: Numerals[]]> = {
  decimal: [DIGITS, DIGITS],
  outline: [DIGITS, LETTERS, ROMAN, toUpperCaseNumerals(LETTERS), toUpperCaseNumerals(ROMAN)],
  roman: [toUpperCaseNumerals(ROMAN), toUpperCaseNumerals(LETTERS), DIGITS, LETTERS, ROMAN],
};

export function isNumbering(value: unknown): value is Numbering {
  return Array.isArray(value) && value.length > 0 && Array.from(value).every(isComponent);
}

function isComponent(value: unknown): boolean {
  return hasOnly(value, 'series', 'element') && isPosition(value.series) && isPosition(value.element);
}

function isPosition(value: unknown): boolean {
  if (!hasOnly(value, 'number', 'of')) return false;
  const { number, of } = value;
  return isCount(number) && isCount(of) && number <= of;
}

function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) > 0;
}

function hasOnly<Key extends string>(value: unknown, ...keys: Key[]): value is Record<Key, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return Object.keys(value).length === keys.length && keys.every((key) => key in value);
}

/** Pairs each of some sibling parts, which are grouped into series, with its numbering component. */
export function assignNumberingComponents<Part>(
  series: readonly (readonly Part[])[],
): [Part, NumberingComponent][] {
  return series.flatMap((parts, index) =>
    parts.map((part, at): [Part, NumberingComponent] => [
      part,
      { series: { number: index + 1, of: series.length }, element: { number: at + 1, of: parts.length } },
    ]),
  );
}

/**
 * Formats a numbering. If a level has several series, the series is written before the element: as a letter at the top
 * level, `B-1`, and as a number below it, `1(2-a)`.
 */
export function renderNumbering(numbering: Numbering, style: NumberingStyle = 'decimal'): string {
  if (!isNumbering(numbering)) throw new TypeError('This is not an abstract numbering.');
  return numbering
    .map(({ series, element }, level) => {
      const prefix = series.of > 1 ? `${getSeriesNumerals(level).write(series.number)}-` : '';
      const text = prefix + getElementNumerals(style, level).write(element.number);
      return level === 0 ? text : style === 'outline' ? `(${text})` : `.${text}`;
    })
    .join('');
}

/**
 * Parses what `renderNumbering` writes, or returns undefined. A number does not show how many parts follow it, so each
 * `of` is the smallest possible.
 */
export function parseNumbering(
  text: string,
  style: NumberingStyle = detectStyle(text),
): Numbering | undefined {
  const numbering = text
    .replaceAll(')', '')
    .split(/[.(]/)
    .map((tier, level): NumberingComponent => {
      const [element = '', series] = tier.split('-').reverse();
      const number = getElementNumerals(style, level).read(element) ?? 0;
      const seriesNumber = series === undefined ? 1 : (getSeriesNumerals(level).read(series) ?? 0);
      return {
        series: { number: seriesNumber, of: series === undefined ? 1 : Math.max(2, seriesNumber) },
        element: { number, of: number },
      };
    });
  return isNumbering(numbering) && renderNumbering(numbering, style) === text ? numbering : undefined;
}

function detectStyle(text: string): NumberingStyle {
  return text.includes('(') ? 'outline' : /^(?:[A-Z]+-)?\d/.test(text) ? 'decimal' : 'roman';
}

function getSeriesNumerals(level: number): Numerals {
  return level === 0 ? toUpperCaseNumerals(LETTERS) : DIGITS;
}

function getElementNumerals(style: NumberingStyle, level: number): Numerals {
  if (!NUMBERING_STYLES.includes(style)) {
    throw new TypeError(`The style must be one of ${NUMBERING_STYLES.join(', ')}.`);
  }
  const [top, ...below] = NUMERALS_BY_STYLE[style];
  return below[(level - 1) % below.length] ?? top;
}
