// No list of wordings is complete. A text in which none is found may still hint at its date in a wording of its own.

import { MAY_HOLD_DATE } from '../../notation/date/find.js';
import type { Block, Content } from '../../text/readers/content.js';
import type { DeclarationPlace } from '../model.js';
import { readLooseLabel } from './labels.js';
import { isInLink, type Line, toLine, toStatement } from './lines.js';
import type { DateStatement, GetLanguage } from './model.js';
import { listDates, SENTENCE_GOES_ON } from './stated-dates.js';

const SELF_REFERENCE =
  /\b(?:this|these|foregoing|above|last|latest|zuletzt|present|presentes?|présente?s?|vorliegenden?|diese[rs]?)\b/i;
const MAX_SENTENCE = 200;

/** Finds the date that a key of the front matter hints at, as in `summary: Effective 1 May 2024`, but not in a path. */
export function findDateInKeys({ fields }: Content, getLanguage: GetLanguage): DateStatement | undefined {
  return fields.flatMap(({ key, origin, value }) =>
    key && origin !== 'head' && value.text.includes(' ')
      ? readLine(toLine(value), 'front matter', getLanguage).map((each) => ({ ...each, key }))
      : [],
  )[0];
}

/** Finds the date that a line of the masthead, or the head of its column, hints at. */
export function findDateAtTop(lines: readonly Line[], getLanguage: GetLanguage): DateStatement | undefined {
  const getColumnHead = ({ block: { cell } }: Line): string =>
    (cell && lines.find(({ block }) => block.cell?.column === cell.column)?.text) ?? '';
  return lines
    .filter(
      ({ zone, isWrapped, isHistory, block }) =>
        zone === 'masthead' && !isWrapped && !isHistory && block.label === undefined,
    )
    .flatMap((line) => readLine(line, 'date line', getLanguage, getColumnHead(line)))[0];
}

/** Finds the date in the only sentence that hints at one for the text, or in the only one that speaks of an update. */
export function findDateInSentence(
  blocks: readonly Block[],
  getLanguage: GetLanguage,
): DateStatement | undefined {
  const all = blocks.flatMap((block) => readSentences(block, getLanguage));
  return [all, all.filter(({ kind }) => kind === 'updated')].find(({ length }) => length === 1)?.[0];
}

function readLine(
  line: Line,
  place: DeclarationPlace,
  getLanguage: GetLanguage,
  label = '',
): DateStatement[] {
  const [first] = MAY_HOLD_DATE.test(line.text) ? listDates(line.text, getLanguage()) : [];
  if (!first || isInLink(line, first.span) || SENTENCE_GOES_ON.test(line.text.slice(first.span.end))) {
    return [];
  }
  const kind = readLooseLabel(`${label} ${first.before}`);
  return kind ? [{ ...toStatement(line, first.span, place), kind }] : [];
}

function readSentences(block: Block, getLanguage: GetLanguage): DateStatement[] {
  const { text } = block.passage;
  if (block.quoted || block.cell || text.length > 5000 || !MAY_HOLD_DATE.test(text)) return [];
  return listDates(text, getLanguage()).flatMap(({ span, before }) => {
    const sentence =
      before
        .slice(-MAX_SENTENCE)
        .split(/[.!?]\s+(?=\p{Lu})/u)
        .at(-1) ?? '';
    const words = sentence.replace(/\([^()]*\)/g, '');
    const kind =
      SELF_REFERENCE.test(words) && !SENTENCE_GOES_ON.test(text.slice(span.end))
        ? readLooseLabel(words)
        : undefined;
    return kind ? [{ ...toStatement({ block, start: 0 }, span, 'sentence'), kind }] : [];
  });
}
