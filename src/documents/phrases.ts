import type { Edition } from '../notation/edition/code.js';
import type { Review } from '../notation/edition/order.js';
import type { Notation } from '../notation/edition/reading.js';
import type { Scheme } from '../notation/scheme.js';
import type { Location } from '../shared/finding.js';
import { formatCount, quote } from '../shared/strings/phrases.js';
import type { Shift } from '../text/meaning/model.js';
import type { Copy, Document, LocatedEdition, Release } from './model.js';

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

/** Describes the first of some changes as a clause, and counts the rest. */
export function describeShifts([first, ...others]: readonly Shift[]): string {
  const more = others.length > 0 ? `, and makes ${formatCount(others.length, 'more change')} of meaning` : '';
  return first ? describeShift(first) + more : '';
}

/** Says where something is in its file: "on line 3". */
export function describeLine({ region }: Location): string {
  return region ? `on line ${region.line}` : 'in its name';
}

/** Quotes an edition as it was written, with its short form in the notation that it is compared with: `"Second Edition" (2e)`. */
export function quoteWrittenEdition(
  { text, reading }: LocatedEdition,
  scheme: Scheme,
  notation = reading.notation,
): string {
  if (!reading.valid || !scheme.promisesReview) return quote(text);
  const code = scheme.writeShort(reading.edition, notation);
  return code === text.replace(/^v/i, '') ? quote(text) : `${quote(text)} (${code})`;
}

export function describeDocumentName({ name }: Document): string {
  return name === '.' ? 'the document in the top folder' : name;
}

/** Returns the location at which a copy declares its edition, or else the whole file. */
export function locateDeclaration({ primary, path }: Copy): Location {
  return primary?.at ?? { path };
}

/** Returns the notation of a document's latest copy, or else of its entry or its last tag. */
export function getDocumentNotation({ scheme, copies, entry, tags }: Document): Notation | undefined {
  return (
    copies.findLast(({ primary }) => primary)?.primary?.reading.notation ??
    entry?.notation ??
    scheme.findInName(tags.at(-1)?.name ?? '').at(-1)?.reading.notation
  );
}

/** Writes an edition for a message, in its document's notation. */
export function formatInDocumentNotation(document: Document, edition: Edition): string {
  return document.scheme.writeShort(edition, getDocumentNotation(document));
}

/** Writes an edition for a message about a release, in the notation of its tag. */
export function formatInTagNotation({ scheme, reading }: Release, edition: Edition): string {
  return scheme.writeShort(edition, reading.notation);
}
