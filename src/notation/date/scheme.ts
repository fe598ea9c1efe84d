import { compareText } from '../../shared/collections.js';
import type { Mention } from '../edition/mentions.js';
import type { Reading } from '../edition/reading.js';
import { createPlainMethods, getEditionText, type PlainEdition } from '../plain-scheme.js';
import type { Scheme } from '../scheme.js';
import { findDates, type WrittenDate } from './find.js';
import { datesAgree, matchDate, readWrittenDate, toLocalDay } from './read.js';
import { restateDate } from './restate.js';

const DAY_MILLISECONDS = 24 * 60 * 60 * 1000;

/** A dated document is known by the day or month from which its text applies. */
export const dated: Scheme = {
  ...createPlainMethods((a, b) => compareText(getEditionText(a), getEditionText(b)), getEditionText),
  name: 'dated',
  noun: 'date',
  example: '2024-03-01',
  get first() {
    return toDatedEdition(toLocalDay(new Date()));
  },

  read: (text) => toReading(matchDate(text, /^[\d-]+$/.test(text) ? 'en' : undefined)),
  findInName: findMentions,
  findInText: findMentions,
  isAmbiguous: () => true,
  abbreviates: ({ reading }, edition) =>
    reading.valid && datesAgree(getEditionText(reading.edition), getEditionText(edition)),

  spell: (edition) => `the edition of ${getEditionText(edition)}`,
  restate: (edition, like) => restateDate(getEditionText(edition), like.text) ?? getEditionText(edition),

  next: (from) => dated.listNext(from)[0] ?? from,
  listNext(from) {
    const [text, today] = [getEditionText(from), toLocalDay(new Date())];
    const following = new Date(new Date(text).getTime() + DAY_MILLISECONDS).toISOString().slice(0, 10);
    return [toDatedEdition(text < today ? today : following)];
  },
  findGaps: () => [],

  isDraft: () => false,
  isCandidate: () => false,
  toFinal: (edition) => edition,
  toFirstDraft: (edition) => edition,
};

export function toDatedEdition(iso: string): PlainEdition {
  return { edition: Number(iso.slice(0, 4)), text: iso };
}

function findMentions(text: string): Mention[] {
  return findDates(text).map((date) => ({ ...date, reading: toReading(date) }));
}

function toReading(date: WrittenDate | undefined): Reading {
  const { iso, problem } = date ? readWrittenDate(date) : { iso: undefined, problem: undefined };
  if (iso) return { valid: true, notation: 'code', edition: toDatedEdition(iso) };
  const reason = {
    impossible: 'the calendar has no such day',
    unclear: 'it is unclear whether the day or the month comes first',
    unrecognised: 'a date is written like 2024-03-01 or "March 1, 2024"',
  }[problem ?? 'unrecognised'];
  return { valid: false, notation: 'code', faults: ['unrecognised'], reason };
}
