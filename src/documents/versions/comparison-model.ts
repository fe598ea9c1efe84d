import type { Edition } from '../../notation/edition/code.js';
import type { Review } from '../../notation/edition/order.js';
import type { SchemeName } from '../../notation/scheme.js';
import type { Redline } from '../../text/diff/redline.js';
import type { Assessment } from '../../text/meaning/model.js';

/** One of the two texts of a comparison. */
export interface Endpoint {
  /** An edition, a tag or a path. */
  name: string;
  edition?: Edition;
}

/** What readers need in order to move from one text to another. */
export interface Comparison {
  document: string;
  /** A comparison is masked by way of JSON, so it holds only the name of the scheme of its editions. */
  scheme: SchemeName;
  /** The later text's file. */
  path: string;
  /** Absent for a first edition. */
  from?: Endpoint;
  to: Endpoint;
  /** What the numbers ask for, where both texts have one. */
  review?: Review;
  assessment?: Assessment;
  redline?: Redline;
  /** Why the two could not be compared. */
  obstacle?: string;
}
