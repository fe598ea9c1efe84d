import { BULLET } from '../readers/content.js';
import type { Paragraph, Word } from './model.js';

/**
 * Lists the words that decide whether two texts are the same. Paragraph breaks and the way that the text states its
 * edition do not count. The numbers of a list count, since other sections refer to them.
 */
export function listComparableWords(paragraphs: readonly Paragraph[]): Word[] {
  // This runs on every word of a text, where `flatMap` is several times as slow as a loop.
  const all: Word[] = [];
  for (const paragraph of paragraphs) for (const word of listWords(paragraph)) all.push(word);
  return all;
}

function listWords({ kind, label, words }: Paragraph): Word[] {
  const comparable = words.filter(({ key, role }) => key !== '' && role !== 'declaration');
  const [first] = comparable;
  if (!first || label === undefined || label === BULLET || first.role === 'masthead') return comparable;
  const createLabelWord = (text: string, key = text, spaced = true): Word => ({
    ...first,
    text,
    masked: undefined,
    key,
    spaced,
    role: 'label',
  });
  const labelWords =
    kind === 'field'
      ? [createLabelWord(`${label}:`, label.toLowerCase().replace(/[\W_]/g, '') || label)]
      : [createLabelWord(label.slice(0, -1)), createLabelWord('.', '.', false)];
  return [...labelWords, ...comparable];
}
