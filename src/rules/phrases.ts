import type { Copy, Document, Written } from '../documents/model.js';
import type { Review } from '../edition/order.js';
import { stringify } from '../edition/write.js';
import type { Location } from '../finding.js';
import { quote } from '../text/phrases.js';

export const REVIEW_ASKED: Record<Review, string> = {
  everything: 'a review of the whole text',
  changes: 'a review of the changed parts',
  nothing: 'no review',
};

/** An edition as it was written, with its code where that differs: `"Second Edition" (2e)`. */
export function asWritten({ text, reading }: Written): string {
  const code = reading.valid ? stringify(reading.edition) : text;
  return code === text ? quote(text) : `${quote(text)} (${code})`;
}

export function nameOf({ name }: Document): string {
  return name === '.' ? 'the document in the top folder' : name;
}

/** Where a copy says which edition it is. */
export function declaredAt({ primary, path }: Copy): Location {
  return primary?.at ?? { path };
}
