import { subtractItems } from '../../shared/collections.js';
import type { AlignmentStep } from '../diff/alignment.js';
import { sliceWords, type WordEdit } from '../diff/edits.js';
import { endsSentence, joinWordTexts, type Word } from '../prose/model.js';
import { MODAL_VERBS, UNITS } from './vocabulary.js';
import { formatHeadingName, listSubstantiveWords } from './word-filters.js';

const MIN_MOVED_WORDS = 3;
const MAX_HISTORY_NOTE_WORDS = 30;

/** Finds the edits that add or remove words without changing the meaning: moves, and notes on the text's history. */
export function findHarmlessEdits(
  steps: readonly AlignmentStep[],
  isOwnEdition: (word: Word) => boolean,
): Set<WordEdit> {
  const harmless = new Set<WordEdit>();
  // A phrase may move within its sentence, and a sentence within its section.
  const unmatched = new Map<string, WordEdit[]>();
  let sentence = 0;
  for (const { before, after, edits } of steps) {
    let seen = 0;
    sentence++;
    for (const edit of edits) {
      sentence += sliceWords(before.words, { start: seen, end: edit.removed.start }).filter(
        endsSentence,
      ).length;
      seen = edit.removed.start;
      const [removed, added] = [sliceWords(before.words, edit.removed), sliceWords(after.words, edit.added)];
      const [lost, gained] = [
        subtractItems(listSubstantiveWords(removed), listSubstantiveWords(added)),
        subtractItems(listSubstantiveWords(added), listSubstantiveWords(removed)),
      ];
      if (lost.length > 0 === gained.length > 0) continue;
      const adds = gained.length > 0;
      if (isHistoryNote(adds ? added : removed, isOwnEdition)) harmless.add(edit);
      if (lost.length + gained.length < MIN_MOVED_WORDS) continue;

      const isWholeSentence =
        (adds ? added : removed).some(endsSentence) || before.words.length * after.words.length === 0;
      const scope = isWholeSentence ? formatHeadingName((adds ? after : before).heading) : sentence;
      const key = (direction: boolean): string => [direction, scope, ...lost, ...gained].join(' ');
      const counterpart = unmatched.get(key(!adds))?.pop();
      if (counterpart) harmless.add(counterpart).add(edit);
      else unmatched.set(key(adds), [edit]);
    }
  }
  return harmless;
}

/** Tells whether words only state which edition the text is, as in "This correction supersedes the First Edition". */
function isHistoryNote(words: readonly Word[], isOwnEdition: (word: Word) => boolean): boolean {
  return (
    words.length <= MAX_HISTORY_NOTE_WORDS &&
    words.some(isOwnEdition) &&
    /\b(?:correct|supersed|replac|fix)\w*|^this is\b/i.test(joinWordTexts(words)) &&
    !words.some(({ key }) => MODAL_VERBS.has(key) || UNITS.has(key)) &&
    !words.slice(0, -1).some(endsSentence)
  );
}
