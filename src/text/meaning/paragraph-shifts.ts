// This module finds the shifts that concern a whole paragraph: one that is added, removed or moved.

import { isRenested, type AlignmentStep } from '../diff/alignment.js';
import { joinWordTexts, type Paragraph } from '../prose/model.js';
import type { ShiftKind } from './model.js';
import {
  formatHeadingName,
  formatVisibleWords,
  listSubstantiveWords,
  type UnlocatedShift,
} from './word-filters.js';

const KINDS_BY_PARAGRAPH: Partial<Record<Paragraph['kind'], ShiftKind>> = { item: 'item', text: 'sentence' };

/** Returns a check for steps that have only one side. It must be called in order, and reports a whole section once. */
export function createWholeParagraphChecker(): (step: AlignmentStep) => UnlocatedShift[] {
  const headings = new Map<Paragraph | undefined, UnlocatedShift>();
  return ({ before, after }) => {
    const adds = before.words.length === 0;
    const {
      paragraphs: [paragraph],
      heading,
    } = adds ? after : before;
    if (!paragraph) return [];
    const section = headings.get(heading);
    if (section && heading) {
      // The shift of the heading, which was returned before, now stands for the section.
      Object.assign(section, {
        kind: 'section',
        unsure: undefined,
        [adds ? 'added' : 'removed']: formatHeadingName(heading),
      });
      return [];
    }
    const { words, label = '' } = paragraph;
    const visible = formatVisibleWords(words);
    const kind = listSubstantiveWords(words).length > 0 ? KINDS_BY_PARAGRAPH[paragraph.kind] : undefined;
    const text = paragraph.kind === 'field' ? `${label}: ${visible}` : visible || joinWordTexts(words);
    const shift: UnlocatedShift = {
      ...(kind ? { kind } : { kind: visible ? 'wording' : 'link', unsure: true }),
      ...(adds ? { removed: '', added: text, at: words } : { removed: text, added: '', at: [] }),
    };
    if (paragraph.kind === 'heading') headings.set(paragraph, shift);
    return [shift];
  };
}

/** Returns a check for moved paragraphs: an item means one thing under "You may:" and another under "You may not:". */
export function createMoveChecker(
  steps: readonly AlignmentStep[],
): (step: AlignmentStep) => UnlocatedShift[] {
  const paired = steps.filter(({ before, after }) => before.words.length > 0 && after.words.length > 0);
  const stepByParagraph = new Map(
    paired.flatMap((step) =>
      [...step.before.paragraphs, ...step.after.paragraphs].map((each) => [each, step] as const),
    ),
  );
  // An added or removed paragraph has its own finding, and one that has become a heading moves nothing.
  const differ = (a: Paragraph | undefined, b: Paragraph | undefined): boolean => {
    const [x, y] = [a, b].map((paragraph) => paragraph && stepByParagraph.get(paragraph));
    return (
      x !== y &&
      [x, y].every((step) => step && step.before.paragraphs[0]?.kind === step.after.paragraphs[0]?.kind) &&
      formatHeadingName(a) !== formatHeadingName(b)
    );
  };
  const hasMoved = (paragraph: Paragraph | undefined): boolean =>
    stepByParagraph.get(paragraph as Paragraph)?.moved === true;

  return (step) => {
    const { before, after, moved } = step;
    if (listSubstantiveWords(after.words).length === 0) return [];
    const text = formatVisibleWords(after.words);
    const shift = { kind: 'move', removed: text, added: text, at: after.words } as const;
    const place = (['heading', 'parent', 'lead'] as const).find((each) => differ(before[each], after[each]));
    if (place) return [{ ...shift, under: formatHeadingName(after[place]) }];
    // A typed number shows where its paragraph belongs, however that is indented.
    if (
      isRenested(step) &&
      after.words[0]?.role !== 'label' &&
      [before, after].filter(
        ({ parent }) =>
          parent &&
          stepByParagraph.get(parent)?.before.paragraphs[0]?.label &&
          stepByParagraph.get(parent)?.after.paragraphs[0]?.label,
      ).length === 1
    ) {
      return [{ ...shift, kind: 'nesting', unsure: true }];
    }
    // What moves with its heading or item is part of that change.
    const isCarried =
      (after.heading !== after.paragraphs[0] && hasMoved(after.heading)) || hasMoved(after.parent);
    return moved && !isCarried ? [{ ...shift, unsure: true, under: '' }] : [];
  };
}
