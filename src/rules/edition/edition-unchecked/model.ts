import type { Edition } from '../../../notation/edition/code.js';
import type { Scheme } from '../../../notation/scheme.js';

/** A copy that is about to be published, and that a check which applies to it could not judge. */
export interface Unjudged {
  path: string;
  scheme: Scheme;
  edition: Edition;
  isReleased: boolean;
  /** What could not be done: reading its words or its declaration, or comparing it with its predecessor or another copy. */
  check: 'words' | 'declaration' | 'correction' | 'copies';
  /** A clause that says why. */
  reason: string;
  /** How to let the check run. */
  remedy: string;
  fingerprint: string;
}
