// This module reads the numbers, dates and addresses of a paragraph so that they are the same in every local format.

import { findDates } from '../../../notation/date/find.js';
import { datesAgree, readWrittenDate } from '../../../notation/date/read.js';
import { findLastAtMost } from '../../../shared/collections.js';
import { findAllMatches } from '../../../shared/strings/matches.js';
import type { Word } from '../../../text/prose/model.js';
import { createSpanLookup, type Span } from '../../../text/readers/passage.js';

export interface Figure {
  kind: 'number' | 'date' | 'address';
  /** All that the figure may stand for: `1250` for "1,250.00", and both days for 03/04/2024. */
  values: string[];
  /** The groups of digits that it is written with. */
  groups: string[];
  words: Word[];
}

const NUMBER = /\d+(?:[.,'’٫٬]\d+| \d{3}(?!\d))*/g;
/** Links often lead to a page in the reader's language, but a site or mailbox that is named is the same for all. */
const ADDRESS = /(?<![\w.-])((?:[\w.+-]+@)?(?:[a-z\d-]+\.)+)(?:com|org|net|io|eu|app|dev)\b/g;
/** Languages count in different units, so "1.5 million" is "150万". */
const SCALE =
  /^ ?(?:[万萬億亿千百만억천]|(?:thousand|lakh|crore|mil|mio|mln|mrd|[bt]ri?ll|bill|bn|тыс|млн|мил)\p{L}{0,6}\b|[km]\b)/iu;
const MAX_ZEROS = 12;
/** A time of day may be given on another clock, and a measure in other units. */
const CONVERTIBLE = /^(?::\d\d| ?(?:[ap]\.?m\b|h\b|uhr\b|°|(?:miles?|km|feet|ft|inch(?:es)?|lbs?|kg|cm)\b))/i;

export function listFigures(words: readonly Word[], language: string | undefined): Figure[] {
  if (!words.some(({ text }) => /\p{Nd}|@|^(?:com|org|net|io|eu|app|dev)$/u.test(text))) return [];
  let text = '';
  const spans = words.map((word) => {
    const start = text.length + Number(word.spaced);
    // The number of a section differs with the numbering, and that in an address or a code is none that readers take in.
    const isSkipped =
      word.role === 'label' ||
      (word.role === 'address' && !word.text.includes('@')) ||
      /\d[a-z]+\d/i.test(word.text) ||
      word.masked !== undefined;
    text += (word.spaced ? ' ' : '') + (isSkipped ? '#' : toAsciiDigits(word.text));
    return { word, start, end: text.length };
  });
  const findWord = (offset: number): number => findLastAtMost(spans, offset, ({ start }) => start);
  const toFigure = (kind: Figure['kind'], span: Span, values: string[]): Figure => ({
    kind,
    values,
    groups: (text.slice(span.start, span.end).match(/\d+/g) ?? []).map(stripLeadingZeros),
    words: spans.slice(Math.max(0, findWord(span.start)), findWord(span.end - 1) + 1).map(({ word }) => word),
  });

  const addresses = findAllMatches(text, ADDRESS).map(({ 0: whole, 1: name = '', index: start }) => ({
    name,
    start,
    end: start + whole.length,
  }));
  const dates = findDates(text, language);
  const [findDate, findAddress] = [createSpanLookup(dates), createSpanLookup(addresses)];
  const numbers = findAllMatches(text, NUMBER).flatMap(({ 0: digits, index: start }) => {
    const span = { start, end: start + digits.length };
    const after = text.slice(span.end, span.end + 20);
    if (
      (findDate(start) ?? findAddress(start)) !== undefined ||
      CONVERTIBLE.test(after) ||
      /\d:$/.test(text.slice(start - 2, start))
    ) {
      return [];
    }
    return toFigure('number', span, listValues(digits, SCALE.test(after)));
  });
  return [
    ...dates.map((date) => {
      const reading = readWrittenDate(date);
      return toFigure(
        'date',
        date,
        reading.problem === 'unclear' ? reading.choices : [reading.iso ?? date.text],
      );
    }),
    ...numbers,
    // An example's address is translated like any other word.
    ...addresses
      .filter(({ name }) => !name.includes('example'))
      .map((address) => toFigure('address', address, [address.name])),
  ];
}

/** Creates a test of whether a figure stands among some others, in any format. */
export function createFigureLookup(others: readonly Figure[]): (figure: Figure) => boolean {
  const collect = (kind: Figure['kind'], part: 'values' | 'groups'): Set<string> =>
    new Set(others.flatMap((other) => (other.kind === kind ? other[part] : [])));
  const [numbers, dates, addresses] = [
    collect('number', 'values'),
    [...collect('date', 'values')],
    [...collect('address', 'values')],
  ];
  // A date in a form that is not known is read as numbers, or as a month with a number beside it.
  const [inNumbers, inDates] = [collect('number', 'groups'), collect('date', 'groups')];
  // A missing space may join a word to a mailbox.
  const isSameAddress = (a: string, b: string): boolean =>
    a.includes('@') ? a.endsWith(b) || b.endsWith(a) : a === b;
  return ({ kind, values, groups }) => {
    if (kind === 'address') return values.some((own) => addresses.some((other) => isSameAddress(own, other)));
    return kind === 'date'
      ? values.some((own) => dates.some((other) => datesAgree(own, other))) ||
          groups.every((group) => inNumbers.has(group))
      : values.some((own) => numbers.has(own)) || groups.every((group) => inDates.has(group));
  };
}

function listValues(digits: string, isScaled: boolean): string[] {
  const whole = stripLeadingZeros(
    digits.replace(/(?<=^[^.]*)\.00?$|(?<=^[^,]*),00?$/, '').replace(/\D/g, ''),
  );
  // Only beside such a word do zeros not count, since 1000 is not 10000.
  const scaled = Array.from(
    { length: isScaled ? MAX_ZEROS : 0 },
    (_, zeros) => whole.replace(/0+$/, '') + '0'.repeat(zeros),
  );
  return [whole, ...scaled, ...(digits.includes(' ') ? digits.split(' ').map(stripLeadingZeros) : [])];
}

function stripLeadingZeros(digits: string): string {
  return digits.replace(/^0+(?=\d)/, '');
}

/** Unicode gives the digits of every script ten consecutive codes, of which the first ends in 0 or 6. */
function toAsciiDigits(text: string): string {
  return text.replace(/(?!\d)\p{Nd}/gu, (digit) => {
    const code = digit.codePointAt(0) ?? 0;
    const startsAtZero = /\p{Nd}/u.test(String.fromCodePoint(code - (code % 16)));
    return String((code % 16) - (startsAtZero ? 0 : 6));
  });
}
