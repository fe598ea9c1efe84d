// These checks cover invisible characters, and those beyond ASCII.

import { hasUtf8Mark } from '../../../shared/encoding.js';
import type { Span } from '../../../text/readers/passage.js';
import { findMatchSpans, type HygieneCheck } from './check.js';

/**
 * Zero-width joiners and non-joiners are needed after emoji, and after the letters of Arabic, Persian and the Indic
 * scripts.
 */
const NEEDS_JOINER =
  /[\p{Extended_Pictographic}\p{Emoji_Modifier}\u0600-\u0dff\u1000-\u109f\u1780-\u18af]$|\ufe0f$/u;

export const checkByteOrderMark: HygieneCheck = (_, file) => {
  if (!file.saved()?.startsWith('\ufeff')) return undefined;
  // UTF-16 needs its mark, so only UTF-8 gets a fix.
  const isUtf8 = hasUtf8Mark(file.bytes);
  return {
    places: [{ start: 0, end: 0 }],
    message: 'The file begins with a byte order mark, a hidden sign of its encoding.',
    help: 'save it as UTF-8 without BOM',
    fixType: isUtf8 ? 'mark' : undefined,
  };
};

export const checkBidi: HygieneCheck = (text) => {
  const places = findMatchSpans(text, /[\u202a-\u202e\u2066-\u2069]/g);
  return {
    places,
    message: `A hidden character, ${formatFirstCodePoint(text, places)}, changes the order in which this text is shown.`,
    help: 'delete it',
    fixType: 'characters',
  };
};

export const checkZeroWidth: HygieneCheck = (text) => {
  const isNeeded = ({ start }: Span): boolean =>
    '\u200c\u200d'.includes(text.charAt(start)) &&
    NEEDS_JOINER.test(text.slice(Math.max(0, start - 2), start));
  const places = findMatchSpans(text, /[\u200b-\u200d\ufeff]/g, (place) => !isNeeded(place));
  return {
    places,
    message: `There is a hidden character here, ${formatFirstCodePoint(text, places)}, which has no width.`,
    help: 'delete it',
    fixType: 'characters',
  };
};

export const checkNonAscii: HygieneCheck = (text, file) => {
  const places = findMatchSpans(text, /\P{ASCII}/gu);
  if (places.length === 0) return checkByteOrderMark(text, file);
  const character = text.slice(places[0]?.start, places[0]?.end);
  return {
    places,
    message: `The character "${character}", ${formatFirstCodePoint(text, places)}, is not ASCII.`,
    help: 'put plain ASCII in its place',
  };
};

function formatFirstCodePoint(text: string, [first]: readonly Span[]): string {
  return `U+${(text.codePointAt(first?.start ?? 0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}
