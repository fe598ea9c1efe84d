import { isDistinctive } from '../edition/mentions.js';
import type { NamedEdition } from './names.js';

export type Neighbours = (named: NamedEdition, alphabet: RegExp) => number;

/**
 * Counts the ids beside a name that looks like a code, such as `4e0b` beside `4e1c` or `2f` beside `2e`:
 * of one alphabet, of the same length, in the same place, and no edition.
 */
export function idNeighbours(paths: readonly string[]): Neighbours {
  let folders: Map<string, Set<string>> | undefined;
  return ({ parent, before, text }, alphabet) => {
    folders ??= listFolders(paths);
    const tokens = [...(folders.get(parent) ?? [])]
      .filter((name) => name.startsWith(before))
      .map((name) => /^[\da-z]*/i.exec(name.slice(before.length))?.[0] ?? '')
      .filter(
        (token) =>
          token.length === text.length && /^(?=.*\d)(?=.*[a-z])/i.test(token) && alphabet.test(token),
      )
      .filter((token) => !/^\d+e$/i.test(token) && !isDistinctive(token));
    return new Set(tokens).size;
  };
}

function listFolders(paths: readonly string[]): Map<string, Set<string>> {
  const folders = new Map<string, Set<string>>();
  for (const path of paths) {
    let parent = '';
    for (const name of path.split('/')) {
      if (/\d/.test(name)) folders.set(parent, (folders.get(parent) ?? new Set<string>()).add(name));
      parent += `${name}/`;
    }
  }
  return folders;
}
