import { LIMITS } from '../../../shared/limits.js';
import type { Span } from '../../../text/readers/passage.js';
import type { OpenFile } from '../../api/files.js';

/**
 * A fix deletes spaces, blank lines, hidden characters or the byte order mark, adds the final line end, or saves the
 * file with other line ends.
 */
export type HygieneFixType = 'spaces' | 'lines' | 'characters' | 'mark' | 'ending' | 'lf' | 'crlf';

export interface HygieneViolation {
  /** These are spans of the text. If there are none, nothing is wrong. */
  places: readonly Span[];
  /** The message describes the first place. */
  message: string;
  help: string;
  fixType?: HygieneFixType;
}

export type HygieneCheck = (text: string, file: OpenFile) => HygieneViolation | undefined;

/** Returns the matches that `keep` accepts. It stops at one more than the limit, since millions would fill the heap. */
export function findMatchSpans(text: string, search: RegExp, keep?: (place: Span) => boolean): Span[] {
  const places: Span[] = [];
  if (text.search(search) < 0) return places;
  for (const { 0: found, index } of text.matchAll(search)) {
    const place = { start: index, end: index + found.length };
    if (keep?.(place) !== false && places.push(place) > LIMITS.matches) break;
  }
  return places;
}
