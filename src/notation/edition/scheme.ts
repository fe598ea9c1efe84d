import type { Scheme, WrittenEdition } from '../scheme.js';
import { fromValues, type Edition } from './code.js';
import { findGaps } from './gaps.js';
import { findMentions, findTokens } from './mentions.js';
import {
  abbreviates,
  compare,
  createEditionLookup,
  follows,
  getPromisedReview,
  isAmong,
  isSameEdition,
  listDistinctEditions,
  next,
  review,
  type Step,
} from './order.js';
import { read } from './read.js';
import { displayEdition, spell, stringify } from './write.js';

/** Reviewers Editions have four numbers, which tell readers how much they must review. */
export const reviewers: Scheme = {
  name: 'reviewers',
  noun: 'edition',
  promisesReview: true,
  example: '2e1u',
  first: { edition: 1 },

  read,
  findInName: findTokens,
  findInText: findMentions,
  isAmbiguous: ({ notation }) => notation === 'dotted',
  abbreviates: omitsLowerNumbers,

  write: stringify,
  writeShort: (edition, notation) => stringify(edition, notation === 'dotted' ? notation : 'code'),
  listShortForms: (...editions) => editions.flatMap((each) => [stringify(each), stringify(each, 'dotted')]),
  spell,
  display: (edition, notation = 'spelled') => displayEdition(edition, notation),
  restate,

  compare,
  equals: isSameEdition,
  isAmong,
  createLookup: createEditionLookup,
  distinct: listDistinctEditions,

  next,
  listNext,
  follows,
  findGaps,

  isDraft: (edition) => edition?.draft !== undefined,
  isCandidate: () => false,
  toFinal: (edition) => next(edition, 'final'),
  toFirstDraft: (edition) => ({ ...edition, draft: 1 }),
  isCorrection: (edition) => edition?.correction !== undefined,
  toUncorrected: ({ edition, update = 0 }) => fromValues([edition, update]),

  review,
  reviewPromised: getPromisedReview,
};

function listNext(from: Edition): Edition[] {
  const steps: Step[] = from.draft ? ['final', 'draft'] : ['correction', 'update', 'edition'];
  return steps.map((step) => next(from, step));
}

/**
 * Tells whether a text only omits an edition's lower numbers. `1.0.0` omits nothing: it states that they are absent.
 */
function omitsLowerNumbers({ text, reading }: WrittenEdition, edition: Edition): boolean {
  if (!reading.valid || !abbreviates(reading.edition, edition)) return false;
  return (
    reading.notation !== 'dotted' ||
    (text.split('.').length === 2 && reading.edition.update === edition.update)
  );
}

function restate(edition: Edition, { text, reading }: WrittenEdition): string {
  const written = displayEdition(edition, reading.notation);
  if (reading.notation === 'spelled') {
    return text === text.toUpperCase()
      ? written.toUpperCase()
      : text === text.toLowerCase()
        ? written.toLowerCase()
        : written;
  }
  const short = /^v?\d+\.\d+(?:-|$)/i.test(text) && !edition.correction;
  return (/^v/i.exec(text)?.[0] ?? '') + (short ? written.replace(/\.0(?=-|$)/, '') : written);
}
