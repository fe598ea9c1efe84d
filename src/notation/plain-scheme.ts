// A plain scheme names editions, by numbers or dates, and promises nothing about them. This is what both have in common.

import type { Edition } from './edition/code.js';
import type { Scheme } from './scheme.js';

/** An edition of a plain scheme. Its `edition` is the leading number or the year. */
export interface PlainEdition extends Edition {
  /** A number as it was typed but without "v", or a date in ISO 8601. */
  text: string;
}

type SharedMethods = Pick<
  Scheme,
  | 'promisesReview'
  | 'write'
  | 'writeShort'
  | 'listShortForms'
  | 'display'
  | 'compare'
  | 'equals'
  | 'isAmong'
  | 'createLookup'
  | 'distinct'
  | 'follows'
  | 'isCorrection'
  | 'toUncorrected'
  | 'review'
  | 'reviewPromised'
>;

export function getEditionText(edition: Edition): string {
  return (edition as Partial<PlainEdition>).text ?? '';
}

/** Creates the methods that follow from the order of editions. `toKey` gives equal editions one key. */
export function createPlainMethods(
  compare: (a: Edition, b: Edition) => number,
  toKey: (edition: Edition) => string,
): SharedMethods {
  const equals: Scheme['equals'] = (a, b) => a !== undefined && b !== undefined && toKey(a) === toKey(b);
  return {
    promisesReview: false,

    write: getEditionText,
    writeShort: getEditionText,
    listShortForms: (...editions) => editions.map(getEditionText),
    display: getEditionText,

    compare,
    equals,
    isAmong: (edition, others) => others.some((other) => equals(edition, other)),
    createLookup(others) {
      const keys = new Set(others.map(toKey));
      return (edition) => keys.has(toKey(edition));
    },
    distinct(editions) {
      const sorted = [...editions].filter((edition) => edition !== undefined).sort(compare);
      return sorted.filter((edition, index) => !equals(edition, sorted[index - 1]));
    },
    // Publishers skip numbers and days as they please.
    follows: (later, earlier) => compare(later, earlier) > 0,

    isCorrection: () => false,
    toUncorrected: (edition) => edition,
    review: () => 'changes',
    reviewPromised: () => 'everything',
  };
}
