import type { Release } from '../../documents/model.js';
import type { Edition } from '../../notation/edition/code.js';
import { ROOT, type Location } from '../../shared/finding.js';

/** Returns the tag that an edition would have in this release's series of tags and in its notation. */
export function formatReleaseTag({ scheme, renamed, reading }: Release, edition: Edition): string {
  return renamed(scheme.write(edition, reading.notation));
}

/** Returns the location for findings about a tag, which is in no file: a released copy, or else the latest copy. */
export function getReleaseLocation({ copies, documents }: Release): Location {
  return { path: (copies[0] ?? documents[0]?.copies.at(-1))?.path ?? ROOT };
}
