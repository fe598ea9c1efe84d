import type { Fields, Pattern } from '../../notation/pattern/pattern.js';
import type { Scheme } from '../../notation/scheme.js';
import type { Span } from '../../text/readers/passage.js';
import type { GroupMember } from '../group.js';
import { stripFields } from './path-fields.js';

const EDITION_FIELDS = ['edition', 'major', 'minor', 'patch'];

/** Parses a path that a pattern of a numbered or dated document matches. The name is the path without its fields. */
export function parsePlainMember(
  path: string,
  pattern: Pattern,
  fields: Fields,
): { name: string; member: GroupMember } {
  const locate = (field: string): Span[] => {
    const [value, start] = [fields[field], pattern.findFieldOffset(field, path)];
    return value === undefined ? [] : [{ start, end: start + value.length }];
  };
  const numbers = EDITION_FIELDS.flatMap(locate);
  const edition = numbers[0] && { start: numbers[0].start, end: Math.max(...numbers.map(({ end }) => end)) };
  const variants = Object.keys(fields).filter((field) => field !== 'name' && !EDITION_FIELDS.includes(field));
  const { document, format } = stripFields(path, [
    ...(edition ? [edition] : []),
    ...variants.flatMap(locate),
  ]);

  const [, index = '', endings = ''] = /^([^.]*)(.*)/s.exec(format) ?? [];
  const suffixes = variants.map((field) => `.${fields[field] ?? ''}`).join('');
  const member: GroupMember = {
    path,
    format: index + suffixes + endings,
    language: fields.language,
  };
  if (edition) {
    const place = path.includes('/', edition.end) ? 'folder name' : 'file name';
    member.named = { text: path.slice(edition.start, edition.end), start: edition.start, place };
  }
  return { name: document, member };
}

/** Returns the edition in a path as a scheme reads it: `2.1` for `2/1`. */
export function getNamedText({ text }: NonNullable<GroupMember['named']>, { name }: Scheme): string {
  return name === 'numbered' && /^\d+(?:[-/_]\d+)+$/.test(text) ? text.replace(/\D/g, '.') : text;
}
