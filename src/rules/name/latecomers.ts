import type { Entry, Files } from '../../files/model.js';
import type { RelatedLocation } from '../../finding.js';

export interface Latecomer {
  entry: Entry;
  /** The oldest of its group. */
  first: Entry;
  related: (message: string) => RelatedLocation[];
}

/** Of each group of things that clash, all but the oldest. */
export async function latecomers(groups: Iterable<Entry[]>, files: Files): Promise<Latecomer[]> {
  const clashing = [...groups].filter(({ length }) => length > 1);
  const byAge = await files.byAge(clashing.flat().map(({ path }) => path));
  return clashing.flatMap((group) => {
    const [first, ...later] = group.toSorted((a, b) => byAge(a.path, b.path));
    return first
      ? later.map((entry) => ({
          entry,
          first,
          related: (message: string) => [{ location: { path: first.path }, message }],
        }))
      : [];
  });
}
