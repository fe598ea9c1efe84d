import { numbers, parse } from './code.js';
import {
  createUnrecognisedReading,
  validateEditionParts,
  type NotationProblem,
  type Reading,
  type WrittenPart,
} from './reading.js';
import { readSpelledEdition } from './spelled.js';

export interface ReadOptions {
  /** If this is true, a dotted edition of two numbers, such as `1.10`, is accepted. */
  short?: boolean;
}

/** Reads an edition in any notation. For a malformed one, the result has the reason and what was probably meant. */
export function read(text: string, { short = false }: ReadOptions = {}): Reading {
  if (typeof text !== 'string') return createUnrecognisedReading('code');
  const edition = parse(text);
  if (edition) return { valid: true, notation: 'code', edition };

  const dotted = /^v?(\d+(?:\.\d+)+)(?:([-+])(.+))?$/i.exec(text);
  if (dotted) return readDotted((dotted[1] ?? '').split('.'), dotted[2], dotted[3], short);

  // `2,0` and `2.O` are dotted editions mistyped, not codes.
  if (/^v?\d+(?:[-_., ][\dO]+)+$/.test(text)) {
    const values = text.replace('v', '').replaceAll('O', '0').split(/\D/);
    if (values.every(({ length }) => length < 4)) return readMistypedDotted(values);
  }

  const spelled = readSpelledEdition(text, 0);
  if (spelled?.end === text.length) return spelled.reading;
  return /[a-z]{3}/i.test(text) ? readLoneOrdinal(text) : readCode(text);
}

function readLoneOrdinal(text: string): Reading {
  const completed = `${text} edition`;
  const { end, reading } = readSpelledEdition(completed, 0) ?? {};
  if (!reading?.valid || end !== completed.length) return createUnrecognisedReading('spelled');
  const written: WrittenPart[] = [{ part: 'edition', digits: String(reading.edition.edition) }];
  return validateEditionParts('spelled', written, [['missing-letter', 'the word "edition" is missing']]);
}

function readMistypedDotted(values: string[]): Reading {
  return validateEditionParts('dotted', toDottedParts(values), [
    ['separator', 'a dotted edition has only digits and full stops'],
  ]);
}

function toDottedParts(values: readonly string[]): WrittenPart[] {
  return numbers.flatMap((part, index) => {
    const digits = values[index];
    return digits === undefined || (digits === '0' && index > 0) ? [] : [{ part, digits }];
  });
}

function readDotted(values: string[], sign: string | undefined, suffix = '', short: boolean): Reading {
  const problems: NotationProblem[] = [];
  if (values.length > 3 || (values.length < 3 && !short)) {
    problems.push(['length', 'a dotted edition has three numbers']);
  }
  const written = toDottedParts(values);
  if (sign && (sign !== '-' || !/^\d+$/.test(suffix))) {
    problems.push(['label', `only a draft number may follow, not "${sign}${suffix}"`]);
  }
  if (sign === '-') written.push({ part: 'draft', digits: /\d+$/.exec(suffix)?.[0] ?? '1' });
  const reading = validateEditionParts('dotted', written, problems);
  // As with software, 0.9.0 is what comes before the first release.
  return !reading.valid && Number(values[0]) === 0
    ? { ...reading, meant: { edition: 1, draft: 1 } }
    : reading;
}

function readCode(text: string): Reading {
  const bare = text.toLowerCase().replace(/^\s*v|[-_.,\s]/g, '');
  if (!/^\d[\da-z]*$/.test(bare)) return createUnrecognisedReading('code');
  if (/^\d+(?:st|nd|rd|th)$/.test(bare)) return readLoneOrdinal(text);
  // Years and dates are not editions that lost their letter.
  if (/^\d{4,}$/.test(bare)) return createUnrecognisedReading('code');

  const problems: NotationProblem[] = [];
  if (/[A-Z]/.test(text)) problems.push(['capitals', 'its letters must be lower case, not capitals']);
  if (bare.length < text.length) problems.push(['separator', 'a code has only numbers and their letters']);

  const written: WrittenPart[] = [];
  for (const [, digits = '', letter] of bare.matchAll(/(?=.)(\d*)([a-z])?/g)) {
    const previous = written.at(-1)?.part;
    const part = letter
      ? numbers.find((name) => name.startsWith(letter))
      : numbers[previous ? numbers.indexOf(previous) + 1 : 0];
    if (!letter) problems.push(['missing-letter', `the letter after ${digits} is missing`]);
    else if (!part) problems.push(['unknown-letter', `"${letter}" is none of the letters e, u, c and d`]);
    else if (!digits) problems.push(['missing-number', `the number before "${letter}" is missing`]);
    if (part && digits) written.push({ part, digits });
  }
  return validateEditionParts('code', written, problems);
}
