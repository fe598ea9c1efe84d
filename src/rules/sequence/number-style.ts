// These checks cover the padding, the first number, the dates and the titles of one sequence.

import { formatValueLike, padWithZeros, parseSequenceValue } from '../../notation/numbering/counting.js';
import { readDate } from '../../notation/numbering/dates.js';
import { compareTiers } from '../../notation/numbering/tiers.js';
import { getBaseName } from '../../shared/paths.js';
import { formatCount, quote } from '../../shared/strings/phrases.js';
import type { Problem } from '../api/rule.js';
import { isDjango } from './django.js';
import { getRenumberedPath, type SequenceContext, type SequenceState } from './state.js';

export function* checkSequencePadding(context: SequenceContext): Generator<Problem> {
  const { state } = context;
  if (state.counting !== 'number') return;
  for (const item of state.groups.flatMap(({ members }) => members.flat())) {
    const width = state.getWidth(item);
    if (item.value.length > 1 || state.isExempt(item) || padWithZeros(item.text, width) === item.text) {
      continue;
    }
    const to = getRenumberedPath(item, padWithZeros(item.text, width));
    const usual = width > 1 ? `are written with ${width} digits` : 'are written without leading zeros';
    yield {
      at: { path: item.path },
      message: `The number ${item.text} has ${formatCount(item.text.length, 'digit')}, but the numbers of this sequence ${usual}.`,
      help: `rename it to ${getBaseName(to)}`,
      fix: isDjango(item, context) ? undefined : { renames: [{ from: item.path, to }] },
    };
  }
}

export function* checkSequenceStart(state: SequenceState, start: string): Generator<Problem> {
  const [item] = state.groups[0]?.members[0] ?? [];
  const wanted = parseSequenceValue(start, state.counting) ?? parseSequenceValue(start, 'number');
  if (!item || !wanted || state.isExempt(item)) return;
  // A sequence that must start at 1 may start at 1.1.
  const within = item.value.every((tier, index) =>
    index < wanted.length ? tier === wanted[index] : tier <= 1,
  );
  if (within && item.value.length >= wanted.length) return;
  const text =
    item.value.length === wanted.length && state.counting !== 'date'
      ? state.formatNumber(wanted, item)
      : start;
  const deleted = state.absent.filter(
    ({ absent, value }) => absent === 'gone' && compareTiers(value, item.value) < 0,
  );
  yield {
    at: { path: item.path },
    message: `The sequence starts at ${item.text}, but it should start at ${text}.`,
    help:
      compareTiers(item.value, wanted) > 0
        ? 'restore what is missing, or change "start" in the rule'
        : 'renumber it, or change "start" in the rule',
    related: deleted.map(({ path }) => ({ location: { path }, message: 'deleted by this change' })),
  };
}

export function* checkSequenceDates(state: SequenceState): Generator<Problem> {
  if (state.counting !== 'date') return;
  for (const [item] of state.groups.flatMap(({ members }) => members)) {
    if (readDate(item.text) || state.isExempt(item)) continue;
    yield {
      at: { path: item.path },
      message: `${item.text} is not a day of the calendar.`,
      help: 'correct the date in the name',
    };
  }
}

export function* checkSequenceTitles({ state, titles }: SequenceContext): Generator<Problem> {
  for (const [item, numbers] of titles) {
    for (const { text, value, at } of numbers) {
      // A chapter's first section may stand in its place.
      if (item.value.every((tier, index) => tier === (value[index] ?? 0))) continue;
      yield {
        at,
        message: `The name has the number ${item.text}, but the title says ${text}.`,
        help: `write ${quote(formatValueLike(item.value, state.counting, text))} here, or rename the file`,
      };
    }
  }
}
