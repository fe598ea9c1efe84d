import { isDistinctive } from '../../notation/edition/mentions.js';
import { findLastAtMost, lazy, memoised } from '../../shared/collections.js';
import type { NamedEdition } from './paths.js';

export type Neighbours = (named: NamedEdition, alphabet: RegExp) => number;

/**
 * Counts the ids beside a name that looks like a code, such as `4e0b` beside `4e1c` or `2f` beside `2e`:
 * of one alphabet, of the same length, in the same place, and no edition.
 */
export function idNeighbours(paths: readonly string[]): Neighbours {
  const ordered = lazy(() => paths.toSorted());
  const namesAt = memoised((folder: string) => namesIn(folder, ordered()));
  return ({ parent, before, text }, alphabet) => {
    const tokens = [...namesAt(parent)]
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

/** The names with a digit in a folder, which has its slash. */
function namesIn(folder: string, ordered: readonly string[]): Set<string> {
  const names = new Set<string>();
  const after = (start: string): number => findLastAtMost(ordered, 0, (path) => Number(path >= start)) + 1;
  for (let at = after(folder), path; (path = ordered[at])?.startsWith(folder);) {
    const end = path.indexOf('/', folder.length);
    const name = path.slice(folder.length, end < 0 ? undefined : end);
    if (/\d/.test(name)) names.add(name);
    // What lies in a subfolder is leapt over: "0" comes next after "/".
    at = end < 0 ? at + 1 : after(`${folder}${name}0`);
  }
  return names;
}
