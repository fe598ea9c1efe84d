/** A copy that is about to be published, and on which a check that applies to it could not run. */
export interface UncheckedCopy {
  path: string;
  /** The edition, as its document writes it. */
  name: string;
  isReleased: boolean;
  /** The step that failed: reading the words or the declaration, or comparing with the predecessor or another copy. */
  check: 'words' | 'declaration' | 'correction' | 'copies';
  /** A clause that explains why the check could not run. */
  reason: string;
  /** The advice on how to let the check run. */
  remedy: string;
  fingerprint: string;
}
