import type { Search } from '../../../notation/pattern/expression.js';
import type { Fields } from '../../../notation/pattern/pattern.js';
import { lastAtMost } from '../../../shared/collections.js';
import { LIMITS } from '../../../shared/limits.js';
import { stretchOf, type Lines } from '../../../shared/strings/lines.js';
import { count, quote } from '../../../shared/strings/phrases.js';
import { LimitError } from '../../../text/readers/bounds.js';
import { secretsOfMatch } from '../../../text/secrets/caught.js';
import type { Secret } from '../../../text/secrets/model.js';
import type { KindProblem } from '../../api/kind/kind.js';
import { editOf } from '../fixes.js';
import { captures, sought } from '../searching.js';
import { textFor } from './lines.js';
import type { Text } from './texts.js';

/** Returns the secrets within the matches of an expression in a text. */
export function secretsCaught(text: string, path: string, search: Search, lines: Lines): Secret[] {
  const { start, end } = stretchOf(text, lines);
  const secrets: Secret[] = [];
  for (const match of text.slice(start, end).matchAll(new RegExp(search, `${search.flags}g`))) {
    for (const each of secretsOfMatch(match, search.shown, path)) {
      secrets.push({ ...each, start: start + each.start });
    }
  }
  return secrets;
}

/**
 * Returns a problem for each match, or with `once` for the first. For each match, `onMatch` receives a function that
 * finds its secrets later.
 */
export function forbidden(
  file: Text,
  search: Search,
  { once, ...lines }: Lines & { once?: boolean },
  onMatch: (secrets: () => Secret[]) => void,
  replace?: (found: Fields) => string,
): KindProblem[] {
  const text = textFor(search, file);
  if (text === undefined) return [];
  const { start, end } = stretchOf(text, lines);
  const searched = text.slice(start, end);
  if (!search.test(searched)) return [];

  // Offsets refer to the text in which every line ends in "\n" alone.
  const crlfOffsets = text.includes('\r') ? [...text.matchAll(/\r\n/g)].map(({ index }) => index) : [];
  const toTextOffset = (offset: number): number =>
    start + offset - (lastAtMost(crlfOffsets, start + offset - 1, Number) + 1);
  const matches = Array.from(searched.matchAll(new RegExp(search, `${search.flags}g`)), (match, index) => {
    if (index >= LIMITS.matches) throw LimitError.matches();
    const span = { start: toTextOffset(match.index), end: toTextOffset(match.index + match[0].length) };
    onMatch(() =>
      secretsOfMatch(match, search.shown, file.path).map((each) => ({
        ...each,
        start: toTextOffset(each.start),
      })),
    );
    const fields = captures(match);
    return { span, fields, edit: replace && editOf(file, span, replace(fields)) };
  });
  return matches.slice(0, once ? 1 : undefined).map(({ span, fields, edit }) => {
    const edits = (once ? matches.map((each) => each.edit) : [edit]).filter((each) => each !== undefined);
    const others =
      once && matches.length > 1 ? `, here and in ${count(matches.length - 1, 'other place')}` : '';
    const words = fields.match?.trim();
    return {
      at: file.at(span.start, span.end),
      message: words ? `${quote(words)} is not allowed here.` : `This must not ${sought(search)}.`,
      help: `${edit?.text ? `write ${quote(edit.text)}` : 'take it out'}${others}`,
      fields,
      places: once ? matches.length : undefined,
      fix: !file.transcribed && edits.some(({ was, text: is }) => was !== is) ? { edits } : undefined,
    };
  });
}
