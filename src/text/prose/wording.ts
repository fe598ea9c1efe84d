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

export function joinWordKeys(paragraphs: readonly Paragraph[]): string {
  return listComparableWords(paragraphs)
    .map(({ key }) => key)
    .join('\0');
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

/** Tells whether two list items, or two other paragraphs, are nested in different numbers of lists. */
export function differsInNesting(a: Paragraph, b: Paragraph): boolean {
  const areAlike = (a.label === undefined) === (b.label === undefined);
  return areAlike && a.nesting !== undefined && b.nesting !== undefined && a.nesting !== b.nesting;
}

/** Finds the first paragraph of a later text that is nested otherwise than in an earlier one with the same words. */
export function findRenested(
  before: readonly Paragraph[],
  after: readonly Paragraph[],
): Paragraph | undefined {
  if (![before, after].some((paragraphs) => paragraphs.some(({ nesting }) => nesting))) return undefined;
  const [earlier, later] = [before, after].map((paragraphs) => {
    const byFirstWord = new Map<number, Paragraph>();
    let count = 0;
    for (const paragraph of paragraphs) {
      const { length } = listWords(paragraph);
      if (length > 0) byFirstWord.set(count, paragraph);
      count += length;
    }
    return byFirstWord;
  });
  return [...(later ?? [])].find(([at, paragraph]) =>
    differsInNesting(earlier?.get(at) ?? paragraph, paragraph),
  )?.[1];
}
