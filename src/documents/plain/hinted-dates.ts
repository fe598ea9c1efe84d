// No list of wordings is complete. A text in which none is found may still hint at its date in a wording of its own.

import { MAY_HOLD_DATE } from '../../notation/date/find.js';
import type { Block, Content } from '../../text/readers/content.js';
import type { DeclarationPlace } from '../model.js';
import { readLooseLabel } from './labels.js';
import { isInLink, type Line, toLine, toStatement } from './lines.js';
import type { DateStatement } from './model.js';
import { listDates, SENTENCE_GOES_ON } from './stated-dates.js';

const SELF_REFERENCE =
  /\b(?:this|these|last|latest|present|presentes?|présente?s?|vorliegenden?|diese[rs]?)\b/i;
const MAX_SENTENCE = 200;

/** Finds the date that a key, the masthead, the head of a column or a lone sentence about the text hints at. */
export function findHintedDate(
  { fields }: Content,
  blocks: readonly Block[],
  lines: readonly Line[],
  getLanguage: () => string | undefined,
): DateStatement | undefined {
  const read = (line: Line, place: DeclarationPlace, label = ''): DateStatement[] => {
    const [first] = MAY_HOLD_DATE.test(line.text) ? listDates(line.text, getLanguage()) : [];
    if (!first || isInLink(line, first.span) || SENTENCE_GOES_ON.test(line.text.slice(first.span.end))) {
      return [];
    }
    const kind = readLooseLabel(`${label} ${first.before}`);
    return kind ? [{ ...toStatement(line, first.span, place), kind }] : [];
  };
  const getColumnHead = ({ block: { cell } }: Line): string =>
    (cell && lines.find(({ block }) => block.cell?.column === cell.column)?.text) ?? '';

  const inKeys = fields.flatMap(({ key, origin, value }) =>
    key && origin !== 'head' ? read(toLine(value), 'front matter').map((each) => ({ ...each, key })) : [],
  );
  const atTop = lines
    .filter(
      ({ zone, isWrapped, isHistory, block }) =>
        zone === 'masthead' && !isWrapped && !isHistory && block.label === undefined,
    )
    .flatMap((line) => read(line, 'date line', getColumnHead(line)));
  const [first] = [...inKeys, ...atTop];
  if (first) return first;
  const [sentence, another] = blocks.flatMap((block) => readSentences(block, getLanguage));
  return another ? undefined : sentence;
}

function readSentences(block: Block, getLanguage: () => string | undefined): DateStatement[] {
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
