import { lazy } from '../../shared/collections.js';
import type { AlignmentStep } from '../diff/alignment.js';
import { sliceWords, type WordEdit } from '../diff/edits.js';
import { isWord, visible, type Prose, type Word } from '../prose/model.js';
import { excusedEdits } from './harmless-edits.js';
import { isEnglish } from './language.js';
import type { Assessment, Shift } from './model.js';
import { judgeOfMoves, judgeOfWholes } from './paragraphs.js';
import { ofEdits } from './passages.js';
import { substance } from './phrasing.js';
import type { Setting } from './reading.js';
import { termsOf } from './terms.js';

/** Below this many new words, no text counts as rewritten. */
const MIN_REWRITE = 20;

/** Judges the steps from one text to another. Both may use `editionNames`, the names of their editions, freely. */
export function assess(
  steps: readonly AlignmentStep[],
  before: Prose,
  after: Prose,
  editionNames: readonly string[],
): Assessment {
  const setting = settingOf(before, after, editionNames);
  const excused = excusedEdits(steps, setting.isOwnEdition);
  const [ofWhole, ofMove] = [judgeOfWholes(), judgeOfMoves(steps)];

  const shifts: Shift[] = [];
  let place: readonly Word[] = after.paragraphs[0]?.words.slice(0, 1) ?? [];
  for (const step of steps) {
    const edits = step.edits.filter((edit) => !excused.has(edit));
    const paired = step.before.words.length > 0 && step.after.words.length > 0;
    const found = paired
      ? [...ofMove(step), ...ofEdits(step, edits, setting)]
      : edits.flatMap(() => ofWhole(step));
    for (const { at, ...shift } of found) {
      // What was removed is shown at the end of what came before it.
      const words = visible(at.length > 0 ? at : place);
      const [first, last] = [words[0], words.at(-1)];
      shifts.push({ ...shift, region: first && last && after.locate({ start: first.start, end: last.end }) });
    }
    if (step.after.words.length > 0) place = step.after.words.filter(isWord).slice(-1);
  }
  return { shifts, english: setting.english, rewritten: rewrittenShare(steps) };
}

export function settingOf(before: Prose, after: Prose, editionNames: readonly string[]): Setting {
  const names = new Set(editionNames);
  const wordsAfter: string[] = [];
  for (const { words } of after.paragraphs) for (const word of substance(words)) wordsAfter.push(word);
  const terms = lazy((): Setting['terms'] => [termsOf(before.paragraphs), termsOf(after.paragraphs)]);
  return {
    english: isEnglish(wordsAfter),
    get terms() {
      return terms();
    },
    isOwnEdition: ({ key }) => names.has(key.replace(/^v(?=\d)/, '')),
  };
}

/** A text is rewritten if most of its old words are gone and most of its words are new. */
function rewrittenShare(steps: readonly AlignmentStep[]): number | undefined {
  const total = (words: (step: AlignmentStep) => readonly Word[]): number =>
    steps.reduce((sum, step) => sum + substance(words(step)).length, 0);
  const changed = (side: 'before' | 'after', part: keyof WordEdit): number =>
    total((step) => step.edits.flatMap((edit) => sliceWords(step[side].words, edit[part])));
  const come = changed('after', 'added');
  if (come < MIN_REWRITE) return undefined;
  const [gone, was, is] = [
    changed('before', 'removed'),
    total(({ before }) => before.words),
    total(({ after }) => after.words),
  ];
  return 2 * gone > was && 2 * come > is ? Math.floor((100 * come) / is) : undefined;
}
