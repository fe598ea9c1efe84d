import { parseLeadingNumber } from '../../outline/label.js';
import { joinWordTexts, type Paragraph } from '../../prose/model.js';
import { UNITS } from '../vocabulary.js';
import { MARK, type RepairedWord } from './model.js';

/** Counts the words of the bullets and numbers that begin a paragraph. */
export function measureNumber(
  words: readonly RepairedWord[],
  { kind }: Pick<Paragraph, 'kind'>,
  from = 0,
): number {
  if (kind === 'field') return 0;
  let at = from;
  while (/^(?:|[*#>+_-]+)$/.test(words[at]?.key ?? '.') && !/^\d/.test(words[at + 1]?.key ?? '')) at++;
  const line = joinWordTexts(words.slice(at, at + 24));
  // Markdown takes a number of any length for that of an item.
  if (from === 0 && kind !== 'row' && /^\d{4,}\. \S/.test(line)) {
    return measureNumber(words, { kind }, at + 2);
  }
  const number = parseLeadingNumber(line, kind === 'heading');
  let end = at;
  while (number && end < words.length && joinWordTexts(words.slice(at, end + 1)).length <= number.rest) end++;
  const next = words.slice(end).find(({ key }) => !MARK.test(key));
  // In "30 Day Trial" and "1.5 GB" the number counts something, and one that stands alone may be an amount.
  const isNumber =
    number &&
    (next ? !UNITS.has(next.key.toLowerCase()) : kind === 'heading') &&
    (!number.doubtful || words[at]?.role === 'label' || words[at]?.role === 'emphasis');
  if (isNumber && kind !== 'row') return from === 0 ? measureNumber(words, { kind }, end) : end;
  while (words[at]?.role === 'label' && !number) at++;
  return at;
}
