// This module finds the shifts within a paragraph, each with the words to quote.

import type { AlignmentStep } from '../diff/alignment.js';
import { mergeWordEdits, sliceWords, type WordEdit } from '../diff/edits.js';
import { endsSentence, isWord, type Word } from '../prose/model.js';
import type { Span } from '../readers/passage.js';
import { classifyEdit } from './classify-edit.js';
import { createExcerptReader, type EditExcerpt, type MeaningContext } from './excerpts.js';
import type { ShiftKind } from './model.js';
import { formatVisibleWords, type UnlocatedShift } from './word-filters.js';

export function findShiftsInEdits(
  { before, after }: AlignmentStep,
  edits: readonly WordEdit[],
  context: MeaningContext,
): UnlocatedShift[] {
  if (edits.length === 0) return [];
  const readExcerpts = createExcerptReader(before.words, after.words, edits, context);
  const isHeading = after.paragraphs.every(({ kind }) => kind === 'heading');

  return mergeNearbyEdits(edits).flatMap((edit): UnlocatedShift[] => {
    const [a, b] = readExcerpts(edit);
    const kind = classifyEdit(a, b, context.english, isHeading);
    if (!kind) return [];
    const precedingWord = sliceWords(after.words, {
      start: edit.added.start - 1,
      end: Math.max(1, edit.added.start),
    });
    if (kind === 'sentence') {
      const words =
        b.sentenceEnds > a.sentenceEnds
          ? extractSentences(after.words, edit.added)
          : extractSentences(before.words, edit.removed);
      return [
        b.sentenceEnds > a.sentenceEnds
          ? { kind, removed: '', added: formatVisibleWords(words), at: words }
          : { kind, removed: formatVisibleWords(words), added: '', at: precedingWord },
      ];
    }
    const { removed, added } = widenForQuoting(edit, kind, a, b, after.words);
    const addedWords = sliceWords(after.words, edit.added);
    const texts = {
      removed: formatVisibleWords(sliceWords(before.words, removed)),
      added: formatVisibleWords(sliceWords(after.words, added)),
    };
    return [{ kind, ...texts, at: addedWords.length > 0 ? addedWords : precedingWord }];
  });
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

/** Merges edits that are at most one word apart, so that "A pays B" can be seen to become "B pays A". */
function mergeNearbyEdits(edits: readonly WordEdit[]): WordEdit[] {
  const groups: WordEdit[] = [];
  for (const edit of edits) {
    const last = groups.at(-1);
    if (last && edit.removed.start - last.removed.end <= 1) {
      groups[groups.length - 1] = mergeWordEdits(last, edit);
    } else groups.push(edit);
  }
  return groups;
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
