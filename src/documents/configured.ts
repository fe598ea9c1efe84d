import type { Pattern } from '../notation/pattern/pattern.js';
import { getFolderPrefix } from '../shared/paths.js';
import type { Member } from './group.js';
import { documentName, workingName } from './names.js';
import { editionInPath } from './reviewers/paths.js';
import type { DocumentEntry } from './settings.js';

export interface Configured {
  name: string;
  member: Member;
  entry: DocumentEntry;
  field?: string;
}

/** Which document a path belongs to by the config's `documents`, if any. The first entry to match decides. */
export function configuredAs(path: string, entries: readonly DocumentEntry[]): Configured | undefined {
  for (const entry of entries) {
    for (const pattern of entry.files) {
      const fields = pattern.match(path);
      if (!fields) continue;
      const { name: field, edition, ...others } = fields;
      const { name, member } =
        edition === undefined
          ? byOwnName(path)
          : byField(path, edition, pattern.findFieldOffset('edition', path), entry);
      // Other fields, such as {language}, tell copies of one edition apart.
      member.format += Object.values(others).join('/');
      return {
        name: field === undefined ? name : documentName(folderOf(entry.files[0] ?? pattern), field),
        member,
        entry,
        field,
      };
    }
  }
  return undefined;
}

function byField(
  path: string,
  text: string,
  start: number,
  { files: [first] }: DocumentEntry,
): Pick<Configured, 'name' | 'member'> {
  const rest = path.slice(start + text.length);
  const inFolder = rest.includes('/');
  return {
    name: nameInPattern(first?.source ?? ''),
    member: {
      path,
      format: inFolder ? workingName(path).format : rest,
      named: { text, start, place: inFolder ? 'folder name' : 'file name' },
    },
  };
}

/** A pattern without {edition} only says that its files are documents; their names say the rest. */
function byOwnName(path: string): Pick<Configured, 'name' | 'member'> {
  const named = editionInPath(path);
  const { document: name, format } = named ?? workingName(path);
  return { name, member: { path, format, named } };
}

/** What a pattern spells out, apart from its format: `legal/terms` for `legal/terms-v{edition}.{md,pdf}`. */
function nameInPattern(source: string): string {
  const literal = source.replace(/(?<![a-z])v(?=\{edition)/, '').replace(/\{[^{}]*\}|[*?]/g, '');
  return documentName(literal.replace(/\.[^/]*$/, '').replace(/\/index$/, ''));
}

function folderOf({ literalStart }: Pattern): string {
  return getFolderPrefix(literalStart);
}
