import type { Edition } from '../notation/edition/code.js';
import type { Review } from '../notation/edition/order.js';
import type { Scheme } from '../notation/scheme.js';
import type { Location } from '../shared/finding.js';
import { quote } from '../shared/strings/phrases.js';
import type { Shift } from '../text/meaning/model.js';
import type { Copy, Document, LocatedEdition } from './model.js';

export const REVIEW_ASKED: Record<Review, string> = {
  everything: 'a review of the whole text',
  changes: 'a review of the changed parts',
  nothing: 'no review',
};

export const NOT_ENGLISH = 'The text is not in English, so only its numbers and sentences could be judged.';

const UNIT_LABELS: Partial<Record<Shift['kind'], string>> = {
  sentence: 'the sentence ',
  link: 'the link ',
  document: 'the document ',
  item: 'the list item ',
  section: 'the section ',
};

/** Describes a change as a clause: `changes "30 days" to "60 days"`, `adds the section "Fees"`. */
export function describeShift({ kind, removed, added, under }: Shift): string {
  if (under !== undefined) {
    return `moves ${quote(added)} so that it stands under ${quote(under)}`;
  }
  if (removed && added) return `changes ${UNIT_LABELS[kind] ?? ''}${quote(removed)} to ${quote(added)}`;
  return `${added ? 'adds' : 'removes'} ${UNIT_LABELS[kind] ?? ''}${quote(added || removed)}`;
}

/** Quotes an edition as it was written, and adds its code if that differs: `"Second Edition" (2e)`. */
export function quoteWrittenEdition({ text, reading }: LocatedEdition, scheme: Scheme): string {
  const code = reading.valid ? scheme.write(reading.edition) : text;
  return code === text ? quote(text) : `${quote(text)} (${code})`;
}

export function describeDocumentName({ name }: Document): string {
  return name === '.' ? 'the document in the top folder' : name;
}

/** Returns the location at which a copy declares its edition, or else the whole file. */
export function locateDeclaration({ primary, path }: Copy): Location {
  return primary?.at ?? { path };
}

/** Writes an edition for a message, in the notation of the latest copy of its document. */
export function formatInDocumentNotation({ scheme, copies }: Document, edition: Edition): string {
  const notation = copies.findLast(({ primary }) => primary)?.primary?.reading.notation;
  return scheme.writeShort(edition, notation);
}
