// This module picks the changes that a reviewer looks for first: those to amounts, dates, duties and parties.

import { groupBy } from '../../shared/collections.js';
import type { AlignmentStep } from '../diff/alignment.js';
import type { HighlightTopic } from '../diff/model.js';
import type { UnplacedHighlight } from '../diff/redline.js';
import type { Shift, ShiftKind } from './model.js';
import { findQuantities } from './quantities.js';
import { MONTH_WORDS, PARTIES } from './vocabulary.js';

const TOPICS_BY_KIND: Partial<Record<ShiftKind, HighlightTopic>> = {
  negation: 'duty',
  obligation: 'duty',
  opposite: 'condition',
  choice: 'condition',
  move: 'condition',
};

const MONEY = /\p{Sc}|%|\b(?:percent|dollars?|euros?|pounds?|cents?|usd|eur|gbp|chf)\b/iu;
const PERIOD = /\b(?:second|minute|hour|day|week|month|year)s?\b/i;
const NUMERIC_DATE = /\b\d{4}-\d\d-\d\d\b|\b\d\d?[./]\d\d?[./]\d{4}\b/;
const DUTY =
  /\b(?:must|shall|should|may|will|can ?not|agrees?|required|prohibited|responsible|liable|waives?|reserves?|grants?)\b/i;
const COMPANY = /\b(?:Inc|LLC|LLP|Ltd|Limited|GmbH|AG|PLC|Corp(?:oration)?|B\.V|S\.A)\b/;

/** Returns the changes of substance in the order of the text. A change that is made in several places is listed once. */
export function selectHighlights(
  stepOfShift: ReadonlyMap<Shift, AlignmentStep>,
  steps: readonly AlignmentStep[],
  english: boolean,
): UnplacedHighlight[] {
  const underHeading = groupBy(
    steps,
    ({ before, after }) => (after.words.length > 0 ? after : before).heading,
  );
  const found = [...stepOfShift].flatMap(([shift, step]) => {
    const { kind, removed, added } = shift;
    // A new section is quoted by its heading, but it is the text below which shows what it does.
    const body =
      kind === 'section' ? underHeading.get((added ? step.after : step.before).heading) : undefined;
    const text = (body ?? []).flatMap((each) =>
      (added ? each.after : each.before).words.map(({ text }) => text),
    );
    const topic = findTopic(shift, body ? text.join(' ') : `${removed} ; ${added}`, english);
    return topic ? [{ topic, kind, removed, added, step }] : [];
  });
  return [...groupBy(found, ({ removed, added }) => `${removed}\0${added}`).values()].flatMap(
    ([first, ...others]) => {
      if (!first) return [];
      const { step, ...highlight } = first;
      return [{ ...highlight, steps: [...new Set([step, ...others.map((each) => each.step)])] }];
    },
  );
}

function findTopic(
  { kind, unsure, removed, added }: Shift,
  text: string,
  english: boolean,
): HighlightTopic | undefined {
  const words = text.toLowerCase().match(/[\p{L}']+|\d(?:[\d.,]*\d)?|\S/gu) ?? [];
  if (removed && added && kind !== 'move' && (kind === 'term' || unsure) && COMPANY.test(text))
    return 'party';
  if (unsure) return undefined;
  if (kind === 'term') return words.some((word) => PARTIES.has(word)) ? 'party' : 'name';
  if (kind === 'quantity') return findQuantityTopic(words, english) ?? 'figure';
  if (kind !== 'sentence' && kind !== 'item' && kind !== 'section') return TOPICS_BY_KIND[kind];
  const topic = findQuantityTopic(words, english);
  return topic !== 'amount' && DUTY.test(text) ? 'duty' : topic;
}

/** Returns the topic of the weightiest quantity among some words, unless each is a bare number. */
function findQuantityTopic(words: readonly string[], english: boolean): HighlightTopic | undefined {
  // Outside English only the figures are found, so the signs beside them are looked at too.
  const reach = english ? 0 : 1;
  const quantities = findQuantities(words, english)
    .map(({ start, end }) => words.slice(Math.max(0, start - reach), end + reach))
    .filter(({ length }) => length > 1);
  const has = (pattern: RegExp, separator = ' '): boolean =>
    quantities.some((each) => pattern.test(each.join(separator)));
  if (has(MONEY)) return 'amount';
  if (has(NUMERIC_DATE, '') || quantities.flat().some((word) => MONTH_WORDS.has(word))) return 'date';
  return has(PERIOD) ? 'period' : undefined;
}
