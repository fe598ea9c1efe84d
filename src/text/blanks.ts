import { groupBy } from '../shared/collections.js';
import type { Block, ContentField } from './readers/content.js';
import type { Span } from './readers/passage.js';

/** Collects the values that a form gives for its blanks, keyed by the blank's name. */
export function collectBlankValues(fields: readonly ContentField[]): Map<string, ContentField[]> {
  const values = fields.filter(
    ({ trail, origin }) =>
      origin !== 'head' && trail.length === 2 && /^(?:blanks|defaults)$/.test(trail[0] ?? ''),
  );
  return groupBy(values, ({ trail }) => trail[1] ?? '');
}

/** Finds the blanks of a form: code in Markdown, square brackets in Common Form's markup, and template tags. */
export function findBlanks(block: Block): (Span & { name: string })[] {
  const { text } = block.passage;
  const codeBlanks = block.marks
    .filter(({ name }) => name === 'code')
    .map(({ start, end }) => ({ start, end, name: text.slice(start, end) }));
  const bracketedBlanks = [
    ...text.matchAll(/\[([^[\]]{1,200})\]|\{\{\s*(?:[\w-]+\.)*([^{}]{1,100}?)\s*\}\}/g),
  ].map(({ 0: whole, 1: a, 2: b, index: start }) => ({
    start,
    end: start + whole.length,
    name: a ?? b ?? '',
  }));
  return [...codeBlanks, ...bracketedBlanks].map((blank) => ({
    ...blank,
    name: blank.name.replace(/\s+/g, ' '),
  }));
}
