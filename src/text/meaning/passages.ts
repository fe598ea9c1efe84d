// The shifts within a paragraph, each with the words to quote.

import { endsSentence, isWord, type Word } from '../prose/model.js';
import type { Span } from '../readers/passage.js';
import type { AlignmentStep } from '../diff/alignment.js';
import { mergeWordEdits, sliceWords, type WordEdit } from '../diff/edits.js';
import type { ShiftKind } from './model.js';
import { shown, type Found } from './phrasing.js';
import { readEdits, type Excerpt, type Setting } from './reading.js';
import { verdictOn } from './classify.js';

export function ofEdits(
  { before, after }: AlignmentStep,
  edits: readonly WordEdit[],
  setting: Setting,
): Found[] {
  if (edits.length === 0) return [];
  const excerpts = readEdits(before.words, after.words, edits, setting);
  const heading = after.paragraphs.every(({ kind }) => kind === 'heading');

  return withNeighbours(edits).flatMap((edit): Found[] => {
    const [a, b] = excerpts(edit);
    const kind = verdictOn(a, b, setting.english, heading);
    if (!kind) return [];
    const beside = sliceWords(after.words, {
      start: edit.added.start - 1,
      end: Math.max(1, edit.added.start),
    });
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
    const own = sliceWords(after.words, edit.added);
    const texts = {
      removed: shown(sliceWords(before.words, removed)),
      added: shown(sliceWords(after.words, added)),
    };
    return [{ kind, ...texts, at: own.length > 0 ? own : beside }];
  });
}

/** The whole sentences in an edit, which may begin with the stop of the one before, or end in the next. */
function sentencesIn(words: readonly Word[], { start, end }: Span): Word[] {
  const stops = sliceWords(words, { start, end }).flatMap((word, at) =>
    endsSentence(word) ? [start + at + 1] : [],
  );
  if (start === 0 || endsSentence(words[start - 1])) return words.slice(start, stops.at(-1));
  const [first = start] = stops;
  return first < end ? words.slice(first, end + Number(endsSentence(words[end]))) : words.slice(start, end);
}

/** Edits that are one word apart are judged together, so that "A pays B" can be seen to become "B pays A". */
function withNeighbours(edits: readonly WordEdit[]): WordEdit[] {
  const groups: WordEdit[] = [];
  for (const edit of edits) {
    const last = groups.at(-1);
    if (last && edit.removed.start - last.removed.end <= 1) {
      groups[groups.length - 1] = mergeWordEdits(last, edit);
    } else groups.push(edit);
  }
  return groups;
}

/** An edit with as much around it as a reader needs: the whole of "30 days", or the words beside a new "not". */
function quotation(
  edit: WordEdit,
  kind: ShiftKind,
  a: Excerpt,
  b: Excerpt,
  after: readonly Word[],
): WordEdit {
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
