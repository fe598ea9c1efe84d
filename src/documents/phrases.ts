import type { Copy, Document, Written } from './model.js';
import type { Edition } from '../notation/edition/code.js';
import { abbreviates, type Review } from '../notation/edition/order.js';
import { stringify } from '../notation/edition/write.js';
import type { Location } from '../shared/finding.js';
import type { Shift } from '../text/meaning/model.js';
import { quote } from '../shared/strings/phrases.js';

export const REVIEW_ASKED: Record<Review, string> = {
  everything: 'a review of the whole text',
  changes: 'a review of the changed parts',
  nothing: 'no review',
};

export const NOT_ENGLISH = 'The text is not in English, so only its numbers and sentences could be judged.';

const WHOLES: Partial<Record<Shift['kind'], string>> = {
  sentence: 'the sentence ',
  link: 'the link ',
  document: 'the document ',
  item: 'the list item ',
  section: 'the section ',
};

/** A change as a clause: `changes "30 days" to "60 days"`, `adds the section "Fees"`. */
export function asChange({ kind, removed, added, under }: Shift): string {
  if (under !== undefined) {
    return `moves ${quote(added)} so that it stands under ${quote(under)}`;
  }
  if (removed && added) return `changes ${WHOLES[kind] ?? ''}${quote(removed)} to ${quote(added)}`;
  return `${added ? 'adds' : 'removes'} ${WHOLES[kind] ?? ''}${quote(added || removed)}`;
}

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
