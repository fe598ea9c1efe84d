// This module gives numbers and dates one form each, so that "thirty (30)" equals "30" but "1.10" does not equal "1.1".

import { findDates } from '../../../notation/date/find.js';
import { readWrittenDate } from '../../../notation/date/read.js';
import { convertOrdinalToDigits, isNumberWord, ORDINAL_WORDS } from '../../../notation/edition/ordinals.js';
import type { RepairedWord } from './model.js';

/** A value, with the index of the word after it. A unit that is joined to the number, as in "5pm", is a key of its own. */
export interface ReadValue {
  keys: string[];
  end: number;
}

const SCALE = /^(?:hundred|thousand|[mb]illion)$/;
const FIGURE = /^(\d+(?:[.,]\d+)*)(:\d\d)?(\p{L}*)$/u;
const MAX_NUMBER_WORDS = 12;

/** Finds the dates among words, by the index of their first word. One that may be read in two ways is left as typed. */
export function findDateValues(words: readonly RepairedWord[], english: boolean): Map<number, ReadValue> {
  const [starts, ends] = [new Map<number, number>(), new Map<number, number>()];
  let text = '';
  for (const [at, word] of words.entries()) {
    if (word.spaced) text += ' ';
    starts.set(text.length, at);
    text += word.role === 'target' ? '|' : word.text;
    ends.set(text.length, at + 1);
  }
  const values = new Map<number, ReadValue>();
  for (const date of findDates(text, english ? 'en' : undefined)) {
    const [start, end, { iso }] = [
      starts.get(date.start),
      ends.get(date.end),
      readWrittenDate(date, !english && date.text.includes('.') ? 'day first' : undefined),
    ];
    // Eight digits in a row, or "2023-12", may as well be the number of an account or a law.
    const isPlainlyDate = !/^\d+(?:-\d\d)?$/.test(date.text);
    if (start !== undefined && end !== undefined && iso && isPlainlyDate) {
      values.set(start, { keys: [iso], end });
    }
  }
  return values;
}

/** Reads the number that begins at an index of lower-case keys, with its repetition in brackets: "thirty (30)". */
export function readNumber(keys: readonly string[], at: number, english: boolean): ReadValue | undefined {
  const read = (start: number): ReadValue | undefined =>
    readFigure(keys, start, english) ?? (english ? readSpelled(keys, start) : undefined);
  const value = read(at);
  const again = value && keys[value.end] === '(' ? read(value.end + 1) : undefined;
  const isRepeated = again && keys[again.end] === ')' && again.keys.join() === value?.keys.join();
  return isRepeated && /^\d/.test(keys[at] ?? '') !== /^\d/.test(keys[value.end + 1] ?? '')
    ? { keys: again.keys, end: again.end + 1 }
    : value;
}

function readFigure(keys: readonly string[], at: number, english: boolean): ReadValue | undefined {
  const [, typed, minutes = '', suffix = ''] = FIGURE.exec(keys[at] ?? '') ?? [];
  if (typed === undefined) return undefined;
  let [digits, end] = [typed, at + 1];
  // Thousands may be set apart by a space.
  while (/^\d{1,3}(?: \d{3})*$/.test(digits) && /^\d{3}(?:[.,]\d\d?)?$/.test(keys[end] ?? '')) {
    digits += ` ${keys[end++] ?? ''}`;
  }
  const [, whole, fraction = ''] =
    (english
      ? /^([1-9]\d{0,2}(?:[, ]\d{3})+|\d+)(?:\.(\d+))?$/
      : /^([1-9]\d{0,2}(?:[. ]\d{3})+|\d+)(?:[.,](\d\d?))?$/
    ).exec(digits) ?? [];
  // A version or a section may end in a zero that counts, but an amount does not.
  const isAmount =
    [keys[at - 1], keys[end]].some((key) => /^[\p{Sc}%]$/u.test(key ?? '')) || fraction === '00';
  const decimals = isAmount ? fraction.replace(/0+$/, '') : fraction;
  let number = whole === undefined ? digits : whole.replace(/\D/g, '') + (decimals && `.${decimals}`);
  if (english && SCALE.test(keys[end] ?? '') && /^\d{1,6}(?:\.\d\d?)?$/.test(number)) {
    number = String(Math.round(Number(number) * Number(convertOrdinalToDigits(keys[end++] ?? ''))));
  }
  if (minutes !== ':00' || !/^[ap]m?$/.test(suffix || (keys[end] ?? ''))) number += minutes;
  return /^(?:st|nd|rd|th)$/.test(suffix)
    ? { keys: [`${number}th`], end }
    : { keys: suffix ? [number, suffix] : [number], end };
}

function readSpelled(keys: readonly string[], at: number): ReadValue | undefined {
  if (!isNumberWord(keys[at] ?? '')) return undefined;
  const toValue = (key = ''): number => Number(convertOrdinalToDigits(key));
  let end = at + 1;
  while (end < at + MAX_NUMBER_WORDS && !ORDINAL_WORDS.includes(keys[end - 1] ?? '')) {
    const [last = '', link] = keys.slice(end - 1, end + 1);
    const next = link === '-' || (link === 'and' && SCALE.test(last)) ? end + 1 : end;
    const word = keys[next] ?? '';
    // "Twenty-five" is one number, but "two five-year terms" and "one third" hold two.
    const continues =
      SCALE.test(word) || SCALE.test(last) || (toValue(last) >= 20 && toValue(word) < 10 && word !== 'zero');
    if (!isNumberWord(word) || !continues) break;
    end = next + 1;
  }
  const ending = ORDINAL_WORDS.includes(keys[end - 1] ?? '') ? 'th' : '';
  return { keys: [convertOrdinalToDigits(keys.slice(at, end).join(' ')) + ending], end };
}
