import type { Release } from '../../documents/model.js';
import type { Edition } from '../../notation/edition/code.js';
import { ROOT, type Location } from '../../shared/finding.js';

/** The tag that an edition would have in this release's line and notation. */
export function tagFor({ scheme, renamed, reading }: Release, edition: Edition): string {
  return renamed(scheme.write(edition, reading.notation));
}

/** A tag is in no file, so its findings stand at what it releases, or else at the latest copy. */
export function placeOf({ copies, documents }: Release): Location {
  return { path: (copies[0] ?? documents[0]?.copies.at(-1))?.path ?? ROOT };
}
