// An edition starts as a copy of the previous one, so it inherits the baseline entries for that edition's wording.

import type { Document } from '../../documents/model.js';
import { groupBy } from '../../shared/collections.js';
import { matchBaselineEntries } from './match.js';
import { getEntryIdentity, hasWordContext, type BaselineEntry } from './model.js';

export interface BaselineInheritance {
  /** The current entries that the baseline records for an earlier edition. */
  inherited: BaselineEntry[];
  /** The identities of the recorded entries that were inherited. */
  inheritedFrom: Set<string>;
}

/** Maps each copy to the paths of the earlier editions in the same format, latest first. */
export function mapPredecessorPaths(documents: readonly Document[]): Map<string, () => string[]> {
  const series = documents.flatMap(({ copies }) => [
    ...groupBy(
      copies.filter(({ working }) => !working),
      ({ format }) => format,
    ).values(),
  ]);
  return new Map(
    series.flatMap((sameFormat) => {
      const paths = sameFormat.map(({ path }) => path.normalize());
      return paths.map((path, index) => [path, () => paths.slice(0, index).reverse()] as const).slice(1);
    }),
  );
}

/**
 * Matches entries with those recorded for an earlier edition. A copy that has records of its own inherits none, or a
 * second finding of the same sort would be mistaken for the first.
 */
export function inheritBaselineEntries(
  current: readonly BaselineEntry[],
  recorded: readonly BaselineEntry[],
  predecessors: ReadonlyMap<string, () => string[]>,
): BaselineInheritance {
  const records = groupBy(recorded.filter(hasWordContext), ({ path }) => path);
  const inheritance: BaselineInheritance = { inherited: [], inheritedFrom: new Set() };
  for (const [path, entries] of groupBy(current.filter(hasWordContext), (entry) => entry.path)) {
    const sourcePath = records.has(path)
      ? undefined
      : predecessors
          .get(path)?.()
          .find((each) => records.has(each));
    if (sourcePath === undefined) continue;
    const candidates = (records.get(sourcePath) ?? []).map((record) => ({ ...record, path }));
    // All the surrounding words must be the same, because a new edition is where new sentences appear.
    const { known, unmatched } = matchBaselineEntries(entries, candidates, () => false);
    const unused = new Set(unmatched.map(getEntryIdentity));
    inheritance.inherited.push(...known);
    for (const record of candidates.filter((each) => !unused.has(getEntryIdentity(each)))) {
      inheritance.inheritedFrom.add(getEntryIdentity({ ...record, path: sourcePath }));
    }
  }
  return inheritance;
}
