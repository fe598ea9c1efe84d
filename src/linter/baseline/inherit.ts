// An edition starts as a copy of the one before it, so what was known of that one's wording is no news in it.

import type { Document } from '../../documents/model.js';
import { groupBy } from '../../shared/collections.js';
import { match } from './match.js';
import { identityOf, isPlaced, type Entry } from './model.js';

export interface Legacy {
  /** Those of today's entries that are on record for an earlier edition. */
  inherited: Entry[];
  /** The identities of those records. */
  bequeathed: Set<string>;
}

/** For each copy, the paths of the earlier editions in its format, from the latest. */
export function forebearsIn(documents: readonly Document[]): Map<string, () => string[]> {
  const lines = documents.flatMap(({ copies }) => [
    ...groupBy(
      copies.filter(({ working }) => !working),
      ({ format }) => format,
    ).values(),
  ]);
  return new Map(
    lines.flatMap((line) => {
      const paths = line.map(({ path }) => path.normalize());
      return paths.map((path, index) => [path, () => paths.slice(0, index).reverse()] as const).slice(1);
    }),
  );
}

/** A copy that has records of its own inherits none, or a second finding of a sort would pass for the first. */
export function inherit(
  today: readonly Entry[],
  recorded: readonly Entry[],
  forebears: ReadonlyMap<string, () => string[]>,
): Legacy {
  const records = groupBy(recorded.filter(isPlaced), ({ path }) => path);
  const legacy: Legacy = { inherited: [], bequeathed: new Set() };
  for (const [path, entries] of groupBy(today.filter(isPlaced), (entry) => entry.path)) {
    const donor = records.has(path)
      ? undefined
      : forebears
          .get(path)?.()
          .find((each) => records.has(each));
    if (donor === undefined) continue;
    const given = (records.get(donor) ?? []).map((record) => ({ ...record, path }));
    // Only where all the words around it are the same: a new edition is where new sentences come.
    const { known, spare } = match(entries, given, () => false);
    const unused = new Set(spare.map(identityOf));
    legacy.inherited.push(...known);
    for (const record of given.filter((each) => !unused.has(identityOf(each)))) {
      legacy.bequeathed.add(identityOf({ ...record, path: donor }));
    }
  }
  return legacy;
}
