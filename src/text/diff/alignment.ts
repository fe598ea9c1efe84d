import { subtractItems } from '../../shared/collections.js';
import { isLeadIn, type Paragraph, type Word } from '../prose/model.js';
import { differsInNesting } from '../prose/wording.js';
import { diffWords, type WordEdit } from './edits.js';
import { normaliseParagraph, pairParagraphs, countSharedWords, type NormalisedParagraph } from './pairing.js';

/** One side of a step. It has several paragraphs if they were split or joined, and none if it is absent. */
export interface AlignmentSide {
  paragraphs: Paragraph[];
  words: Word[];
  /** The heading that this side is under, or the side's own paragraph if that is a heading. */
  heading?: Paragraph;
  /** The heading that comes before `heading`. */
  earlierHeading?: Paragraph;
  /** The paragraph that introduces the list, if this side is a list item. */
  lead?: Paragraph;
  /** The list item that this side is nested in. */
  parent?: Paragraph;
}

/** A paragraph before and after a change, with the edits between the two. */
export interface AlignmentStep {
  before: AlignmentSide;
  after: AlignmentSide;
  edits: WordEdit[];
  moved: boolean;
}

/** The indexes of the paragraphs that correspond to each other in the two texts. */
interface ParagraphGroup {
  sides: [before: number[], after: number[]];
  moved: boolean;
}

/** Aligns the paragraphs of two texts, in the order of the later one. Removed paragraphs keep their old position. */
export function align(before: readonly Paragraph[], after: readonly Paragraph[]): AlignmentStep[] {
  const normalised = [before.map(normaliseParagraph), after.map(normaliseParagraph)] as const;
  const { kept, moved } = pairParagraphs(...normalised);
  const groups = [...kept, ...moved].map(([a, b], at): ParagraphGroup => ({
    sides: [[a], [b]],
    moved: at >= kept.length,
  }));
  const owners = ([0, 1] as const).map((side) => absorbNeighbours(groups, normalised, side));
  const [sideBefore, sideAfter] = [createSideBuilder(before), createSideBuilder(after)];
  return orderGroups(before, after, owners).map(({ sides: [a, b], moved }) => {
    const [earlier, later] = [sideBefore(a), sideAfter(b)];
    return { before: earlier, after: later, moved, edits: diffWords(earlier.words, later.words) };
  });
}

/** Returns the steps of a text that has not changed. */
export function alignWithItself(paragraphs: readonly Paragraph[]): AlignmentStep[] {
  return paragraphs.map((paragraph) => {
    const side = { paragraphs: [paragraph], words: paragraph.words };
    return { before: side, after: side, edits: [], moved: false };
  });
}

/** Tells whether a step has words on both sides, and so is neither an addition nor a removal. */
export function isPaired({ before, after }: Pick<AlignmentStep, 'before' | 'after'>): boolean {
  return before.words.length > 0 && after.words.length > 0;
}

/** Maps each paragraph of the paired steps, on both sides, to its step. */
export function indexPairedSteps(steps: readonly AlignmentStep[]): Map<Paragraph | undefined, AlignmentStep> {
  return new Map(
    steps
      .filter(isPaired)
      .flatMap((step) => [...step.before.paragraphs, ...step.after.paragraphs].map((each) => [each, step])),
  );
}

/** Returns the paragraph that introduces a side most directly: its lead-in, or the item that it is nested in. */
export function findIntroduction({ lead, parent }: AlignmentSide): Paragraph | undefined {
  return (lead?.words[0]?.start ?? -1) > (parent?.words[0]?.start ?? -1) ? lead : parent;
}

/** Tells whether a paragraph was indented into a list item, or out of one. Making it an item is only markup. */
export function isRenested({ before, after }: Pick<AlignmentStep, 'before' | 'after'>): boolean {
  const [[was], [is]] = [before.paragraphs, after.paragraphs];
  return was !== undefined && is !== undefined && differsInNesting(was, is);
}

/**
 * Adds to each group the neighbours on one side that were split from it or joined to it. Returns the group of each
 * paragraph index.
 */
function absorbNeighbours(
  groups: readonly ParagraphGroup[],
  normalised: readonly [NormalisedParagraph[], NormalisedParagraph[]],
  side: 0 | 1,
): Map<number, ParagraphGroup> {
  const other = side === 0 ? 1 : 0;
  const owners = new Map(groups.flatMap((group) => group.sides[side].map((at) => [at, group] as const)));
  for (const group of groups) {
    const own = group.sides[side];
    const listWords = (which: 0 | 1): string[] =>
      group.sides[which].flatMap((at) => normalised[which][at]?.words ?? []);
    let surplus: string[] | undefined;
    for (const step of [1, -1]) {
      for (let at = (own.at(step > 0 ? -1 : 0) ?? 0) + step; !owners.has(at); at += step) {
        const words = normalised[side][at]?.words ?? [];
        surplus ??= subtractItems(listWords(other), listWords(side));
        if (words.length === 0 || countSharedWords(words, surplus) < 0.8 * words.length) break;
        surplus = subtractItems(surplus, words);
        owners.set(at, group);
        own.splice(step > 0 ? own.length : 0, 0, at);
      }
    }
  }
  return owners;
}

function orderGroups(
  before: readonly Paragraph[],
  after: readonly Paragraph[],
  [earlier, later]: Map<number, ParagraphGroup>[],
): ParagraphGroup[] {
  // A removed paragraph stays in its section, wherever that moved. A removed section keeps its position.
  const paragraphs = new Map<ParagraphGroup | undefined, ParagraphGroup[]>();
  const sections = new Map<ParagraphGroup | undefined, ParagraphGroup[]>();
  let [anchor, unmoved, into]: [ParagraphGroup | undefined, ParagraphGroup | undefined, typeof sections] = [
    undefined,
    undefined,
    paragraphs,
  ];
  let isSectionMoved = false;
  for (const [at, { kind }] of before.entries()) {
    const owner = earlier?.get(at);
    if (kind === 'heading') isSectionMoved = owner?.moved ?? false;
    if (owner?.moved && !isSectionMoved) continue;
    if (owner) [anchor, unmoved, into] = [owner, owner.moved ? unmoved : owner, paragraphs];
    else {
      if (kind === 'heading') [anchor, into] = [unmoved, sections];
      const waiting = into.get(anchor) ?? [];
      into.set(anchor, waiting);
      waiting.push({ sides: [[at], []], moved: false });
    }
  }

  const order = [paragraphs.get(undefined) ?? []];
  let waiting = sections.get(undefined) ?? [];
  for (const [at, { kind }] of after.entries()) {
    const owner = later?.get(at);
    if (owner && owner.sides[1][0] !== at) continue;
    if (owner || kind === 'heading') order.push(waiting.splice(0));
    order.push(owner ? [owner, ...(paragraphs.get(owner) ?? [])] : [{ sides: [[], [at]], moved: false }]);
    if (owner) waiting = sections.get(owner) ?? [];
  }
  return [...order, waiting].flat();
}

function createSideBuilder(all: readonly Paragraph[]): (indexes: readonly number[]) => AlignmentSide {
  let place: Pick<AlignmentSide, 'heading' | 'earlierHeading'> = {};
  let lead: Paragraph | undefined;
  const openItems: (Paragraph | undefined)[] = [];
  const places = all.map((paragraph) => {
    const { nesting = 0, label } = paragraph;
    openItems.length = Math.max(0, nesting - Number(label !== undefined));
    const parent = openItems.at(-1);
    if (label !== undefined && nesting > 0) openItems.push(paragraph);
    if (paragraph.kind === 'heading') place = { heading: paragraph, earlierHeading: place.heading };
    if (paragraph.kind === 'item') return { ...place, lead, parent };
    lead = isLeadIn(paragraph) ? paragraph : undefined;
    return { ...place, parent };
  });
  return (indexes) => {
    const paragraphs = indexes.flatMap((at) => all[at] ?? []);
    const words: Word[] = [];
    for (const paragraph of paragraphs) for (const word of paragraph.words) words.push(word);
    return { paragraphs, words, ...places[indexes[0] ?? -1] };
  };
}
