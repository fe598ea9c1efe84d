// This module finds the shifts that concern a whole paragraph: one that is added, removed or moved.

import type { AlignmentStep } from '../diff/alignment.js';
import type { Paragraph } from '../prose/model.js';
import type { ShiftKind } from './model.js';
import {
  formatHeadingName,
  formatVisibleWords,
  listSubstantiveWords,
  type UnlocatedShift,
} from './word-filters.js';

const SHIFT_KINDS: Partial<Record<Paragraph['kind'], ShiftKind>> = { item: 'item', text: 'sentence' };

/** Returns a check for steps that have only one side. It must be called in order, and reports a whole section once. */
export function createWholeParagraphChecker(): (step: AlignmentStep) => UnlocatedShift[] {
  const headings = new Map<Paragraph | undefined, 'unreported' | 'reported'>();
  return ({ before, after }) => {
    const adds = before.words.length === 0;
    const {
      paragraphs: [paragraph],
      heading,
    } = adds ? after : before;
    // A heading with nothing new under it only arranges the text.
    if (paragraph?.kind === 'heading') headings.set(paragraph, 'unreported');
    if (!paragraph || paragraph.kind === 'heading' || listSubstantiveWords(paragraph.words).length === 0) {
      return [];
    }
    if (headings.get(heading) === 'reported') return [];

    const section = headings.has(heading) ? heading : undefined;
    if (section) headings.set(section, 'reported');
    const kind = section ? 'section' : (SHIFT_KINDS[paragraph.kind] ?? 'wording');
    const text = section
      ? formatHeadingName(section)
      : `${paragraph.kind === 'field' ? `${paragraph.label ?? ''}: ` : ''}${formatVisibleWords(paragraph.words)}`;
    return [
      adds
        ? { kind, removed: '', added: text, at: (section ?? paragraph).words }
        : { kind, removed: text, added: '', at: [] },
    ];
  };
}

/** Returns a check for moved paragraphs: an item means one thing under "You may:" and another under "You may not:". */
export function createMoveChecker(
  steps: readonly AlignmentStep[],
): (step: AlignmentStep) => UnlocatedShift[] {
  const paired = steps.filter(
    ({ before, after }) => before.paragraphs[0]?.kind === after.paragraphs[0]?.kind,
  );
  const stepByParagraph = new Map(
    paired.flatMap((step) =>
      [...step.before.paragraphs, ...step.after.paragraphs].map((each) => [each, step] as const),
    ),
  );
  // An added or removed paragraph has its own finding, and inserting a heading moves nothing.
  const differ = (a: Paragraph | undefined, b: Paragraph | undefined): boolean =>
    a !== undefined &&
    b !== undefined &&
    stepByParagraph.has(a) &&
    stepByParagraph.has(b) &&
    stepByParagraph.get(a) !== stepByParagraph.get(b) &&
    formatHeadingName(a) !== formatHeadingName(b);
  return ({ before, after }) => {
    const under = differ(before.heading, after.heading)
      ? after.heading
      : differ(before.lead, after.lead)
        ? after.lead
        : undefined;
    if (!under || listSubstantiveWords(after.words).length === 0) return [];
    const text = formatVisibleWords(after.words);
    return [{ kind: 'move', removed: text, added: text, under: formatHeadingName(under), at: after.words }];
  };
}
