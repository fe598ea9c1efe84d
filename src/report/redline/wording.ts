// This module holds the wording that all redline formats share.

import { describeShift, REVIEW_ASKED } from '../../documents/phrases.js';
import type { Comparison, ComparisonSide } from '../../documents/versions/comparison-model.js';
import { getScheme } from '../../notation/schemes.js';
import { groupBy } from '../../shared/collections.js';
import { capitalise, formatCount, formatInteger, joinList, quote } from '../../shared/strings/phrases.js';
import type { MarkedParagraph, RedlineSection } from '../../text/diff/model.js';
import { toUnmarkedText } from '../../text/diff/redline.js';

export const NOTHING_CHANGED = 'No document has changed.';

const MAX_SHIFTS = 10;
const UNMARKED = {
  unread: 'The file has changed, in a part that cannot be read as words.',
  layout:
    'No word was put in or taken out, but the numbers or the nesting of a list, or the name of a value, has changed.',
};

export function formatRedlineTitle({ document, path, formerPath, language, from, to }: Comparison): string {
  const remarks = [language, formerPath && `was ${formerPath}`].filter(Boolean).join(', ');
  const name = (document === '.' ? path : document) + (remarks && ` (${remarks})`);
  return `${name ? `${name}: ` : ''}${from ? `${from.name} to ` : ''}${to.name}`;
}

/** Returns a sentence on how much review the edition numbers ask for. */
export function formatReviewAdvice({ scheme, from, to, review, whole }: Comparison): string {
  const { noun, promisesReview, equals, write, spell } = getScheme(scheme);
  if (whole) {
    return whole === 'added' ? 'This text is new, so review all of it.' : 'This text has been deleted.';
  }
  if (to.edition && equals(from?.edition, to.edition)) {
    const edition =
      noun === 'date' ? `dated ${write(to.edition)}` : `${promisesReview ? 'the ' : ''}${spell(to.edition)}`;
    return `Both texts are ${edition}, so review all that is marked.`;
  }
  if (!promisesReview && from) {
    return `A ${noun} does not say how much has changed, so review all that is marked.`;
  }
  if (!promisesReview) {
    return `No earlier ${noun === 'date' ? 'edition' : noun} is known, so review the whole text.`;
  }
  if (!review) return 'Without two editions to go by, review all that is marked.';
  const formatEndpoint = ({ edition, name }: ComparisonSide): string =>
    edition ? `the ${spell(edition)}` : name;
  return from
    ? `Moving from ${formatEndpoint(from)} to ${formatEndpoint(to)} needs ${REVIEW_ASKED[review]}.`
    : `Nothing comes before ${formatEndpoint(to)}, so it needs ${REVIEW_ASKED[review]}.`;
}

/** Describes how much has changed, or why that is not known. Returns "" for a first edition. */
export function describeChangeExtent({ redline, obstacle }: Comparison): string {
  if (!redline) return obstacle ? `There is no redline, since ${obstacle}.` : '';
  const { sections, words, unmarked } = redline;
  const counts = (['changed', 'added', 'removed', 'moved'] as const).flatMap((status) => {
    const { length } = sections.filter((section) => section.status === status);
    return length > 0 ? [`${formatCount(length, 'section')} ${status}`] : [];
  });
  if (counts.length === 0) return unmarked ? UNMARKED[unmarked] : 'The words are the same.';
  const more =
    unmarked === 'unread'
      ? ' The files also have a part that cannot be read as words, which may have changed.'
      : '';
  return `${joinList(counts)}; ${formatCount(words.added, 'word')} put in and ${formatInteger(words.removed)} taken out.${more}`;
}

/** Lists the changes of meaning if the edition numbers promise that nothing needs review. */
export function buildMeaningCaution({
  review,
  assessment,
}: Comparison): { lead: string; items: string[] } | undefined {
  if (review !== 'nothing' || !assessment || assessment.shifts.length === 0) return undefined;
  const { shifts } = assessment;
  const clauses = [...groupBy(shifts, describeShift)].map(
    ([clause, { length }]) => `It ${clause}${length > 1 ? `, in ${length} places` : ''}.`,
  );
  const more = clauses.length > MAX_SHIFTS ? ['It makes more such changes.'] : [];
  return {
    lead: `Review it all the same, since its meaning ${shifts[0]?.unsure ? 'may' : 'seems to'} have changed.`,
    items: [...clauses.slice(0, MAX_SHIFTS), ...more],
  };
}

export function listChangedSections({ redline }: Comparison): RedlineSection[] {
  return redline?.sections.filter(({ status }) => status !== 'same') ?? [];
}

export function getRedlineSectionName({ heading }: RedlineSection): string {
  return (heading && toUnmarkedText(heading)) || 'Opening';
}

/** Returns a label such as `Changed` or `Moved; it used to follow "Fees"`. */
export function describeSectionStatus(section: RedlineSection): string {
  const { status, followed, along, heading, paragraphs } = section;
  if (followed === undefined) return capitalise(status);
  const edited = [heading, ...paragraphs].some((paragraph) => paragraph && paragraph.status !== 'same');
  const position = along
    ? `it still follows ${quote(followed)}`
    : `it used to ${followed ? `follow ${quote(followed)}` : 'come first'}`;
  return `Moved${edited ? ' and changed' : ''}; ${position}`;
}

/** Returns the headings that a section is under, or "" if there are none. */
export function formatSectionParents({ parents }: RedlineSection): string {
  return parents.map(({ text }) => text).join(' \u203a ');
}

/** Says where a paragraph stands if its own label does not, and where it came from. Returns "" if neither is needed. */
export function formatPlaceNote(paragraph: MarkedParagraph): string {
  const { kind, label, number, within } = paragraph;
  if (kind === 'row') return formatMovedNote(paragraph);
  const showsNumber =
    label !== undefined || kind === 'heading' || toUnmarkedText(paragraph).startsWith(number ?? '');
  const clause = within ?? (showsNumber ? undefined : number);
  return [clause && `In ${clause}`, formatMovedNote(paragraph)].filter(Boolean).join('. ');
}

export function formatMovedNote({ movedFrom, movedWithin, formerLeadIn, leadIn }: MarkedParagraph): string {
  const origin = movedFrom ? quote(movedFrom) : 'the opening';
  const move = movedWithin
    ? 'moved within this section'
    : movedFrom !== undefined && `moved here from ${origin}`;
  const leadIns = [
    formerLeadIn && `${leadIn ? 'was' : 'no longer'} under ${quote(formerLeadIn)}`,
    leadIn && `now under ${quote(leadIn)}`,
  ];
  return capitalise([move, leadIns.filter(Boolean).join(', ')].filter(Boolean).join('; '));
}
