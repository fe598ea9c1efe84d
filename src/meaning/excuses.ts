import { without } from '../collections.js';
import { endsSentence, textOf, type Word } from '../prose/model.js';
import type { Step } from '../redline/alignment.js';
import { wordsIn, type Edit } from '../redline/edits.js';
import { nameOf, substance } from './phrasing.js';

const MIN_MOVED = 3;
const MAX_HISTORY = 30;

/** The edits that add or remove words and still change nothing. `isOwn` knows the two editions by sight. */
export function excusedEdits(steps: readonly Step[], isOwn: (word: Word) => boolean): Set<Edit> {
  const excused = new Set<Edit>();
  // A phrase that is taken out in one place of a section and put in at another has only moved.
  const waiting = new Map<string, Edit[]>();
  for (const { before, after, edits } of steps) {
    for (const edit of edits) {
      const [removed, added] = [wordsIn(before.words, edit.removed), wordsIn(after.words, edit.added)];
      const [gone, come] = [
        without(substance(removed), substance(added)),
        without(substance(added), substance(removed)),
      ];
      if (gone.length > 0 === come.length > 0) continue;
      const adds = come.length > 0;
      if (tellsItsHistory(adds ? added : removed, isOwn)) excused.add(edit);
      if (gone.length + come.length < MIN_MOVED) continue;

      const key = (direction: boolean): string =>
        [direction, nameOf((adds ? after : before).heading), ...gone, ...come].join(' ');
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
    !words.slice(0, -1).some(endsSentence)
  );
}
