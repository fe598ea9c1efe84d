import type { Edition } from '../edition/code.js';
import { assess } from '../meaning/assess.js';
import type { Assessment, Shift } from '../meaning/model.js';
import { endsSentence, isWord, textOf, type Prose, type Word } from '../prose/model.js';
import { wordingOf } from '../prose/wording.js';
import { align } from '../redline/alignment.js';
import { editsBetween, wordsIn } from '../redline/edits.js';
import { toRedline, type Redline } from '../redline/redline.js';
import type { Version } from './version.js';

export type Step = 'correction' | 'update' | 'edition';

/** Compares two versions, if the words of both can be read. The redline is drawn only when it is asked for. */
export async function compareVersions(
  before: Version,
  after: Version,
  editions: readonly Edition[],
): Promise<{ assessment: Assessment; redline: () => Redline } | undefined> {
  const [{ prose: earlier }, { prose: later }] = [await before.says(), await after.says()];
  if (!earlier || !later) return undefined;
  const steps = align(earlier.paragraphs, later.paragraphs);
  return { assessment: assess(steps, earlier, later, editions), redline: () => toRedline(steps) };
}

/** The least that an edition with these changes must be. What cannot be read cannot be shown to be a correction. */
export function stepFor(assessment: Assessment | undefined): Step {
  if (assessment?.rewritten) return 'edition';
  return assessment?.shifts.length === 0 ? 'correction' : 'update';
}

/** The first words that differ between two texts. */
export function firstChange(
  before: Prose,
  after: Prose,
): Pick<Shift, 'removed' | 'added' | 'region'> | undefined {
  const [earlier, later] = [wordingOf(before.paragraphs), wordingOf(after.paragraphs)];
  const [edit] = editsBetween(earlier, later);
  if (!edit) return undefined;
  const [gone, come] = [wordsIn(earlier, edit.removed), wordsIn(later, edit.added)];
  const { start, end } = edit.added;
  const [previous, next] = [later[start - 1], later[end]];

  // A number, a sign or a single new word says little without the words beside it.
  const slight =
    gone.length + come.length === 1 || ![...gone, ...come].some(({ text }) => /\p{L}/u.test(text));
  const beside = (word: Word | undefined): Word[] => (slight && word && isWord(word) ? [word] : []);
  const figures = gone.length > 0 && come.length > 0 && gone.every(isWord) && beside(next).length > 0;
  const lead = figures || endsSentence(previous) ? [] : beside(previous);
  const quoted = (words: readonly Word[]): string => textOf([...lead, ...words, ...beside(next)]);

  const first = come[0] ?? previous ?? next;
  const last = come.findLast((word) => first && word.end > first.start && word.role !== 'target') ?? first;
  return {
    removed: quoted(gone),
    added: quoted(come),
    region: first && last && after.locate({ start: first.start, end: last.end }),
  };
}
