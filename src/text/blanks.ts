import { groupBy } from '../shared/collections.js';
import type { Block, Field } from './readers/content.js';
import type { Span } from './readers/passage.js';

/** The values that a form gives for its blanks, by the blank's name. */
export function valuesGiven(fields: readonly Field[]): Map<string, Field[]> {
  const values = fields.filter(
    ({ trail, origin }) =>
      origin !== 'head' && trail.length === 2 && /^(?:blanks|defaults)$/.test(trail[0] ?? ''),
  );
  return groupBy(values, ({ trail }) => trail[1] ?? '');
}

/** The blanks of a form: code in Markdown, square brackets in Common Form's markup, and the tags of a template. */
export function blanksIn(block: Block): (Span & { name: string })[] {
  const { text } = block.passage;
  const coded = block.marks
    .filter(({ name }) => name === 'code')
    .map(({ start, end }) => ({ start, end, name: text.slice(start, end) }));
  const typed = [...text.matchAll(/\[([^[\]]{1,200})\]|\{\{\s*(?:[\w-]+\.)*([^{}]{1,100}?)\s*\}\}/g)].map(
    ({ 0: whole, 1: a, 2: b, index: start }) => ({ start, end: start + whole.length, name: a ?? b ?? '' }),
  );
  return [...coded, ...typed].map((blank) => ({ ...blank, name: blank.name.replace(/\s+/g, ' ') }));
}
