import { subtractItems } from '../../shared/collections.js';
import { endsSentence, textOf, type Word } from '../prose/model.js';
import type { AlignmentStep } from '../diff/alignment.js';
import { sliceWords, type WordEdit } from '../diff/edits.js';
import { nameOf, substance } from './phrasing.js';
import { MODALS, UNITS } from './vocabulary.js';

const MIN_MOVED = 3;
const MAX_HISTORY = 30;

/** The edits that add or remove words and still change nothing. `isOwn` knows the two editions by sight. */
export function excusedEdits(steps: readonly AlignmentStep[], isOwn: (word: Word) => boolean): Set<WordEdit> {
  const excused = new Set<WordEdit>();
  // A phrase may move within its sentence, and a sentence within its section.
  const waiting = new Map<string, WordEdit[]>();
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
      const [gone, come] = [
        subtractItems(substance(removed), substance(added)),
        subtractItems(substance(added), substance(removed)),
      ];
      if (gone.length > 0 === come.length > 0) continue;
      const adds = come.length > 0;
      if (tellsItsHistory(adds ? added : removed, isOwn)) excused.add(edit);
      if (gone.length + come.length < MIN_MOVED) continue;

      const whole =
        (adds ? added : removed).some(endsSentence) || before.words.length * after.words.length === 0;
      const place = whole ? nameOf((adds ? after : before).heading) : sentence;
      const key = (direction: boolean): string => [direction, place, ...gone, ...come].join(' ');
      const counterpart = waiting.get(key(!adds))?.pop();
      if (counterpart) excused.add(counterpart).add(edit);
      else waiting.set(key(adds), [edit]);
    }
  }
  return excused;
}

/** "This correction supersedes the First Edition" is one more way for a text to say which edition it is. */
function tellsItsHistory(words: readonly Word[], isOwn: (word: Word) => boolean): boolean {
  return (
    words.length <= MAX_HISTORY &&
    words.some(isOwn) &&
    /\b(?:correct|supersed|replac|fix)\w*|^this is\b/i.test(textOf(words)) &&
    !words.some(({ key }) => MODALS.has(key) || UNITS.has(key)) &&
    !words.slice(0, -1).some(endsSentence)
  );
}
