// The rules about names share these parts of a finding.

import { getBaseName, getFolderPrefix } from '../../shared/paths.js';
import { quote } from '../../shared/strings/phrases.js';
import type { Entry } from '../api/files.js';
import type { Problem } from '../api/rule.js';

/** Returns the start of a sentence, such as `The name "a.md"`. */
export function describeEntryName({ path, isFolder }: Entry): string {
  return `The ${isFolder ? 'folder name' : 'name'} ${quote(getBaseName(path))}`;
}

/** Returns the help and the fix that rename a file or folder to `name`. */
export function suggestRename({ path }: Entry, name: string): Pick<Problem, 'help' | 'fix'> {
  return {
    help: `rename it to ${name}`,
    fix: { renames: [{ from: path, to: getFolderPrefix(path) + name }] },
  };
}
