import type { Copy, Document, Written } from '../documents/model.js';
import type { Edition } from '../edition/code.js';
import { abbreviates, type Review } from '../edition/order.js';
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

/** An edition as the document writes its own: dotted if its latest copy is, else as a code. */
export function inNotationOf({ copies }: Document, edition: Edition): string {
  const notation = copies.findLast(({ primary }) => primary)?.primary?.reading.notation;
  return stringify(edition, notation === 'dotted' ? notation : 'code');
}

/** Whether what is written only leaves out the lower numbers of an edition. `1.0.0` does not: it states them. */
export function leavesOut({ text, reading }: Written, edition: Edition): boolean {
  if (!reading.valid || !abbreviates(reading.edition, edition)) return false;
  return (
    reading.notation !== 'dotted' ||
    (text.split('.').length === 2 && reading.edition.update === edition.update)
  );
}
