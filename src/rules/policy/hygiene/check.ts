import type { OpenFile } from '../../../files/model.js';
import type { Resaving } from '../../../finding.js';
import type { Span } from '../../../readers/passage.js';

export interface Untidiness {
  /** In the text. With none, nothing is wrong. */
  places: readonly Span[];
  /** About the first place. */
  message: string;
  help: string;
  /** What the fix puts at each place. */
  replacement?: string;
  resave?: Omit<Resaving, 'path'>;
}

export type Check = (text: string, file: OpenFile) => Untidiness | undefined;

export function placesOf(text: string, search: RegExp): Span[] {
  return text.search(search) < 0
    ? []
    : [...text.matchAll(search)].map(({ 0: found, index }) => ({ start: index, end: index + found.length }));
}
