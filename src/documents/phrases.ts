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

export const NOT_ENGLISH = 'The text is not in English, so only evident slips are known to be harmless.';

const UNIT_LABELS: Partial<Record<Shift['kind'], string>> = {
  sentence: 'the sentence ',
  link: 'the link ',
  document: 'the document ',
  item: 'the list item ',
  section: 'the section ',
};

/** Describes a change as a clause: `changes "30 days" to "60 days"`, `adds the section "Fees"`. */
export function describeShift(shift: Shift): string {
  return describeEdit(shift) + (shift.file === undefined ? '' : ` (through ${shift.file})`);
}

function describeEdit({ kind, removed, added, under }: Shift): string {
  if (under !== undefined) {
    return `moves ${quote(added)} ${under ? `so that it stands under ${quote(under)}` : 'to another place'}`;
  }
  if (kind === 'nesting') return `puts ${quote(added)} at another level of its list`;
  if (kind === 'reference' && removed === added) {
    return `renumbers its sections so that ${quote(added)} leads to another one`;
  }
  const [verb, words] =
    removed && added ? ['changes', removed] : added ? ['adds', added] : ['removes', removed];
  const noun =
    kind === 'object' && (verb !== 'changes' || removed === added) && /^\[([^[\]]+)\]$/.exec(words)?.[1];
  if (noun) return `${verb} ${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`;
  // The difference may be masked, or be one of layout, such as text that became a table.
  if (removed === added) return `changes something in ${quote(words)}`;
  return `${verb} ${UNIT_LABELS[kind] ?? ''}${quote(words)}${verb === 'changes' ? ` to ${quote(added)}` : ''}`;
}

/** Describes a change as a clause, and says so if its effect on the meaning is not known. */
export function describeShiftWithDoubt(shift: Shift): string {
  return describeShift(shift) + (shift.unsure ? ', which may change the meaning' : '');
}

/** Describes the weightiest of some changes as a clause, and counts the rest. */
export function describeShifts([first, ...others]: readonly Shift[]): string {
  const what = others.some(({ unsure }) => unsure) ? 'that may affect the meaning' : 'of meaning';
  const rest = first?.unsure
    ? formatCount(others.length, 'more such change')
    : `${formatCount(others.length, 'more change')} ${what}`;
  return first ? describeShiftWithDoubt(first) + (others.length > 0 ? `, and makes ${rest}` : '') : '';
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
