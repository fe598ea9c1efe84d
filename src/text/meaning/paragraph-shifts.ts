// This module finds the shifts that concern a whole paragraph: one that is added, removed or moved.

import { indexPairedSteps, isPaired, isRenested, type AlignmentStep } from '../diff/alignment.js';
import { formatVisibleWords, joinWordTexts, type Paragraph } from '../prose/model.js';
import type { ShiftKind } from './model.js';
import { formatHeadingName, listSubstantiveWords, squash, type UnlocatedShift } from './word-filters.js';

const PLACES = ['heading', 'parent', 'lead'] as const;
const KINDS_BY_PARAGRAPH: Partial<Record<Paragraph['kind'], ShiftKind>> = { item: 'item', text: 'sentence' };

/** Returns a check for steps that have only one side. A whole section is reported once, at its heading. */
export function createWholeParagraphChecker(
  steps: readonly AlignmentStep[],
): (step: AlignmentStep) => UnlocatedShift[] {
  const sides = steps.flatMap(({ before, after }) =>
    before.words.length === 0 ? after : after.words.length === 0 ? before : [],
  );
  const unpaired = new Set(sides.map(({ paragraphs }) => paragraphs[0]));
  const sections = new Set(
    sides.flatMap(({ heading, paragraphs }) =>
      heading && heading !== paragraphs[0] && unpaired.has(heading) ? heading : [],
    ),
  );
  return ({ before, after }) => {
    const adds = before.words.length === 0;
    const {
      paragraphs: [paragraph],
      heading,
    } = adds ? after : before;
    const isSection = heading !== undefined && sections.has(heading);
    if (!paragraph || (isSection && paragraph !== heading)) return [];
    const { words, label = '' } = paragraph;
    const visible = (isSection && formatHeadingName(heading)) || formatVisibleWords(words);
    const kind = isSection
      ? 'section'
      : listSubstantiveWords(words).length > 0
        ? KINDS_BY_PARAGRAPH[paragraph.kind]
        : undefined;
    const text = paragraph.kind === 'field' ? `${label}: ${visible}` : visible || joinWordTexts(words);
    const otherKind = words.every(({ role }) => role === 'object') ? 'object' : visible ? 'wording' : 'link';
    return [
      {
        ...(kind ? { kind } : { kind: otherKind, unsure: true }),
        ...(adds ? { removed: '', added: text, at: words } : { removed: text, added: '', at: [] }),
      },
    ];
  };
}

/** Reports a value that has another key than before, which may give it another role. */
export function findRenamedField({ before, after }: AlignmentStep): UnlocatedShift[] {
  const [removed = '', added = ''] = [before, after].map(({ paragraphs: [first] }) =>
    first?.kind === 'field' ? first.label : undefined,
  );
  const isRenamed = removed !== '' && added !== '' && squash(removed) !== squash(added);
  return isRenamed
    ? [{ kind: 'wording', unsure: true, removed: `${removed}:`, added: `${added}:`, at: after.words }]
    : [];
}

/** Returns a check for moved paragraphs: an item means one thing under "You may:" and another under "You may not:". */
export function createMoveChecker(
  steps: readonly AlignmentStep[],
): (step: AlignmentStep) => UnlocatedShift[] {
  const paired = steps.filter(isPaired);
  const stepByParagraph = indexPairedSteps(steps);
  const getStep = (paragraph: Paragraph | undefined): AlignmentStep | undefined =>
    stepByParagraph.get(paragraph);
  // An added or removed paragraph has its own finding, and one that has become a heading moves nothing.
  const differ = (a: Paragraph | undefined, b: Paragraph | undefined): boolean => {
    const [x, y] = [a, b].map(getStep);
    return (
      x !== y &&
      [x, y].every((step) => step && step.before.paragraphs[0]?.kind === step.after.paragraphs[0]?.kind) &&
      formatHeadingName(a) !== formatHeadingName(b)
    );
  };
  const findNewPlace = ({ before, after }: AlignmentStep): Paragraph | undefined =>
    [before, after].some(({ heading, paragraphs }) => heading === paragraphs[0])
      ? undefined
      : PLACES.map((each) => (differ(before[each], after[each]) ? after[each] : undefined)).find(Boolean);
  const newPlaces = new Set(paired.map(findNewPlace));
  const isItemInBoth = (paragraph: Paragraph | undefined): boolean => {
    const step = getStep(paragraph);
    return step?.before.paragraphs[0]?.label !== undefined && step.after.paragraphs[0]?.label !== undefined;
  };

  return (step) => {
    const { before, after, moved } = step;
    const [paragraph] = after.paragraphs;
    const [under, isNested] = [findNewPlace(step), isRenested(step)];
    // A line of a table of contents only follows its section.
    const isEntry = after.words.every(({ role }) => role === 'reference' || role === 'target');
    if ((!under && !isNested && !moved) || isEntry) return [];
    const text = formatVisibleWords(after.words);
    const shift = { removed: text, added: text, at: after.words };
    if (under) return [{ kind: 'move', ...shift, under: formatHeadingName(under) }];
    // A typed number shows where its paragraph belongs, however that is indented.
    if (
      isNested &&
      after.words[0]?.role !== 'label' &&
      isItemInBoth(before.parent) !== isItemInBoth(after.parent)
    ) {
      return [{ kind: 'nesting', unsure: true, ...shift }];
    }
    // What moves with its heading or item is part of that change, and so is a lead-in that other items have passed.
    const isCarried = [after.heading, after.parent].some(
      (each) => each !== paragraph && getStep(each)?.moved,
    );
    return moved && !isCarried && !newPlaces.has(paragraph)
      ? [{ kind: 'move', unsure: true, ...shift, under: '' }]
      : [];
  };
}
