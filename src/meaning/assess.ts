import type { Edition } from '../edition/code.js';
import { isAmong } from '../edition/order.js';
import { read } from '../edition/read.js';
import { likelyEdition } from '../edition/reading.js';
import { stringify } from '../edition/write.js';
import { endsSentence, isWord, textOf, type Paragraph, type Prose, type Word } from '../prose/model.js';
import type { Span } from '../readers/passage.js';
import type { Step } from '../redline/alignment.js';
import { joined, wordsIn, type Edit } from '../redline/edits.js';
import { isEnglish } from './language.js';
import type { Assessment, Shift, ShiftKind } from './model.js';
import { isSubstance, readEdits, type Excerpt, type Setting } from './reading.js';
import { termsOf } from './terms.js';
import { verdictOn } from './verdict.js';

/** A shift whose place is still the words that it is at. */
type Found = Omit<Shift, 'region'> & { at: readonly Word[] };

/** Below this many new words, no text counts as rewritten. */
const MIN_REWRITE = 20;
const MIN_MOVED = 3;

/** Judges the steps from one text to another. `editions` are theirs, and may be named in them freely. */
export function assess(
  steps: readonly Step[],
  before: Prose,
  after: Prose,
  editions: readonly Edition[],
): Assessment {
  const setting: Setting = {
    english: isEnglish(after.paragraphs.flatMap(({ words }) => substance(words))),
    terms: [termsOf(before.paragraphs), termsOf(after.paragraphs)],
    isOwnEdition: ({ key }) => /^v?\d+\.\d+\.\d+$/.test(key) && isAmong(likelyEdition(read(key)), editions),
  };
  const relocated = relocations(steps);
  const codes = editions.map((edition) => stringify(edition));
  const excused = (words: readonly Word[]): boolean =>
    relocated(words) || tellsItsHistory(words, codes, setting);

  const shifts: Shift[] = [];
  let place: readonly Word[] = after.paragraphs[0]?.words.slice(0, 1) ?? [];
  for (const [index, step] of steps.entries()) {
    const whole = step.before.words.length === 0 || step.after.words.length === 0;
    const found = whole
      ? ofWhole(steps, index, excused)
      : [...ofMove(step), ...ofEdits(step, setting, excused)];
    for (const { at, ...shift } of found) {
      // What was removed is shown at the end of what came before it.
      const words = (at.length > 0 ? at : place).filter(({ role }) => role !== 'target');
      const [first, last] = [words[0], words.at(-1)];
      shifts.push({ ...shift, region: first && last && after.locate({ start: first.start, end: last.end }) });
    }
    if (step.after.words.length > 0) place = step.after.words.filter(isWord).slice(-1);
  }
  return { shifts, english: setting.english, rewritten: rewrittenShare(steps) };
}

function substance(words: readonly Word[]): string[] {
  return words.filter((word) => isSubstance(word) && isWord(word)).map(({ key }) => key.toLowerCase());
}

function shown(words: readonly Word[]): string {
  return textOf(words.filter(({ role }) => role !== 'target'));
}

function nameOf(heading: Paragraph | undefined): string {
  return shown(heading?.words.filter(({ role }) => role !== 'label' && role !== 'declaration') ?? []);
}

/** Finds the phrases that were only taken out in one place of a section and put in at another. */
function relocations(steps: readonly Step[]): (words: readonly Word[]) => boolean {
  const sections = [new Map<string, string>(), new Map<string, string>()] as const;
  for (const { before, after, edits } of steps) {
    for (const { removed, added } of edits) {
      const [gone, come] = [
        substance(wordsIn(before.words, removed)),
        substance(wordsIn(after.words, added)),
      ];
      if (gone.length >= MIN_MOVED && come.length === 0) {
        sections[0].set(gone.join(' '), nameOf(before.heading));
      }
      if (come.length >= MIN_MOVED && gone.length === 0) {
        sections[1].set(come.join(' '), nameOf(after.heading));
      }
    }
  }
  return (words) => {
    const phrase = substance(words).join(' ');
    return sections[0].has(phrase) && sections[0].get(phrase) === sections[1].get(phrase);
  };
}

/** "This correction supersedes the First Edition" is one more way for a text to say which edition it is. */
function tellsItsHistory(
  words: readonly Word[],
  codes: readonly string[],
  { isOwnEdition }: Setting,
): boolean {
  return (
    words.length <= 30 &&
    words.some((word) => codes.includes(word.key) || isOwnEdition(word)) &&
    /\b(?:correct|supersed|replac|fix)\w*|^this is\b/i.test(textOf(words)) &&
    !words.slice(0, -1).some(endsSentence)
  );
}

/** A paragraph that was added or removed. Those of a whole section are told once, at its heading. */
function ofWhole(
  steps: readonly Step[],
  index: number,
  excused: (words: readonly Word[]) => boolean,
): Found[] {
  const side = steps[index]?.before.words.length === 0 ? 'after' : 'before';
  const alone = (at: number): Paragraph | undefined =>
    steps[at]?.[side === 'after' ? 'before' : 'after'].words.length === 0
      ? steps[at][side].paragraphs[0]
      : undefined;
  const paragraph = alone(index);
  if (!paragraph) return [];
  const counts = (each: Paragraph | undefined): boolean =>
    each !== undefined && each.kind !== 'heading' && substance(each.words).length > 0 && !excused(each.words);

  let kind: ShiftKind =
    paragraph.kind === 'item' ? 'item' : paragraph.kind === 'text' ? 'sentence' : 'wording';
  if (paragraph.kind === 'heading') {
    let next = index + 1;
    while (alone(next) && alone(next)?.kind !== 'heading' && !counts(alone(next))) next++;
    if (!counts(alone(next))) return [];
    kind = 'section';
  } else {
    const heading = steps[index]?.[side].heading;
    let first = index;
    // A walk back to the heading is short unless the section is long, and then this paragraph is told anyway.
    while (first > index - 1000 && alone(first - 1) && alone(first) !== heading) first--;
    if (!counts(paragraph) || (heading && alone(first) === heading)) return [];
  }
  const text = kind === 'section' ? nameOf(paragraph) : labelled(paragraph, shown(paragraph.words));
  return [
    side === 'after'
      ? { kind, removed: '', added: text, at: paragraph.words }
      : { kind, removed: text, added: '', at: [] },
  ];
}

function labelled({ kind, label }: Paragraph, text: string): string {
  return kind === 'field' && label ? `${label}: ${text}` : text;
}

/** An item means one thing under "You May" and another under "You May Not". */
function ofMove({ moved, before, after }: Step): Found[] {
  const [from, under] = [nameOf(before.heading), nameOf(after.heading)];
  if (
    !moved ||
    from === under ||
    after.paragraphs[0] === after.heading ||
    substance(after.words).length === 0
  ) {
    return [];
  }
  const text = shown(after.words);
  return [{ kind: 'move', removed: text, added: text, under, at: after.words }];
}

function ofEdits(
  { before, after, edits }: Step,
  setting: Setting,
  excused: (words: readonly Word[]) => boolean,
): Found[] {
  const open = edits.filter(({ removed, added }) => {
    const [gone, come] = [wordsIn(before.words, removed), wordsIn(after.words, added)];
    return !(
      (substance(come).length === 0 && excused(gone)) ||
      (substance(gone).length === 0 && excused(come))
    );
  });
  if (open.length === 0) return [];
  const excerpts = readEdits(before.words, after.words, open, setting);
  const heading = after.paragraphs.every(({ kind }) => kind === 'heading');

  return withNeighbours(open).flatMap((edit): Found[] => {
    const [a, b] = excerpts(edit);
    const kind = verdictOn(a, b, setting.english, heading);
    if (!kind) return [];
    const beside = wordsIn(after.words, { start: edit.added.start - 1, end: edit.added.start + 1 }).slice(
      0,
      1,
    );
    if (kind === 'sentence') {
      const words =
        b.stops > a.stops ? sentencesIn(after.words, edit.added) : sentencesIn(before.words, edit.removed);
      return [
        b.stops > a.stops
          ? { kind, removed: '', added: shown(words), at: words }
          : { kind, removed: shown(words), added: '', at: beside },
      ];
    }
    const { removed, added } = quotation(edit, kind, a, b, after.words);
    const own = wordsIn(after.words, edit.added);
    const texts = {
      removed: shown(wordsIn(before.words, removed)),
      added: shown(wordsIn(after.words, added)),
    };
    return [{ kind, ...texts, at: own.length > 0 ? own : beside }];
  });
}

/** The whole sentences in an edit, which may begin with the stop of the one before, or end in the next. */
function sentencesIn(words: readonly Word[], { start, end }: Span): Word[] {
  const stops = wordsIn(words, { start, end }).flatMap((word, at) =>
    endsSentence(word) ? [start + at + 1] : [],
  );
  if (start === 0 || endsSentence(words[start - 1])) return words.slice(start, stops.at(-1));
  const [first = start] = stops;
  return first < end ? words.slice(first, end + Number(endsSentence(words[end]))) : words.slice(start, end);
}

/** Edits that are one word apart are judged together, so that "A pays B" can be seen to become "B pays A". */
function withNeighbours(edits: readonly Edit[]): Edit[] {
  const groups: Edit[] = [];
  for (const edit of edits) {
    const last = groups.at(-1);
    if (last && edit.removed.start - last.removed.end <= 1) groups[groups.length - 1] = joined(last, edit);
    else groups.push(edit);
  }
  return groups;
}

/** An edit with as much around it as a reader needs: the whole of "30 days", or the words beside a new "not". */
function quotation(edit: Edit, kind: ShiftKind, a: Excerpt, b: Excerpt, after: readonly Word[]): Edit {
  const { removed, added } = edit;
  if (kind === 'wording') return edit;
  const reach = (span: Span, { quantities }: Excerpt): [number, number] =>
    kind === 'quantity'
      ? [span.start - (quantities[0]?.start ?? span.start), (quantities.at(-1)?.end ?? span.end) - span.end]
      : [0, 0];
  const [x, y] = [reach(removed, a), reach(added, b)];
  const bare = removed.start === removed.end || added.start === added.end || kind === 'choice';
  const context = (word: Word | undefined): number =>
    Number(bare && word !== undefined && (isWord(word) || word.key === '-'));
  const back = Math.max(x[0], y[0], context(after[added.start - 1]));
  const forth = Math.max(x[1], y[1], context(after[added.end]));
  const widened = ({ start, end }: Span): Span => ({ start: start - back, end: end + forth });
  return { removed: widened(removed), added: widened(added) };
}

/** A text is rewritten if most of its old words are gone and most of its words are new. */
function rewrittenShare(steps: readonly Step[]): number | undefined {
  const tally = (side: 'before' | 'after', part: keyof Edit): [changed: number, all: number] => [
    steps.flatMap((step) => step.edits.flatMap((edit) => substance(wordsIn(step[side].words, edit[part]))))
      .length,
    steps.flatMap((step) => substance(step[side].words)).length,
  ];
  const [[gone, was], [come, is]] = [tally('before', 'removed'), tally('after', 'added')];
  return come >= MIN_REWRITE && 2 * gone > was && 2 * come > is ? Math.floor((100 * come) / is) : undefined;
}
