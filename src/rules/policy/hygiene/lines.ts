// These checks cover the ends, the indentation and the length of lines.

import { LIMITS } from '../../../shared/limits.js';
import { formatCount, formatInteger } from '../../../shared/strings/phrases.js';
import { getFormat, getOwnFormat } from '../../../text/formats/lookup.js';
import type { Span } from '../../../text/readers/passage.js';
import { findMatchSpans, type HygieneCheck } from './check.js';

/** The lookbehind stops the search from restarting at each space of a long run. */
const TRAILING = /(?<![ \t])[ \t]+(?=\n|$)/g;
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;
const LINE = /[^\n]+/g;

/** With `hardBreaks`, the check allows the two spaces that break a line in Markdown, as in an address. */
export function createTrailingSpaceCheck(hardBreaks: boolean): HygieneCheck {
  return (text, { path }) => {
    if (!/[ \t](?:\n|$)/.test(text) || getOwnFormat(path).keepsTrailingSpace) return undefined;
    const isBreak = ({ start, end }: Span): boolean =>
      text.endsWith('  ', end) &&
      (text[start - 1] ?? '\n') !== '\n' &&
      /^\n[ \t]*\S/.test(text.slice(end, end + 200));
    const allowsBreaks = hardBreaks && getFormat(path).isMarkdown;
    return {
      places: findMatchSpans(text, TRAILING, (place) => !(allowsBreaks && isBreak(place))),
      message: 'This line has spaces or tabs at its end.',
      help: 'delete them',
      fixType: 'spaces',
    };
  };
}

/** Ignores a row of "=", which may underline a heading, and looks only for the other markers. */
export const checkMergeMarkers: HygieneCheck = (text) => ({
  places: findMatchSpans(text, /(?<![^\n])(?:<{7}|>{7}|\|{7})(?= \S)/g).filter(
    ({ start }, index) => index === 0 || text[start] === '<',
  ),
  message: 'This is a mark of a merge conflict that was never resolved.',
  help: 'keep one side, and delete the marks',
});

export const checkFinalNewline: HygieneCheck = (text) => ({
  places: text === '' || text.endsWith('\n') ? [] : [{ start: text.length, end: text.length }],
  message: 'The last line has no line end.',
  help: 'end the file with a new line',
  fixType: 'ending',
});

export function createLineEndCheck(wanted: 'lf' | 'crlf'): HygieneCheck {
  const names: Partial<Record<string, string>> = {
    '\n': 'Unix (LF)',
    '\r\n': 'Windows (CRLF)',
    '\r': 'old Mac (CR)',
  };
  return (text, file) => {
    const saved = file.saved() ?? '';
    const wrong = (wanted === 'lf' ? /\r\n?/ : /\r(?!\n)|(?<!\r)\n/).exec(saved);
    if (!wrong) return undefined;
    const before = saved.slice(0, wrong.index).replace(/^\ufeff+|\r/g, '').length;
    const at = Math.min(before, text.length);
    return {
      places: [{ start: at, end: at }],
      message: `This line has ${wrong[0] === '\r' ? 'an' : 'a'} ${names[wrong[0]] ?? ''} line end.`,
      help: `save the file with ${names[wanted === 'lf' ? '\n' : '\r\n'] ?? ''} line ends`,
      fixType: wanted,
    };
  };
}

export function createIndentationCheck(wanted: 'spaces' | 'tabs', size = 1): HygieneCheck {
  return (text) => {
    // The stars of a block comment line up one space in.
    const getIndent = ({ start, end }: Span): string =>
      text.slice(start, end - Number(text.startsWith(' *', end - 1)));
    const isMixed = (place: Span): boolean => getIndent(place).includes(wanted === 'tabs' ? ' ' : '\t');
    const fits = (place: Span): boolean =>
      [getIndent(place).length, place.end - place.start].some((length) => length % size === 0);
    const places = findMatchSpans(
      text,
      /(?<![^\n])[ \t]+(?=[^ \t\n])/g,
      (place) => isMixed(place) || !fits(place),
    );
    const [first] = places;
    const how =
      first &&
      (isMixed(first)
        ? `with ${wanted === 'tabs' ? 'spaces' : 'tabs'}`
        : `by ${formatCount(first.end - first.start, 'space')}`);
    return {
      places,
      message: `This line is indented ${how ?? ''}.`,
      help: `indent with ${wanted}${size > 1 ? `, ${size} for each level` : ''}`,
    };
  };
}

export function createLineWidthCheck(max: number): HygieneCheck {
  return (text) => {
    const countCharacters = ({ start, end }: Span): number =>
      text.slice(start, end).replace(ASTRAL, '_').length;
    const long = findMatchSpans(
      text,
      LINE,
      (line) => line.end - line.start > max && countCharacters(line) > max,
    );
    return {
      places: long.map(({ start, end }) => ({
        start:
          start +
          Array.from(text.slice(start, start + 2 * max))
            .slice(0, max)
            .join('').length,
        end,
      })),
      message: `This line has ${formatCount(long[0] ? countCharacters(long[0]) : 0, 'character')}, and may have at most ${formatInteger(max)}.`,
      help: 'break the line',
    };
  };
}

export function createBlankLinesCheck(max: number): HygieneCheck {
  return (text) => {
    const places: Span[] = [];
    let run = 0;
    for (const { 0: line, index: start } of text.matchAll(/[^\n]*\n|[^\n]+/g)) {
      if (places.length > LIMITS.matches) break;
      const end = start + line.length;
      run = /[^ \t\n]/.test(line) ? 0 : run + 1;
      if (run > max) places.push({ start: run > max + 1 ? (places.pop()?.start ?? start) : start, end });
    }
    return {
      places,
      message:
        max === 0
          ? 'Blank lines are not allowed here.'
          : `There are more blank lines in a row here than the ${formatInteger(max)} that may be.`,
      help: max === 0 ? 'delete them' : 'delete the others',
      fixType: 'lines',
    };
  };
}
