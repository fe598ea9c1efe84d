import { parseLeadingNumber } from '../../outline/label.js';
import { joinWordTexts, type Paragraph } from '../../prose/model.js';
import { UNITS } from '../vocabulary.js';
import { MARK, type RepairedWord } from './model.js';

const FOREIGN_NUMBER = new RegExp(
  [
    String.raw`^(?:t[ií]t(?:re|ulo|olo|el)|chapitre|cap[ií]t[ou]lo|kapitel|hoofdstuk|art(?:ikel|[ií]culo|icolo|igo)|abschnitt|cl[aá]usula|secci[oó]n)`,
    String.raw` (?:\d{1,3}[a-zº°]?|[ivxl]{1,7}|premier|(?: ?(?:primer|segund|tercer|cuart|quint|sext|s[eé]ptim|octav|noven|\p{L}*[eé][cs]im)[oa]){1,2})(?![\p{L}\d])`,
    String.raw`(?<mark> ?[-.:\u2013\u2014])?|^\u7b2c[\d\uff10-\uff19\u4e00\u4e8c\u4e09\u56db\u4e94\u516d\u4e03\u516b\u4e5d\u5341]{1,4}[\u6761\u7ae0](?<gap>[ (\uff08]|$)`,
  ].join(''),
  'iu',
);

/** Reads "Titre IX :" or "第9条". Outside a heading it needs its punctuation, or it may be a reference. */
function parseForeignNumber(
  line: string,
  isHeading: boolean,
): { rest: number; doubtful: boolean } | undefined {
  const match = FOREIGN_NUMBER.exec(line);
  return match && (isHeading || (match.groups?.mark ?? match.groups?.gap) !== undefined)
    ? { rest: match[0].length, doubtful: false }
    : undefined;
}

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
  const number = parseLeadingNumber(line, kind === 'heading') ?? parseForeignNumber(line, kind === 'heading');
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
