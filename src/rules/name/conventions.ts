// What the rules about names share.

import type { Fields, Pattern } from '../../notation/pattern/pattern.js';
import { baseName, folderPrefix } from '../../shared/paths.js';
import { quote } from '../../shared/strings/phrases.js';
import type { Entry } from '../api/files.js';
import { OptionError } from '../api/kind/errors.js';
import type { Problem } from '../api/rule.js';

/** The patterns and regular expressions of a rule, any one of which will do. */
export interface Conventions {
  pattern?: Pattern[];
  regex?: RegExp[];
}

/** `The name "a.md"`, to begin a sentence. */
export function theName({ path, isFolder }: Entry): string {
  return `The ${isFolder ? 'folder name' : 'name'} ${quote(baseName(path))}`;
}

/** The help and the fix for a name that has a better one. */
export function renaming({ path }: Entry, name: string): Pick<Problem, 'help' | 'fix'> {
  return { help: `rename it to ${name}`, fix: { renames: [{ from: path, to: folderPrefix(path) + name }] } };
}

/** A pattern with a slash is for whole paths, and any other for names in any folder. */
export function subjectOf(pattern: Pattern, path: string): string {
  return isForPaths(pattern) ? path : baseName(path);
}

export function isForPaths({ source }: Pattern): boolean {
  return source.includes('/');
}

/** The fields of each convention that a path follows. */
export function readings({ pattern = [], regex = [] }: Conventions, path: string): Fields[] {
  const composed = path.normalize();
  return [
    ...pattern.flatMap<Fields>((each) => each.match(subjectOf(each, composed)) ?? []),
    ...regex.flatMap((each) => {
      const found = each.exec(hasSlash(each) ? composed : baseName(composed));
      return found ? [{ ...found.groups }] : [];
    }),
  ];
}

/** Such an expression is for whole paths, as a pattern is. The slash in `[^/]` is none. */
function hasSlash({ source }: RegExp): boolean {
  return source.replace(/\\[^/]|\[(?:\\.|[^\]\\])*\]/gs, '').includes('/');
}

/** Throws an OptionError for the setting at `path` unless some convention has the field. */
export function requireField(
  { pattern = [], regex = [] }: Conventions,
  field: string,
  path: readonly string[],
): void {
  if (
    pattern.some(({ fields }) => fields.includes(field)) ||
    regex.some(({ source }) => source.includes(`(?<${field}>`))
  ) {
    return;
  }
  throw new OptionError(`No pattern of this rule has a field {${field}}.`, path);
}
