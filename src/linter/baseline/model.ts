/** A finding that a team has accepted for now. It has no line number, so that lines may move. */
export interface BaselineEntry {
  path: string;
  rule: string;
  message: string;
  /**
   * Space-separated fingerprints of the surrounding text. They are absent if the finding has no position in its file.
   */
  context?: string;
  /** The number of occurrences, if there is more than one. */
  count?: number;
  /** This entry with its secrets unmasked, as a baseline from before masking may contain it. It is never stored. */
  unmasked?: BaselineEntry;
}

/** Returns a key that is equal for entries that differ only in their count. */
export function getEntryIdentity({ path, rule, message, context = '' }: BaselineEntry): string {
  return [path, rule, message, context].join('\0');
}

/** Tells whether an entry is identified by the surrounding words, not by its message or a whole text's fingerprint. */
export function hasWordContext({ context }: BaselineEntry): boolean {
  return context?.includes(' ') === true;
}

/** Counts findings as a run does: an entry without a context is one finding, however many places it covers. */
export function countEntryFindings(entries: readonly BaselineEntry[]): number {
  return entries.reduce((sum, { context, count = 1 }) => sum + (context === undefined ? 1 : count), 0);
}
