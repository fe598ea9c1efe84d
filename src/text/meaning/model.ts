import type { Region } from '../../shared/finding.js';

export type ShiftKind =
  | 'quantity'
  | 'negation'
  | 'obligation'
  | 'choice'
  | 'term'
  | 'opposite'
  | 'wording'
  | 'sentence'
  | 'item'
  | 'section'
  | 'document'
  | 'link'
  | 'move';

/** A change that alters what a text means. */
export interface Shift {
  kind: ShiftKind;
  /** The words that were there, and those that are. One is empty for an addition or a removal. */
  removed: string;
  added: string;
  /** For a move: the heading or lead-in that the words now stand under. */
  under?: string;
  /** In the later text. */
  region?: Region;
}

/** How far a text has moved from an earlier one. */
export interface Assessment {
  shifts: Shift[];
  /** Otherwise only its figures and whole sentences could be judged. */
  english: boolean;
  /** The percentage of the text that is new, where that is most of it. */
  rewritten?: number;
}
