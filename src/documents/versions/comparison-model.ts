import type { Edition } from '../../notation/edition/code.js';
import type { Review } from '../../notation/edition/order.js';
import type { SchemeName } from '../../notation/scheme.js';
import type { Redline, TrackedParagraph } from '../../text/diff/model.js';
import type { Assessment } from '../../text/meaning/model.js';

/** One of the two texts of a comparison. */
export interface ComparisonSide {
  /** The name is an edition, a tag or a path. */
  name: string;
  edition?: Edition;
}

/** The differences between two texts, as they are reported to readers. */
export interface Comparison {
  document: string;
  /** The name of the editions' scheme. The scheme itself would be lost when a comparison is masked through JSON. */
  scheme: SchemeName;
  /** The path of the later text. */
  path: string;
  /** The path of the earlier text, if a change has renamed the file. */
  formerPath?: string;
  /** The language of the texts, if they are translations. */
  language?: string;
  /** The earlier text, which is absent for a first edition. */
  from?: ComparisonSide;
  to: ComparisonSide;
  /** This is set if a change adds or deletes the whole text. */
  whole?: 'added' | 'deleted';
  /** The review that the edition numbers call for, if both texts have one. */
  review?: Review;
  assessment?: Assessment;
  redline?: Redline;
  /** The same changes for a word processor. */
  tracked?: TrackedParagraph[];
  /** The reason why the two texts could not be compared. */
  obstacle?: string;
}
