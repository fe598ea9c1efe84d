import { getParagraphText, type Paragraph } from '../prose/model.js';
import { BULLET } from '../readers/content.js';
import type { AlignmentSide, AlignmentStep } from './alignment.js';
import { pairCells } from './cells.js';
import { markWords, type AddressFilter, type MarkedWords } from './mark-words.js';
import type {
  Highlight,
  MarkedParagraph,
  Redline,
  RedlinePosition,
  RedlineSection,
  RedlineStatus,
} from './model.js';
import { createMoveDescriber } from './moves.js';
import type { Place, Places } from './places.js';

/** A change of substance whose places are still steps of the alignment. */
export type UnplacedHighlight = Omit<Highlight, 'positions'> & { steps: AlignmentStep[] };

export function toRedline(
  steps: readonly AlignmentStep[],
  [earlier, later]: readonly [Places, Places],
  {
    highlights = [],
    showsAddress,
  }: { highlights?: readonly UnplacedHighlight[]; showsAddress?: AddressFilter },
): Redline {
  const [cells, describeMove] = [pairCells(steps), createMoveDescriber(steps)];
  const sections: RedlineSection[] = [];
  const positions = new Map<AlignmentStep, RedlinePosition>();
  const words = { added: 0, removed: 0 };
  const getPlace = (paragraph: Paragraph): Place | undefined =>
    later.get(paragraph) ?? earlier.get(paragraph);
  let movedHeading: Paragraph | undefined;

  for (const step of steps) {
    for (const [index, marked] of markWords(step, cells.get(step), showsAddress).entries()) {
      const place = getPlace(marked.paragraph);
      const formerPlace = index === 0 ? earlier.get(step.before.paragraphs[0]) : undefined;
      const paragraph = toMarkedParagraph(marked, place, formerPlace);
      words.added += marked.counts.added;
      words.removed += marked.counts.removed;

      let section = sections.at(-1);
      if (paragraph.kind === 'heading' || !section) {
        const parents = (place?.parents ?? []).map((heading) => ({
          text: `${heading.label ?? ''} ${getParagraphText(heading)}`.trim(),
        }));
        sections.push((section = { parents, status: 'same', paragraphs: [] }));
      }
      if (paragraph.kind === 'heading') {
        section.heading = paragraph;
        if (step.moved) {
          section.followed = getParagraphText(step.before.earlierHeading);
          if (movedHeading && movedHeading === step.before.earlierHeading) section.along = true;
        }
        movedHeading = step.moved ? step.before.heading : undefined;
      } else {
        const move = describeMove(step);
        if (move.movedFrom !== undefined) paragraph.status = 'moved';
        else if (move.leadIn ?? move.formerLeadIn) paragraph.status = 'changed';
        section.paragraphs.push(Object.assign(paragraph, move));
      }
      if (paragraph.status !== 'same' && !positions.has(step)) {
        positions.set(step, {
          section: sections.length - 1,
          paragraph: paragraph === section.heading ? undefined : section.paragraphs.length - 1,
        });
      }
    }
  }
  for (const section of sections) section.status = computeSectionStatus(section);

  const hasMaskedWords = (side: AlignmentSide): boolean =>
    side.words.some(({ masked }) => masked !== undefined);
  const isMasked = steps.some(({ before, after }) => hasMaskedWords(before) || hasMaskedWords(after));
  return {
    sections,
    words,
    highlights: highlights
      .map(({ steps: own, ...rest }) => ({
        ...rest,
        positions: own.flatMap((step) => positions.get(step) ?? []),
      }))
      .filter(({ positions: { length } }) => length > 0),
    ...(isMasked && { masked: true }),
  };
}

/** Returns a paragraph's full number if its own label is only a part of that, and otherwise the label. */
export function getFullLabel({ label, number }: MarkedParagraph): string | undefined {
  const isPart = label !== undefined && label !== BULLET && number !== undefined;
  return isPart && stripPunctuation(number) !== stripPunctuation(label) ? number : label;
}

/** Returns the current text of a heading or paragraph, or its old text if it was removed. */
export function toUnmarkedText(paragraph: MarkedParagraph): string {
  const kept = paragraph.runs.filter((run) => paragraph.status === 'removed' || run.status !== 'removed');
  return `${getFullLabel(paragraph) ?? ''} ${kept
    .map(({ text }) => text)
    .join('')
    .trim()}`.trim();
}

function stripPunctuation(label: string): string {
  return label.replace(/^\(|[.)]+$/g, '');
}

function toMarkedParagraph(
  { paragraph: { kind, depth, isHeader, isListing }, label, runs }: MarkedWords,
  { number, within, indent = 0 }: Partial<Place> = {},
  formerPlace?: Place,
): MarkedParagraph {
  const [only = 'same', other] = new Set(runs.map(({ status }) => status));
  const formerNumber =
    number !== undefined && formerPlace?.number !== number ? formerPlace?.number : undefined;
  const status = other ? 'changed' : only;
  return { kind, depth, label, status, number, formerNumber, within, indent, isHeader, isListing, runs };
}

function computeSectionStatus({ heading, followed, paragraphs }: RedlineSection): RedlineStatus {
  if (followed !== undefined) return 'moved';
  const [status = 'same', other] = new Set(
    [...(heading ? [heading] : []), ...paragraphs].map((each) => each.status),
  );
  return other || status === 'moved' ? 'changed' : status;
}
