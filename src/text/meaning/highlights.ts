// This module picks the changes that a reviewer looks for first: those to amounts, dates, duties and parties.

import { groupBy } from '../../shared/collections.js';
import { findIntroduction, isPaired, type AlignmentSide, type AlignmentStep } from '../diff/alignment.js';
import { pairCells, type CellPair } from '../diff/cells.js';
import { diffWords } from '../diff/edits.js';
import type { HighlightTopic } from '../diff/model.js';
import { quoteLeadIn } from '../diff/moves.js';
import type { UnplacedHighlight } from '../diff/redline.js';
import { formatVisibleWords, type Word } from '../prose/model.js';
import type { AssessedSteps } from './assess.js';
import type { MeaningContext } from './context.js';
import { findShiftsInEdits } from './edit-shifts.js';
import type { Shift, ShiftKind } from './model.js';
import { findQuantities } from './quantities.js';
import { MONTH_WORDS, PARTIES } from './vocabulary.js';
import { formatHeadingName } from './word-filters.js';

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
  /\b(?:must|shall|should|may(?! \d)|will|can ?not|agrees?|required|prohibited|responsible|liable|waives?|reserves?|grants?)\b/i;
/** A record of earlier editions is full of dates, and imposes nothing. */
const RECORD_HEADING =
  /^(?:(?:document|revision|version|change) (?:history|log)|revisions|changelog|history)$/i;
/** A longer edit is a rewording, which names parties as any sentence does. */
const MAX_NAME_WORDS = 14;
const OBLIGING = /^(?:must|shall)$/i;
const NAME_WITH_DIGIT = /\d\p{L}{5}|\p{Ll}{2}\d/u;
const COMPANY = /\b(?:Inc|LLC|LLP|Ltd|Limited|GmbH|AG|PLC|Corp(?:oration)?|B\.V|S\.A)\b/;

/** Returns the changes of substance in the order of the text. A change that is made in several places is listed once. */
export function selectHighlights(
  { stepOfShift, context }: AssessedSteps,
  steps: readonly AlignmentStep[],
): UnplacedHighlight[] {
  const getSide = ({ before, after }: AlignmentStep): AlignmentSide =>
    after.words.length > 0 ? after : before;
  const [underHeading, cells] = [groupBy(steps, (step) => getSide(step).heading), pairCells(steps)];
  const found = [...groupBy(stepOfShift, ([, step]) => step)].flatMap(([step, entries]) => {
    const { heading } = getSide(step);
    const pairs = cells.get(step);
    const shifts = pairs
      ? findShiftsInRow(step, pairs, context)
      : entries.map(([shift]) => explainMove(shift, step));
    return (RECORD_HEADING.test(formatHeadingName(heading)) ? [] : shifts).flatMap((shift) => {
      const { kind, removed, added, under } = shift;
      // A new section is quoted by its heading, but it is the text below which shows what it does.
      const body = (kind === 'section' ? underHeading.get(heading) : undefined)?.map((each) =>
        formatVisibleWords(getSide(each).words),
      );
      const topic = findTopic(shift, body?.join(' ') ?? `${removed} ; ${added}`, context.english);
      return topic
        ? [{ highlight: { topic, kind: pairs ? ('wording' as const) : kind, removed, added, under }, step }]
        : [];
    });
  });
  return [...groupBy(found, ({ highlight }) => JSON.stringify(highlight).toLowerCase()).values()].flatMap(
    (alike) =>
      alike[0] ? [{ ...alike[0].highlight, steps: [...new Set(alike.map(({ step }) => step))] }] : [],
  );
}

/** Looks at a row cell by cell, since the figures of two cells would otherwise be read as one quantity. */
function findShiftsInRow(step: AlignmentStep, cells: readonly CellPair[], context: MeaningContext): Shift[] {
  const { before, after } = step;
  const quoteWhole = (a: readonly Word[], b: readonly Word[]): Shift[] => [
    { kind: 'item', removed: formatVisibleWords(a), added: formatVisibleWords(b) },
  ];
  const dropEmptyCells = (words: readonly Word[]): Word[] =>
    words.filter(({ grid }, at) => grid !== 'empty' && words[at - 1]?.grid !== 'empty');
  if (!isPaired(step)) return quoteWhole(dropEmptyCells(before.words), dropEmptyCells(after.words));
  return cells.flatMap(([a, b]) =>
    a.length === 0 || b.length === 0
      ? quoteWhole(a, b)
      : findShiftsInEdits(
          { before: { ...before, words: a }, after: { ...after, words: b } },
          diffWords(a, b),
          context,
        ),
  );
}

/** Makes a move sure if it puts an item under another lead-in. */
function explainMove(shift: Shift, { before, after }: AlignmentStep): Shift {
  const [was, is] = [before, after].map(findIntroduction).map((lead) => lead && quoteLeadIn(lead));
  return shift.kind === 'move' && was && is && was !== is
    ? { ...shift, under: is, unsure: undefined }
    : shift;
}

function findTopic(
  { kind, unsure, removed, added }: Shift,
  text: string,
  english: boolean,
): HighlightTopic | undefined {
  const words = text.toLowerCase().match(/[\p{L}']+|\d(?:[\d.,]*\d)?|\S/gu) ?? [];
  if (removed && added && kind !== 'move' && (kind === 'term' || unsure) && COMPANY.test(text)) {
    return 'party';
  }
  if (unsure ?? (OBLIGING.test(removed) && OBLIGING.test(added))) return undefined;
  if (kind === 'term' && words.length > MAX_NAME_WORDS) return DUTY.test(text) ? 'duty' : undefined;
  if (kind === 'term') return [removed, added].every(namesParty) ? 'party' : 'name';
  const isNewName = [removed, added].some((side) => /^\p{Lu}\D*$/u.test(side)) && NAME_WITH_DIGIT.test(text);
  if (kind === 'quantity') return isNewName ? 'name' : (findQuantityTopic(words, english) ?? 'figure');
  if (kind !== 'sentence' && kind !== 'item' && kind !== 'section') return TOPICS_BY_KIND[kind];
  const topic = findQuantityTopic(words, english);
  return topic !== 'amount' && DUTY.test(text) ? 'duty' : topic;
}

function namesParty(text: string): boolean {
  return (text.toLowerCase().match(/\p{L}+/gu) ?? []).some((word) => PARTIES.has(word));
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
