import type * as v from 'valibot';
import type { RelatedLocation } from '../../shared/finding.js';
import type { Entry, Files } from '../api/files.js';
import { choice, optional } from '../api/option-schemas.js';

export interface NameClash {
  entry: Entry;
  /** The oldest other entry in the group. */
  first: Entry;
  group: readonly Entry[];
  related: (message: string) => RelatedLocation[];
}

/** The option `report` chooses which of the clashing entries get a finding. */
export const REPORT_CLASH_OPTION = optional(
  'Which get a finding: the newer ones, the first by its path, or all.',
  choice('value of "report"', ['newer', 'first', 'all']),
  'newer',
);

/** Picks the entries that get a finding from each group of clashing entries. */
export async function findNameClashes(
  groups: Iterable<Entry[]>,
  files: Files,
  report: v.InferOutput<typeof REPORT_CLASH_OPTION>,
): Promise<NameClash[]> {
  const clashing = [...groups].filter(({ length }) => length > 1);
  const byAge = await files.byAge(clashing.flat().map(({ path }) => path));
  return clashing.flatMap((group) => {
    const oldestFirst = group.toSorted((a, b) => byAge(a.path, b.path));
    return { newer: oldestFirst.slice(1), first: group.slice(0, 1), all: group }[report].map((entry) => {
      const first = oldestFirst.find((other) => other !== entry) ?? entry;
      const others = report === 'first' ? group.slice(1) : [first];
      return {
        entry,
        first,
        group,
        related: (message: string) => others.map(({ path }) => ({ location: { path }, message })),
      };
    });
  });
}
