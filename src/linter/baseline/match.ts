// This module matches findings with the entries of the baseline.

import { groupBy } from '../../shared/collections.js';
import { NO_NEIGHBOUR } from './context.js';
import { getEntryIdentity, hasWordContext, type BaselineEntry } from './model.js';

export interface BaselineMatch {
  /** The current entries that the baseline records. */
  known: Set<BaselineEntry>;
  /** Maps a current entry to its recorded entry, if that is still accurate and can be kept as it is. */
  kept: Map<BaselineEntry, BaselineEntry>;
  /** The recorded entries that match no current finding. */
  unmatched: BaselineEntry[];
}

/** Matches a number, including sizes such as "2 KB" and "1.5 KB (1,537 bytes)". */
const FIGURE = /\d[\d,.]*(?: (?:bytes|[KMG]B)(?: \([\d,]+ bytes\))?)?/g;

type EntryKey = (entry: BaselineEntry) => string | undefined;

/**
 * Pairs the most certain matches first, so that of several similar findings the new one is left over. Where `mayShift`
 * accepts the path, one matching fingerprint is enough, and the numbers in the message may change, as when a line gets
 * a day older. The numbers in a finding about a folder may not change.
 */
export function matchBaselineEntries(
  current: readonly BaselineEntry[],
  recorded: readonly BaselineEntry[],
  mayShift: (path: string) => boolean,
): BaselineMatch {
  const byFingerprint =
    (index: number): EntryKey =>
    ({ path, rule, message, context = '' }) => {
      const fingerprint = context.split(' ')[index];
      if (fingerprint === undefined || fingerprint === NO_NEIGHBOUR || !mayShift(path)) return undefined;
      return [path, rule, message.replace(FIGURE, '0'), fingerprint].join('\0');
    };
  const [byLine, byWordsBefore, byWordsAfter] = [byFingerprint(0), byFingerprint(1), byFingerprint(2)];
  // A config or a later release may word the same finding differently.
  const byPlace: EntryKey = (entry) =>
    hasWordContext(entry) ? getEntryIdentity({ ...entry, message: '' }) : undefined;
  // The fingerprint of a whole text identifies its findings, however they are worded or masked.
  const byText: EntryKey = (entry) =>
    entry.context === undefined || hasWordContext(entry)
      ? undefined
      : getEntryIdentity({ ...entry, message: '' });

  const remaining = new Map(recorded.map((record) => [record, record.count ?? 1]));
  const [known, kept] = [new Set<BaselineEntry>(), new Map<BaselineEntry, BaselineEntry>()];
  let pending = current;
  for (const getKey of [getEntryIdentity, byLine, byWordsBefore, byWordsAfter, byPlace, byText]) {
    const candidates = groupBy(remaining.keys(), getKey);
    candidates.delete(undefined);
    pending = pending.filter((entry) => {
      const sameKey = [entry, entry.unmasked ?? entry]
        .map((form) => candidates.get(getKey(form)))
        .find((records) => records?.length);
      const record = sameKey?.at(-1);
      if (!record) return true;
      const rest = (remaining.get(record) ?? 0) - (entry.count ?? 1);
      if (rest > 0) remaining.set(record, rest);
      else if (remaining.delete(record)) sameKey?.pop();
      if (rest >= 0) known.add(entry);
      if (getKey === byLine && !entry.unmasked) kept.set(entry, { ...record, count: entry.count });
      return false;
    });
  }
  return { known, kept, unmatched: Array.from(remaining, ([record, count]) => ({ ...record, count })) };
}
