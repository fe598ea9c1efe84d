import { BULLET } from '../readers/content.js';
import type { Paragraph, Word } from './model.js';

/**
 * The words by which two texts are the same or not, as one run: where paragraphs break does not count, nor how
 * the text states its edition. The numbers of a list count, since other sections refer to them.
 */
export function wordingOf(paragraphs: readonly Paragraph[]): Word[] {
  // This runs on every word of a text, where `flatMap` is several times as slow as a loop.
  const all: Word[] = [];
  for (const paragraph of paragraphs) for (const word of listWords(paragraph)) all.push(word);
  return all;
}

function listWords({ kind, label, words }: Paragraph): Word[] {
  const own = words.filter(({ key, role }) => key !== '' && role !== 'declaration');
  const [first] = own;
  if (!first || label === undefined || label === BULLET || first.role === 'masthead') return own;
  const lead = (text: string, key = text, spaced = true): Word => ({
    ...first,
    text,
    masked: undefined,
    key,
    spaced,
    role: 'label',
  });
  const leads =
    kind === 'field'
      ? [lead(`${label}:`, label.toLowerCase().replace(/[\W_]/g, '') || label)]
      : [lead(label.slice(0, -1)), lead('.', '.', false)];
  return [...leads, ...own];
}
