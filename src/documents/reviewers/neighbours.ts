import { isDistinctive } from '../../notation/edition/mentions.js';
import { findLastAtMost, lazy, memoised } from '../../shared/collections.js';
import type { NamedEdition } from './paths.js';

export type NeighbourCounter = (named: NamedEdition, alphabet: RegExp) => number;

/**
 * Creates a counter of the ids beside a name that looks like a code, such as `4e0b` beside `4e1c` or `2f` beside `2e`.
 * An id counts if it has the given alphabet, the same length and position, and is not an edition.
 */
export function createNeighbourCounter(paths: readonly string[]): NeighbourCounter {
  const ordered = lazy(() => paths.toSorted());
  const getNames = memoised((folder: string) => listNamesWithDigit(folder, ordered()));
  return ({ parent, before, text }, alphabet) => {
    const tokens = [...getNames(parent)]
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

/** Lists the names in a folder that contain a digit. `folder` has a trailing slash. */
function listNamesWithDigit(folder: string, ordered: readonly string[]): Set<string> {
  const names = new Set<string>();
  const findFirstIndex = (start: string): number =>
    findLastAtMost(ordered, 0, (path) => Number(path >= start)) + 1;
  for (let at = findFirstIndex(folder), path; (path = ordered[at])?.startsWith(folder);) {
    const end = path.indexOf('/', folder.length);
    const name = path.slice(folder.length, end < 0 ? undefined : end);
    if (/\d/.test(name)) names.add(name);
    // The contents of a subfolder are skipped: "0" is the character that follows "/".
    at = end < 0 ? at + 1 : findFirstIndex(`${folder}${name}0`);
  }
  return names;
}
