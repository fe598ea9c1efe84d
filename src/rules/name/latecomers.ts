import type * as v from 'valibot';
import type { RelatedLocation } from '../../shared/finding.js';
import type { Entry, Files } from '../api/files.js';
import { choice, optional } from '../api/option-schemas.js';

export interface Latecomer {
  entry: Entry;
  /** The oldest of the others in its group. */
  first: Entry;
  group: readonly Entry[];
  related: (message: string) => RelatedLocation[];
}

/** Who gets a finding: all but the oldest, the first by its path, or all. */
export const BLAME = optional(
  'Which get a finding: the newer ones, the first by its path, or all.',
  choice('value of "report"', ['newer', 'first', 'all']),
  'newer',
);

/** Of each group of things that clash, those that get a finding. */
export async function latecomers(
  groups: Iterable<Entry[]>,
  files: Files,
  blame: v.InferOutput<typeof BLAME>,
): Promise<Latecomer[]> {
  const clashing = [...groups].filter(({ length }) => length > 1);
  const byAge = await files.byAge(clashing.flat().map(({ path }) => path));
  return clashing.flatMap((group) => {
    const aged = group.toSorted((a, b) => byAge(a.path, b.path));
    return { newer: aged.slice(1), first: group.slice(0, 1), all: group }[blame].map((entry) => {
      const first = aged.find((other) => other !== entry) ?? entry;
      const others = blame === 'first' ? group.slice(1) : [first];
      return {
        entry,
        first,
        group,
        related: (message: string) => others.map(({ path }) => ({ location: { path }, message })),
      };
    });
  });
}
