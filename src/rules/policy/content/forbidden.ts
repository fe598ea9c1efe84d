import type { SearchRegex } from '../../../notation/pattern/expression.js';
import type { Fields } from '../../../notation/pattern/pattern.js';
import { findLastAtMost } from '../../../shared/collections.js';
import { LIMITS } from '../../../shared/limits.js';
import { findSelectedLines, type LineSelection } from '../../../shared/strings/lines.js';
import { formatCount, quote } from '../../../shared/strings/phrases.js';
import { LimitError } from '../../../text/readers/bounds.js';
import type { Secret } from '../../../text/secrets/model.js';
import { findSecretsInMatch } from '../../../text/secrets/rule-matches.js';
import type { KindProblem } from '../../api/kind/kind.js';
import { createSpanEdit } from '../fixes.js';
import { describeSearchGoal, getCaptureFields } from '../searching.js';
import { getTextToSearch } from './line-ends.js';
import type { SearchableText } from './texts.js';

/** Returns the secrets within the matches of an expression in a text. */
export function findMatchedSecrets(
  text: string,
  path: string,
  search: SearchRegex,
  lines: LineSelection,
): Secret[] {
  const { start, end } = findSelectedLines(text, lines);
  const secrets: Secret[] = [];
  for (const match of text.slice(start, end).matchAll(new RegExp(search, `${search.flags}g`))) {
    for (const each of findSecretsInMatch(match, search.shown, path)) {
      secrets.push({ ...each, start: start + each.start });
    }
  }
  return secrets;
}

/**
 * Returns a problem for each match, or with `once` for the first. For each match, `onMatch` receives a function that
 * finds its secrets later.
 */
export function checkForbiddenContent(
  file: SearchableText,
  search: SearchRegex,
  { once, ...lines }: LineSelection & { once?: boolean },
  onMatch: (secrets: () => Secret[]) => void,
  replace?: (found: Fields) => string,
): KindProblem[] {
  const text = getTextToSearch(search, file);
  if (text === undefined) return [];
  const { start, end } = findSelectedLines(text, lines);
  const searched = text.slice(start, end);
  if (!search.test(searched)) return [];

  // Offsets refer to the text in which every line ends in "\n" alone.
  const crlfOffsets = text.includes('\r') ? [...text.matchAll(/\r\n/g)].map(({ index }) => index) : [];
  const toTextOffset = (offset: number): number =>
    start + offset - (findLastAtMost(crlfOffsets, start + offset - 1, Number) + 1);
  const matches = Array.from(searched.matchAll(new RegExp(search, `${search.flags}g`)), (match, index) => {
    if (index >= LIMITS.matches) throw LimitError.fromMatches();
    const span = { start: toTextOffset(match.index), end: toTextOffset(match.index + match[0].length) };
    onMatch(() =>
      findSecretsInMatch(match, search.shown, file.path).map((each) => ({
        ...each,
        start: toTextOffset(each.start),
      })),
    );
    const fields = getCaptureFields(match);
    return { span, fields, edit: replace && createSpanEdit(file, span, replace(fields)) };
  });
  return matches.slice(0, once ? 1 : undefined).map(({ span, fields, edit }) => {
    const edits = (once ? matches.map((each) => each.edit) : [edit]).filter((each) => each !== undefined);
    const others =
      once && matches.length > 1 ? `, here and in ${formatCount(matches.length - 1, 'other place')}` : '';
    const words = fields.match?.trim();
    return {
      at: file.at(span.start, span.end),
      message: words
        ? `${quote(words)} is not allowed here.`
        : `This must not ${describeSearchGoal(search)}.`,
      help: `${edit?.text ? `write ${quote(edit.text)}` : 'take it out'}${others}`,
      fields,
      places: once ? matches.length : undefined,
      fix: !file.transcribed && edits.some(({ was, text: is }) => was !== is) ? { edits } : undefined,
    };
  });
}
