// This module holds the wording that all redline formats share.

import { describeShift, REVIEW_ASKED } from '../../documents/phrases.js';
import type { Comparison, ComparisonSide } from '../../documents/versions/comparison-model.js';
import { getScheme } from '../../notation/schemes.js';
import { groupBy } from '../../shared/collections.js';
import { capitalise, formatCount, formatInteger, joinList, quote } from '../../shared/strings/phrases.js';
import {
  toUnmarkedText,
  type MarkedParagraph,
  type RedlineRun,
  type RedlineSection,
} from '../../text/diff/redline.js';

const MAX_SHIFTS = 10;
const CONTEXT_WORDS = 14;
const UNMARKED = {
  unread: 'The file has changed, in a part that cannot be read as words.',
  layout:
    'No word was put in or taken out, but the numbers or the nesting of a list, or the name of a value, has changed.',
};

export function formatRedlineTitle({ document, path, from, to }: Comparison): string {
  const name = document === '.' ? path : document;
  return `${name ? `${name}: ` : ''}${from ? `${from.name} to ` : ''}${to.name}`;
}

/** Returns a sentence on how much review the edition numbers ask for. */
export function formatReviewAdvice({ scheme, from, to, review }: Comparison): string {
  const { noun, promisesReview } = getScheme(scheme);
  if (!promisesReview && from) {
    return `A ${noun} does not say how much has changed, so review all that is marked.`;
  }
  if (!promisesReview) {
    return `No earlier ${noun === 'date' ? 'edition' : noun} is known, so review the whole text.`;
  }
  if (!review) return 'Without two editions to go by, review all that is marked.';
  const formatEndpoint = ({ edition, name }: ComparisonSide): string =>
    edition ? `the ${getScheme(scheme).spell(edition)}` : name;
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

export function formatMovedNote({ movedFrom }: MarkedParagraph): string {
  return movedFrom === undefined ? '' : `Moved here from ${movedFrom ? quote(movedFrom) : 'the opening'}`;
}

/** Returns a section's changed paragraphs for a short redline, cut down to the words near each change. */
export function listSectionExcerpts({ heading, paragraphs }: RedlineSection): MarkedParagraph[] {
  const renamed = heading?.status === 'changed' ? [heading] : [];
  return [...renamed, ...paragraphs.filter(({ status }) => status !== 'same')].map((paragraph) => ({
    ...paragraph,
    runs: paragraph.runs.map((run, index, all) =>
      shortenUnchangedRun(run, index === 0, index === all.length - 1),
    ),
  }));
}

function shortenUnchangedRun(run: RedlineRun, isFirst: boolean, isLast: boolean): RedlineRun {
  const words = run.status === 'same' ? run.text.split(/(?= )/) : [];
  const [head, tail] = [isFirst && !isLast ? 0 : CONTEXT_WORDS, isLast ? 0 : CONTEXT_WORDS];
  if (words.length <= head + tail + CONTEXT_WORDS) return run;
  return { ...run, text: [...words.slice(0, head), ' \u2026', ...words.slice(words.length - tail)].join('') };
}

/** Formats a paragraph on one line. `write` gets each run without its leading space, which stays outside the mark. */
export function formatMarkedParagraph(
  { kind, label, runs }: MarkedParagraph,
  write: (run: RedlineRun) => string,
): string {
  const lead =
    label === undefined ? [] : [{ status: 'same' as const, text: kind === 'field' ? `${label}:` : label }];
  return [...lead, ...runs]
    .map(({ status, text }) => (text.startsWith(' ') ? ' ' : '') + write({ status, text: text.trimStart() }))
    .join('')
    .trimStart();
}

/** Formats a paragraph with its changes in <ins> and <del>. */
export function formatWithChangeTags(paragraph: MarkedParagraph, escape: (text: string) => string): string {
  return formatMarkedParagraph(paragraph, ({ status, text }) => {
    const tag = status === 'added' ? 'ins' : 'del';
    return status === 'same' ? escape(text) : `<${tag}>${escape(text)}</${tag}>`;
  });
}
