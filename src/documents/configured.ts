import type { Pattern } from '../notation/pattern/pattern.js';
import { getScheme } from '../notation/schemes.js';
import { getFolderPrefix } from '../shared/paths.js';
import type { GroupMember } from './group.js';
import { buildDocumentName, parseWorkingPath } from './names.js';
import { parsePlainMember } from './plain/members.js';
import type { Wordings } from './plain/wordings.js';
import { findEditionInPath } from './reviewers/paths.js';
import { isPlainEntry, type DocumentEntry } from './settings.js';

export interface ConfiguredCopy {
  name: string;
  member: GroupMember;
  entry: DocumentEntry;
  field?: string;
}

/** Finds the document that the config's `documents` assigns a path to, if any. The first matching entry wins. */
export function matchConfiguredCopy(
  path: string,
  entries: readonly DocumentEntry[],
): ConfiguredCopy | undefined {
  for (const entry of entries) {
    for (const pattern of entry.files) {
      const fields = pattern.match(path);
      if (!fields) continue;
      const { name: field, edition, ...others } = fields;
      const { name, member } = isPlainEntry(entry)
        ? parsePlainMember(path, pattern, fields)
        : edition === undefined
          ? parseByFileName(path)
          : parseByEditionField(path, edition, pattern.findFieldOffset('edition', path), entry);
      // Other fields, such as {language}, distinguish the copies of one edition.
      if (!isPlainEntry(entry)) member.format += Object.values(others).join('/');
      member.language ??= others.language;
      return {
        name:
          field === undefined ? name : buildDocumentName(getPatternFolder(entry.files[0] ?? pattern), field),
        member,
        entry,
        field,
      };
    }
  }
  return undefined;
}

/** Returns the wordings that the config adds for a file, if it adds any. */
export function findWordings(path: string, entries: readonly DocumentEntry[]): Wordings | undefined {
  const entry = entries.some(({ states }) => states.length > 0)
    ? matchConfiguredCopy(path, entries)?.entry
    : undefined;
  return getWordings(entry);
}

export function getWordings(entry: DocumentEntry | undefined): Wordings | undefined {
  return entry?.states.length
    ? { scheme: getScheme(entry.scheme ?? 'reviewers'), states: entry.states }
    : undefined;
}

function parseByEditionField(
  path: string,
  text: string,
  start: number,
  { files: [first] }: DocumentEntry,
): Pick<ConfiguredCopy, 'name' | 'member'> {
  const rest = path.slice(start + text.length);
  const inFolder = rest.includes('/');
  return {
    name: getNameFromPattern(first?.source ?? ''),
    member: {
      path,
      format: inFolder ? parseWorkingPath(path).format : rest,
      named: { text, start, place: inFolder ? 'folder name' : 'file name' },
    },
  };
}

/** Parses a path whose pattern has no {edition}. Such a pattern only marks its files as documents. */
function parseByFileName(path: string): Pick<ConfiguredCopy, 'name' | 'member'> {
  const named = findEditionInPath(path);
  const { document: name, format } = named ?? parseWorkingPath(path);
  return { name, member: { path, format, named } };
}

/** Returns the literal part of a pattern without its format: `legal/terms` for `legal/terms-v{edition}.{md,pdf}`. */
function getNameFromPattern(source: string): string {
  const literal = source.replace(/(?<![a-z])v(?=\{edition)/, '').replace(/\{[^{}]*\}|[*?]/g, '');
  return buildDocumentName(literal.replace(/\.[^/]*$/, '').replace(/\/index$/, ''));
}

function getPatternFolder({ literalStart }: Pattern): string {
  return getFolderPrefix(literalStart);
}
