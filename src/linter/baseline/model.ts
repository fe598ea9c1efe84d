/** A finding that a team has decided to live with for now. It names no line, so that lines may move. */
export interface Entry {
  path: string;
  rule: string;
  message: string;
  /** Fingerprints of what stands around it, with spaces between them. Absent where it has no place in its file. */
  context?: string;
  /** How many there are of it, if more than one. */
  count?: number;
  /** The same with its secrets, as a baseline may hold it that was written before they were masked. It is never stored. */
  unmasked?: Entry;
}

/** Equal for entries that differ in their count alone. */
export function identityOf({ path, rule, message, context = '' }: Entry): string {
  return [path, rule, message, context].join('\0');
}

/** Whether it is known by the words around it, and not by its message or the fingerprint of a whole text. */
export function isPlaced({ context }: Entry): boolean {
  return context?.includes(' ') === true;
}

/** As a run counts them: an entry without a context is one finding, for however many places it stands. */
export function findingsIn(entries: readonly Entry[]): number {
  return entries.reduce((sum, { context, count = 1 }) => sum + (context === undefined ? 1 : count), 0);
}
