import { groupBy } from '../../../shared/collections.js';
import { LEVELS } from '../../../shared/finding.js';
import { GITHUB_LIMITS } from '../../../shared/limits.js';
import type { SafeFix, Suggestion, WithheldFix } from './model.js';

export interface Batch {
  /** The suggestions of one group belong together, since they share fixes. */
  groups: Suggestion[][];
  /** The number of suggestions that are left for the next run. */
  postponed: number;
  withheld: WithheldFix[];
}

/** Selects as many suggestions as one review holds, the most severe first, and never a part of a fix. */
export function selectBatch(suggestions: readonly Suggestion[]): Batch {
  const rank = (group: readonly Suggestion[]): number =>
    LEVELS.findIndex((level) => listFixes(group).some(({ finding }) => finding.level === level));
  const batch: Batch = { groups: [], postponed: 0, withheld: [] };
  let room: number = GITHUB_LIMITS.suggestions;
  for (const group of groupByFix(suggestions).sort((a, b) => rank(a) - rank(b))) {
    if (group.length > GITHUB_LIMITS.suggestions) {
      const reason = 'it changes more places than one review holds';
      for (const { finding } of listFixes(group)) batch.withheld.push({ finding, reason });
    } else if (group.length > room) batch.postponed += group.length;
    else {
      batch.groups.push(group);
      room -= group.length;
    }
  }
  return batch;
}

export function listFixes(suggestions: readonly Suggestion[]): SafeFix[] {
  return [...new Set(suggestions.flatMap(({ edits }) => edits.map(({ fix }) => fix)))];
}

/** Groups the suggestions that share a fix, directly or through others. */
function groupByFix(suggestions: readonly Suggestion[]): Suggestion[][] {
  const parts = suggestions.flatMap((suggestion) =>
    listFixes([suggestion]).map((fix) => ({ fix, suggestion })),
  );
  const partsByFix = groupBy(parts, ({ fix }) => fix);
  const ungrouped = new Set(suggestions);
  const groups: Suggestion[][] = [];
  for (const start of ungrouped) {
    const group = new Set([start]);
    for (const member of group) {
      ungrouped.delete(member);
      for (const fix of listFixes([member])) {
        for (const { suggestion } of partsByFix.get(fix) ?? []) group.add(suggestion);
        partsByFix.delete(fix);
      }
    }
    groups.push([...group]);
  }
  return groups;
}
