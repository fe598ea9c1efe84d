import { findAllMatches } from '../../shared/strings/matches.js';
import type { Edition } from '../edition/code.js';
import type { Mention } from '../edition/mentions.js';
import type { Step } from '../edition/order.js';
import type { Reading } from '../edition/reading.js';
import { createPlainMethods, getEditionText } from '../plain-scheme.js';
import type { Gap, Scheme, WrittenEdition } from '../scheme.js';
import {
  compareVersionNumbers,
  findFirstDifferingNumber,
  increment,
  joinVersion,
  parseVersion,
  raiseNumber,
  splitVersion,
  toVersionKey,
  VERSION_NUMBER,
} from './number.js';

const MENTION = new RegExp(String.raw`(?<![a-z\d]|\d\.)v?${VERSION_NUMBER}(?![a-z\d]|\.\d)`, 'gi');
const CANDIDATE_LABEL = /^-(?:alpha|beta|rc|pre)/i;
const STEPS: readonly Step[] = ['edition', 'update', 'correction'];

/** A numbered document has a version number of one to four parts, which says nothing of how much has changed. */
export const numbered: Scheme = {
  ...createPlainMethods(compareVersionNumbers, toVersionKey),
  name: 'numbered',
  noun: 'version',
  example: '2.1',
  first: joinVersion({ numbers: ['1', '0'], label: '' }),

  read,
  findInName: findMentions,
  findInText: findMentions,
  isAmbiguous: () => true,
  abbreviates: ({ reading }, edition) =>
    reading.valid && getEditionText(edition).startsWith(`${getEditionText(reading.edition)}.`),

  spell: (edition) => `version ${getEditionText(edition)}`,
  restate,

  next,
  listNext: (from) => numbered.distinct(STEPS.map((step) => next(from, step))),
  findGaps,

  isDraft: (edition) => edition !== undefined && splitVersion(edition).label !== '',
  isCandidate: (edition) => CANDIDATE_LABEL.test(splitVersion(edition).label),
  toFinal: (edition) => next(edition, 'final'),
  toFirstDraft: (edition) => joinVersion({ ...splitVersion(edition), label: '-draft' }),
};

function read(text: string): Reading {
  const edition = parseVersion(text);
  if (edition) return { valid: true, notation: 'dotted', edition };
  const reason = 'a version is one to four numbers with full stops between them, such as 2.1 or 1.0.0-rc.2';
  return { valid: false, notation: 'dotted', faults: ['unrecognised'], reason };
}

function findMentions(text: string): Mention[] {
  return findAllMatches(text, MENTION).map(({ 0: typed, index: start }) => ({
    text: typed,
    start,
    end: start + typed.length,
    reading: read(typed),
  }));
}

/** Keeps the "v" of the old version and, where only zeros are added or left out, its count of numbers. */
function restate(edition: Edition, { text }: WrittenEdition): string {
  const { numbers, label } = splitVersion(edition);
  const count = Math.max(
    text.replace(/-.*/s, '').split('.').length,
    numbers.findLastIndex((digits) => Number(digits) > 0) + 1,
  );
  const fitted = Array.from({ length: count }, (_, at) => numbers[at] ?? '0');
  return (/^v/i.exec(text)?.[0] ?? '') + fitted.join('.') + label;
}

/**
 * An edition raises the first number, an update the second, and a correction the last. A version never gains a number,
 * so that `1.4` leads to `1.5` by either of the smaller steps.
 */
function next(from: Edition, step: Step): Edition {
  const { numbers, label } = splitVersion(from);
  if (step === 'final') return joinVersion({ numbers, label: '' });
  if (label !== '' && (step === 'draft' || step === 'correction')) {
    return joinVersion({
      numbers,
      label: /\d$/.test(label) ? label.replace(/\d+$/, increment) : `${label}.2`,
    });
  }
  const last = numbers.length - 1;
  const index = step === 'edition' ? 0 : step === 'correction' ? last : Math.min(1, last);
  // A draft already holds its number.
  const isReserved = label !== '' && numbers.slice(index + 1).every((digits) => Number(digits) === 0);
  return joinVersion({
    numbers: isReserved ? numbers : raiseNumber(numbers, index),
    label: step === 'draft' ? '-draft' : '',
  });
}

/** Finds the numbers that rise by more than one. Below 1.0, and in a year, a leap is usual. */
function* findGaps(editions: readonly Edition[]): Generator<Gap> {
  for (const [at, edition] of editions.entries()) {
    const previous = editions[at - 1];
    if (!previous || previous.edition === 0 || edition.edition > 1900) continue;
    const [before, after] = [splitVersion(previous), splitVersion(edition)];
    const index = findFirstDifferingNumber(before, after);
    if (index < 0 || Number(after.numbers[index]) - Number(before.numbers[index] ?? 0) <= 1) continue;
    const padded = after.numbers.map((_, each) => before.numbers[each] ?? '0');
    const skipped = joinVersion({ numbers: raiseNumber(padded, index), label: '' });
    yield { previous, edition, skipped, expected: skipped };
  }
}
