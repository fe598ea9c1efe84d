// This module finds the shifts within a paragraph, each with the words to quote.

import type { AlignmentStep } from '../diff/alignment.js';
import { groupNearbyEdits, sliceWords, type WordEdit } from '../diff/edits.js';
import { endsSentence, formatVisibleWords, isWord, joinWordTexts, type Word } from '../prose/model.js';
import { overlaps, type Span } from '../readers/passage.js';
import { classifyEdit } from './classify-edit.js';
import type { MeaningContext } from './context.js';
import { createExcerptReader, type EditExcerpt } from './excerpts.js';
import type { Unexplained } from './harmless/explain.js';
import type { ShiftKind } from './model.js';
import { SECTION_WORD } from './vocabulary.js';
import type { UnlocatedShift } from './word-filters.js';

type Sides = Pick<AlignmentStep, 'before' | 'after'>;

const MAX_REFERENCE_WORDS = 10;

/** Describes each change that is not known to be harmless. */
export function describeUnexplained(
  step: AlignmentStep,
  { edits, links, redirected }: Unexplained,
  context: MeaningContext,
): UnlocatedShift[] {
  const [before, after] = [step.before.words, step.after.words];
  // The edits of the redline are grouped as a person would mark them, so they make the better quotations.
  const marked = new Set(
    edits.flatMap((edit) => {
      const overlapping = step.edits.filter(
        (each) => overlaps(each.removed, edit.removed) || overlaps(each.added, edit.added),
      );
      return overlapping.length > 0
        ? overlapping
        : (step.edits.find((each) => isSameSize(each, edit)) ?? edit);
    }),
  );
  // Several edits within "i.e." are one.
  const ordered = groupNearbyEdits(
    [...marked].sort((a, b) => a.removed.start - b.removed.start),
    2,
  ).flatMap(({ merged, parts }) =>
    sliceWords(after, merged.added).every(({ spaced }, at) => at === 0 || !spaced) ? merged : parts,
  );
  return [
    ...classifyEdits(step, ordered, context).map(({ edit, shift }): UnlocatedShift => {
      if (shift && shift.kind !== 'wording' && shift.removed !== shift.added) return shift;
      return describeUnclassified(step, edit);
    }),
    ...links.map(([a, b]): UnlocatedShift => {
      const [removed = '', added = ''] = [before[a], after[b]].map((word) => word && joinWordTexts([word]));
      const isMail = [removed, added].every((address) => address.startsWith('mailto:'));
      return {
        kind: 'link',
        ...(!isMail && { unsure: true }),
        removed,
        added,
        at: after.slice(Math.max(0, b), Math.max(0, b) + 1),
      };
    }),
    ...redirected.map((span): UnlocatedShift => {
      const at = sliceWords(after, span);
      return {
        kind: 'reference',
        unsure: true,
        removed: formatVisibleWords(at),
        added: formatVisibleWords(at),
        at,
      };
    }),
  ];
}

/** Finds the edits that are known to change the meaning. */
export function findShiftsInEdits(
  step: Sides,
  edits: readonly WordEdit[],
  context: MeaningContext,
): UnlocatedShift[] {
  return classifyEdits(step, edits, context).flatMap(({ shift }) => shift ?? []);
}

function classifyEdits(
  step: Sides,
  edits: readonly WordEdit[],
  context: MeaningContext,
): { edit: WordEdit; shift?: UnlocatedShift }[] {
  if (edits.length === 0) return [];
  const { before, after } = step;
  const readExcerpts = createExcerptReader(before.words, after.words, edits, context);
  const isHeading = after.paragraphs.every(({ kind }) => kind === 'heading');

  // Nearby edits are read together, so that "A pays B" can be seen to become "B pays A".
  return groupNearbyEdits(edits, 1).map(({ merged: edit }) => {
    const [a, b] = readExcerpts(edit);
    const kind = classifyEdit(a, b, context.english, isHeading);
    if (kind !== 'sentence') {
      return {
        edit,
        shift: kind && { kind, ...quoteEdit(step, edit, widenForQuoting(edit, kind, a, b, after.words)) },
      };
    }
    const adds = b.sentenceEnds > a.sentenceEnds;
    const words = adds
      ? extractSentences(after.words, edit.added)
      : extractSentences(before.words, edit.removed);
    const text = formatVisibleWords(words);
    return {
      edit,
      shift: adds
        ? { kind, removed: '', added: text, at: words }
        : { kind, removed: text, added: '', at: getWordBefore(after.words, edit.added) },
    };
  });
}

/** Describes an edit whose effect is not known. A number or a sign is quoted with the words beside it. */
function describeUnclassified(step: Sides, edit: WordEdit): UnlocatedShift {
  const [lost, gained] = [
    sliceWords(step.before.words, edit.removed),
    sliceWords(step.after.words, edit.added),
  ];
  const changed = [...lost, ...gained];
  const { words } = step.after;
  const widen = (wordsBefore: number, wordsAfter: number): WordEdit => {
    // A quotation does not begin or end within "i.e." or "[x]".
    let [back, ahead] = [wordsBefore, wordsAfter];
    const isJoined = (at: number): boolean =>
      words[at]?.spaced === false && !/\p{Lo}/u.test(words[at].text + (words[at - 1]?.text ?? ''));
    while (
      back < MAX_REFERENCE_WORDS &&
      (back > 0 || gained.length > 0) &&
      isJoined(edit.added.start - back) &&
      edit.added.start > back
    ) {
      back++;
    }
    while (
      ahead < MAX_REFERENCE_WORDS &&
      isJoined(edit.added.end + ahead) &&
      !/^[.,;:)]$/.test(words[edit.added.end + ahead]?.key ?? '')
    ) {
      ahead++;
    }
    const apply = ({ start, end }: Span): Span => ({ start: start - back, end: end + ahead });
    return { removed: apply(edit.removed), added: apply(edit.added) };
  };
  if (
    changed.length === 2 &&
    lost.length === 1 &&
    changed.every(({ role, text }) => role === 'address' && /^[^/]+@/.test(text))
  ) {
    return { kind: 'address', ...quoteEdit(step, edit, edit) };
  }
  if (changed.length > 0 && changed.every(({ role }) => role === 'object')) {
    return { kind: 'object', unsure: true, ...quoteEdit(step, edit, edit) };
  }
  const hasLetters = (words: readonly Word[]): boolean => words.some(({ text }) => /\p{L}{2}/u.test(text));
  const isPunctuation = (words: readonly Word[]): boolean =>
    words.length > 0 && words.every(({ key }) => /^\p{P}*$/u.test(key));
  if (hasLetters(changed)) {
    const context = Number(isPunctuation(lost) || isPunctuation(gained));
    return { kind: 'wording', unsure: true, ...quoteEdit(step, edit, widen(context, context)) };
  }

  const lead = sliceWords(step.after.words, {
    start: edit.added.start - MAX_REFERENCE_WORDS,
    end: edit.added.start,
  }).reverse();
  const back = lead.findIndex(({ text }) => /\p{L}{2}|\p{Lo}|\u00a7/u.test(text));
  const isReference = SECTION_WORD.test(lead[back]?.key.toLowerCase() ?? '');
  const next = step.after.words[edit.added.end];
  const quoted = widen(
    back + 1,
    Number(isReference ? next?.key === ')' : next !== undefined && !endsSentence(next)),
  );
  return { kind: isReference ? 'reference' : 'wording', unsure: true, ...quoteEdit(step, edit, quoted) };
}

function quoteEdit(
  { before, after }: Sides,
  { added }: WordEdit,
  quoted: WordEdit,
): Pick<UnlocatedShift, 'removed' | 'added' | 'at'> {
  return {
    removed: formatVisibleWords(sliceWords(before.words, quoted.removed)),
    added: formatVisibleWords(sliceWords(after.words, quoted.added)),
    at: added.start < added.end ? sliceWords(after.words, added) : getWordBefore(after.words, added),
  };
}

function getWordBefore(words: readonly Word[], { start }: Span): Word[] {
  return sliceWords(words, { start: start - 1, end: Math.max(1, start) });
}

/** Where words recur, two diffs may see the same edit at different places. */
function isSameSize(a: WordEdit, b: WordEdit): boolean {
  return (['removed', 'added'] as const).every(
    (side) => a[side].end - a[side].start === b[side].end - b[side].start,
  );
}

/** Returns the whole sentences in an edit, which may begin with the previous full stop or end in the next sentence. */
function extractSentences(words: readonly Word[], { start, end }: Span): Word[] {
  const sentenceEnds = sliceWords(words, { start, end }).flatMap((word, at) =>
    endsSentence(word) ? [start + at + 1] : [],
  );
  if (start === 0 || endsSentence(words[start - 1])) return words.slice(start, sentenceEnds.at(-1));
  const [first = start] = sentenceEnds;
  return first < end ? words.slice(first, end + Number(endsSentence(words[end]))) : words.slice(start, end);
}

/** Widens an edit by as much as a reader needs: the whole of "30 days", or the words beside a new "not". */
function widenForQuoting(
  edit: WordEdit,
  kind: ShiftKind,
  a: EditExcerpt,
  b: EditExcerpt,
  after: readonly Word[],
): WordEdit {
  const { removed, added } = edit;
  if (kind === 'wording') return edit;
  const measureOverhang = (span: Span, { quantities }: EditExcerpt): [number, number] =>
    kind === 'quantity'
      ? [span.start - (quantities[0]?.start ?? span.start), (quantities.at(-1)?.end ?? span.end) - span.end]
      : [0, 0];
  const [x, y] = [measureOverhang(removed, a), measureOverhang(added, b)];
  const needsContext = removed.start === removed.end || added.start === added.end || kind === 'choice';
  const countContext = (word: Word | undefined): number =>
    Number(needsContext && word !== undefined && (isWord(word) || word.key === '-'));
  const wordsBefore = Math.max(x[0], y[0], countContext(after[added.start - 1]));
  const wordsAfter = Math.max(x[1], y[1], countContext(after[added.end]));
  const widen = ({ start, end }: Span): Span => ({ start: start - wordsBefore, end: end + wordsAfter });
  return { removed: widen(removed), added: widen(added) };
}
