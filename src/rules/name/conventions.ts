// What the rules about names share.

import { baseName, folderPrefix } from '../../shared/paths.js';
import { quote } from '../../shared/strings/phrases.js';
import type { Entry } from '../api/files.js';
import type { Problem } from '../api/rule.js';

/** `The name "a.md"`, to begin a sentence. */
export function theName({ path, isFolder }: Entry): string {
  return `The ${isFolder ? 'folder name' : 'name'} ${quote(baseName(path))}`;
}

/** The help and the fix for a name that has a better one. */
export function renaming({ path }: Entry, name: string): Pick<Problem, 'help' | 'fix'> {
  return { help: `rename it to ${name}`, fix: { renames: [{ from: path, to: folderPrefix(path) + name }] } };
}
