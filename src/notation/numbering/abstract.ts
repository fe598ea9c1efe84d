// Where a part stands in its document, apart from how its number is written.

import { fromLetters, fromRoman, toLetters, toRoman } from './numerals.js';

/** "The second of three". Both count from 1. */
interface Position {
  number: number;
  of: number;
}

/** A part's place within its parent. A new series begins wherever the numbering restarts. */
export interface NumberingComponent {
  series: Position;
  element: Position;
}

/** From the outermost part down to the part itself. */
export type Numbering = NumberingComponent[];

export const NUMBERING_STYLES = ['decimal', 'outline', 'roman'] as const;

/** `1.2.3`, `1(b)(iii)` or `I.B.3`. */
export type NumberingStyle = (typeof NUMBERING_STYLES)[number];

interface Numerals {
  write(value: number): string;
  read(text: string): number | undefined;
}

const inCapitals = (numerals: Numerals): Numerals => ({
  ...numerals,
  write: (value) => numerals.write(value).toUpperCase(),
});
const DIGITS: Numerals = { write: String, read: (text) => (/^\d+$/.test(text) ? Number(text) : undefined) };
const LETTERS: Numerals = { write: toLetters, read: fromLetters };
const ROMAN: Numerals = { write: toRoman, read: fromRoman };

/** The numerals of the top level, and those that the levels below it take in turn. */
const LEVELS: Record<NumberingStyle, [top: Numerals, ...below: Numerals[]]> = {
  decimal: [DIGITS, DIGITS],
  outline: [DIGITS, LETTERS, ROMAN, inCapitals(LETTERS), inCapitals(ROMAN)],
  roman: [inCapitals(ROMAN), inCapitals(LETTERS), DIGITS, LETTERS, ROMAN],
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

/** The components of parts that stand side by side, given in their series. */
export function componentsOf<Part>(series: readonly (readonly Part[])[]): [Part, NumberingComponent][] {
  return series.flatMap((parts, index) =>
    parts.map((part, at): [Part, NumberingComponent] => [
      part,
      { series: { number: index + 1, of: series.length }, element: { number: at + 1, of: parts.length } },
    ]),
  );
}

/** One of several series is named before the element: by a letter at the top, `B-1`, and below by a number, `1(2-a)`. */
export function renderNumbering(numbering: Numbering, style: NumberingStyle = 'decimal'): string {
  if (!isNumbering(numbering)) throw new TypeError('This is not an abstract numbering.');
  return numbering
    .map(({ series, element }, level) => {
      const prefix = series.of > 1 ? `${seriesNumerals(level).write(series.number)}-` : '';
      const text = prefix + elementNumerals(style, level).write(element.number);
      return level === 0 ? text : style === 'outline' ? `(${text})` : `.${text}`;
    })
    .join('');
}

/**
 * Reads back what `renderNumbering` writes, or gives undefined. A number does not tell how many parts follow it,
 * so each `of` is the least that it can be.
 */
export function parseNumbering(text: string, style: NumberingStyle = styleOf(text)): Numbering | undefined {
  const numbering = text
    .replaceAll(')', '')
    .split(/[.(]/)
    .map((tier, level): NumberingComponent => {
      const [element = '', series] = tier.split('-').reverse();
      const number = elementNumerals(style, level).read(element) ?? 0;
      const within = series === undefined ? 1 : (seriesNumerals(level).read(series) ?? 0);
      return {
        series: { number: within, of: series === undefined ? 1 : Math.max(2, within) },
        element: { number, of: number },
      };
    });
  return isNumbering(numbering) && renderNumbering(numbering, style) === text ? numbering : undefined;
}

function styleOf(text: string): NumberingStyle {
  return text.includes('(') ? 'outline' : /^(?:[A-Z]+-)?\d/.test(text) ? 'decimal' : 'roman';
}

function seriesNumerals(level: number): Numerals {
  return level === 0 ? inCapitals(LETTERS) : DIGITS;
}

function elementNumerals(style: NumberingStyle, level: number): Numerals {
  if (!NUMBERING_STYLES.includes(style)) {
    throw new TypeError(`The style must be one of ${NUMBERING_STYLES.join(', ')}.`);
  }
  const [top, ...below] = LEVELS[style];
  return below[(level - 1) % below.length] ?? top;
}
