import { lazy } from '../../shared/collections.js';
import type { AlignmentStep } from '../diff/alignment.js';
import { sliceWords, type WordEdit } from '../diff/edits.js';
import { filterVisibleWords, isWord, type Prose, type Word } from '../prose/model.js';
import { findShiftsInEdits } from './edit-shifts.js';
import type { MeaningContext } from './excerpts.js';
import { findHarmlessEdits } from './harmless-edits.js';
import { isEnglish } from './language.js';
import type { Assessment, Shift } from './model.js';
import { createMoveChecker, createWholeParagraphChecker } from './paragraph-shifts.js';
import { collectTerms } from './terms.js';
import { listSubstantiveWords } from './word-filters.js';

/** Below this many new words, no text counts as rewritten. */
const MIN_REWRITE_WORDS = 20;

/**
 * Finds the changes of meaning between two aligned texts. Mentions of `editionNames`, their own editions, are ignored.
 */
export function assessChanges(
  steps: readonly AlignmentStep[],
  before: Prose,
  after: Prose,
  editionNames: readonly string[],
): Assessment {
  const context = createMeaningContext(before, after, editionNames);
  const harmless = findHarmlessEdits(steps, context.isOwnEdition);
  const [findWholeShifts, findMoveShifts] = [createWholeParagraphChecker(), createMoveChecker(steps)];

  const shifts: Shift[] = [];
  let lastPosition: readonly Word[] = after.paragraphs[0]?.words.slice(0, 1) ?? [];
  for (const step of steps) {
    const edits = step.edits.filter((edit) => !harmless.has(edit));
    const paired = step.before.words.length > 0 && step.after.words.length > 0;
    const found = paired
      ? [...findMoveShifts(step), ...findShiftsInEdits(step, edits, context)]
      : edits.flatMap(() => findWholeShifts(step));
    for (const { at, ...shift } of found) {
      // What was removed is shown at the end of what came before it.
      const words = filterVisibleWords(at.length > 0 ? at : lastPosition);
      const [first, last] = [words[0], words.at(-1)];
      shifts.push({ ...shift, region: first && last && after.locate({ start: first.start, end: last.end }) });
    }
    if (step.after.words.length > 0) lastPosition = step.after.words.filter(isWord).slice(-1);
  }
  return { shifts, english: context.english, rewritten: computeRewrittenPercent(steps) };
}

export function createMeaningContext(
  before: Prose,
  after: Prose,
  editionNames: readonly string[],
): MeaningContext {
  const names = new Set(editionNames);
  const wordsAfter: string[] = [];
  for (const { words } of after.paragraphs) {
    for (const word of listSubstantiveWords(words)) wordsAfter.push(word);
  }
  const terms = lazy((): MeaningContext['terms'] => [
    collectTerms(before.paragraphs),
    collectTerms(after.paragraphs),
  ]);
  return {
    english: isEnglish(wordsAfter),
    get terms() {
      return terms();
    },
    isOwnEdition: ({ key }) => names.has(key.replace(/^v(?=\d)/, '')),
  };
}

/** Returns the percentage of new words, or undefined unless most old words are gone and most words are new. */
function computeRewrittenPercent(steps: readonly AlignmentStep[]): number | undefined {
  const countWords = (words: (step: AlignmentStep) => readonly Word[]): number =>
    steps.reduce((sum, step) => sum + listSubstantiveWords(words(step)).length, 0);
  const countChanged = (side: 'before' | 'after', part: keyof WordEdit): number =>
    countWords((step) => step.edits.flatMap((edit) => sliceWords(step[side].words, edit[part])));
  const addedCount = countChanged('after', 'added');
  if (addedCount < MIN_REWRITE_WORDS) return undefined;
  const [removedCount, totalBefore, totalAfter] = [
    countChanged('before', 'removed'),
    countWords(({ before }) => before.words),
    countWords(({ after }) => after.words),
  ];
  return 2 * removedCount > totalBefore && 2 * addedCount > totalAfter
    ? Math.floor((100 * addedCount) / totalAfter)
    : undefined;
}
