// This module finds the parts of a path that vary between the copies of a document: its version or date, and its language.

import { findDates } from '../../notation/date/find.js';
import { LANGUAGE_CODE, getBaseLanguage } from '../../notation/language.js';
import { toLiteralPathPattern } from '../../notation/pattern/paths.js';
import { numbered } from '../../notation/version/scheme.js';
import { getFolderPrefix } from '../../shared/paths.js';
import type { Span } from '../../text/readers/passage.js';
import { buildDocumentName, parseWorkingPath, splitFormat } from '../names.js';

export interface PathField extends Span {
  /** The field's value. A version that is spread over folders has full stops here. */
  text: string;
  /** The field as a pattern writes it, such as `{edition}` or `{major}/{minor}`. */
  pattern: string;
}

const LANGUAGE_PLACES = [
  String.raw`(?<=[^/][-_.])${LANGUAGE_CODE}(?=\.[a-z]+$)`,
  String.raw`(?<=^|/)${LANGUAGE_CODE}(?=/|\.[a-z]+$)`,
].map((source) => new RegExp(source, 'i'));
/** Such a folder holds one for each language, while the source lies outside it. */
const LANGUAGE_CONTAINER = /(?<=^|\/)_?(?:lang(?:uage)?s?|i18n|l10n|locales?|translations?)\/$/i;
const SPREAD_NUMBER =
  /(?<=^|\/v?|[-_ ]v|spec(?:ification)?[-_])\d{1,3}([/_-])\d{1,3}(?:\1\d{1,3})?(?=\/|\.[a-z]+$)/i;
const PARTS = ['{major}', '{minor}', '{patch}'];

/** Lists what may be a language code in a path: at the end of the name, and as a folder or a whole name. */
export function listLanguageFields(path: string): PathField[] {
  return LANGUAGE_PLACES.flatMap((place) => {
    const match = place.exec(path);
    return match ? [toField(match[0], match.index, '{language}')] : [];
  });
}

/** Finds the version that is nearest to the end of a path. A lone number needs a "v". */
export function findVersionField(path: string): PathField | undefined {
  const dates = findDates(path, 'en');
  const mention = numbered
    .findInName(path)
    .findLast(
      ({ text, start, end }) =>
        /^v|\./i.test(text) && !dates.some((date) => date.start < end && start < date.end),
    );
  const spread = SPREAD_NUMBER.exec(path);
  if (spread && (!mention || mention.start <= spread.index)) {
    const numbers = spread[0].split(/\D/);
    const pattern = PARTS.slice(0, numbers.length).join(spread[1]);
    return toField(numbers.join('.'), spread.index, pattern);
  }
  const prefix = Number(/^v/i.test(mention?.text ?? ''));
  return mention && toField(mention.text.slice(prefix), mention.start + prefix, '{edition}');
}

export function findDateField(path: string): PathField | undefined {
  const date = findDates(path, 'en').findLast(({ text }) => !text.includes('/'));
  return date && toField(date.text, date.start, '{edition}');
}

/** Writes the pattern that matches a path whatever its fields hold. */
export function toPattern(path: string, fields: readonly PathField[]): string {
  const ordered = fields.toSorted((a, b) => a.start - b.start);
  const parts = ordered.map(
    ({ start, pattern }, at) => toLiteralPathPattern(path.slice(ordered[at - 1]?.end ?? 0, start)) + pattern,
  );
  return parts.join('') + toLiteralPathPattern(path.slice(ordered.at(-1)?.end ?? 0));
}

/** Returns the name of the document and the file's endings, once the fields are taken out of a path. */
export function stripFields(path: string, fields: readonly Span[]): { document: string; format: string } {
  const stemEnd = Math.max(getFolderPrefix(path).length, ...fields.map(({ end }) => end));
  const ending = splitFormat(`x${path.slice(stemEnd)}`)[1];
  const stem = fields
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (rest, { start, end }) =>
        rest
          .slice(0, start)
          .replace(LANGUAGE_CONTAINER, '')
          .replace(/[-_. ]?(?:(?<![a-z])v)?$/i, '') + rest.slice(end),
      path.slice(0, path.length - ending.length),
    );
  const { document, format } = parseWorkingPath(`${stem.replace(/\/?$/, '')}.x`);
  return {
    document: stem.replaceAll('/', '') === '' ? '.' : buildDocumentName(document),
    format: format.slice(0, -2) + ending,
  };
}

function toField(text: string, start: number, pattern: string): PathField {
  return { text, start, end: start + text.length, pattern };
}

export function isEnglishField({ text }: PathField): boolean {
  return getBaseLanguage(text) === 'en';
}

/** Writes a field that matches only some languages. One choice needs a bar after it, or it would be the name of a type. */
export function toLanguageChoice(codes: readonly string[]): string {
  return `{language:${codes.join('|')}${codes.length > 1 ? '' : '|'}}`;
}
