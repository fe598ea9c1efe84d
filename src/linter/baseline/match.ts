// Which finding is which entry of the baseline.

import { groupBy } from '../../shared/collections.js';
import { NOTHING } from './context.js';
import { identityOf, isPlaced, type Entry } from './model.js';

export interface Matching {
  /** Those of today's entries that are on record. */
  known: Set<Entry>;
  /** For some of those, the record that is still true of them. */
  kept: Map<Entry, Entry>;
  /** What is on record, and does not occur. */
  spare: Entry[];
}

/** Also "2 KB" and "1.5 KB (1,537 bytes)". */
const FIGURE = /\d[\d,.]*(?: (?:bytes|[KMG]B)(?: \([\d,]+ bytes\))?)?/g;

type Key = (entry: Entry) => string | undefined;

/**
 * Pairs the surest first, so that of several alike it is the new one that is left over. Where a finding `mayShift`, one of
 * its fingerprints is enough, and its figures may change, as when a line gets a day older. That of a folder may not.
 */
export function match(
  today: readonly Entry[],
  recorded: readonly Entry[],
  mayShift: (path: string) => boolean,
): Matching {
  const byMark =
    (index: number): Key =>
    ({ path, rule, message, context = '' }) => {
      const mark = context.split(' ')[index];
      if (mark === undefined || mark === NOTHING || !mayShift(path)) return undefined;
      return [path, rule, message.replace(FIGURE, '0'), mark].join('\0');
    };
  const [byLine, byWordsBefore, byWordsAfter] = [byMark(0), byMark(1), byMark(2)];
  // A config or a later release may put the same finding in other words.
  const byPlace: Key = (entry) => (isPlaced(entry) ? identityOf({ ...entry, message: '' }) : undefined);
  // A comparison quotes its texts masked, while a record may have the secret itself. Both name the same whole text.
  const byText: Key = (entry) =>
    entry.context === undefined || isPlaced(entry)
      ? undefined
      : identityOf({ ...entry, message: String(entry.message.length) });

  const left = new Map(recorded.map((record) => [record, record.count ?? 1]));
  const [known, kept] = [new Set<Entry>(), new Map<Entry, Entry>()];
  let open = today;
  for (const keyOf of [identityOf, byLine, byWordsBefore, byWordsAfter, byPlace, byText]) {
    const candidates = groupBy(left.keys(), keyOf);
    candidates.delete(undefined);
    open = open.filter((entry) => {
      const alike = [entry, entry.unmasked ?? entry]
        .map((form) => candidates.get(keyOf(form)))
        .find((records) => records?.length);
      const record = alike?.at(-1);
      if (!record) return true;
      const rest = (left.get(record) ?? 0) - (entry.count ?? 1);
      if (rest > 0) left.set(record, rest);
      else if (left.delete(record)) alike?.pop();
      if (rest >= 0) known.add(entry);
      if (keyOf === byLine && !entry.unmasked) kept.set(entry, { ...record, count: entry.count });
      return false;
    });
  }
  return { known, kept, spare: Array.from(left, ([record, count]) => ({ ...record, count })) };
}
