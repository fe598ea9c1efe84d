// This module pairs the paragraphs of a translation with those of its source, by the method of Gale and Church: long
// paragraphs become long ones, and dynamic programming finds the likeliest pairing.

import { countLinks, sumLengths, type Unit } from './units.js';

/** Paragraphs that translate each other. One side is empty for a paragraph that only the other text has. */
export interface Match {
  source: Unit[];
  translation: Unit[];
}

export interface Alignment {
  matches: Match[];
  /** The length of a typical translated paragraph, against that of its source. */
  ratio: number;
}

/** The numbers of paragraphs that a match takes from each text, and the cost of doing so. */
type Shape = readonly [source: number, translation: number, cost: number];

const SHAPES: readonly Shape[] = [
  [1, 1, 0],
  [1, 0, 3],
  [0, 1, 3],
  [2, 1, 2],
  [1, 2, 2],
  [3, 1, 4],
  [1, 3, 4],
];
const MAX_FLATTENED = 20;
const MAX_LENGTH_COST = 7;
const ANCHOR_WEIGHT = 0.4;
const MAX_ANCHORS = 4;
/** Shared anchors count in favour of a match, on each side. */
const LOWEST_COST = -2 * MAX_ANCHORS * ANCHOR_WEIGHT;
/** If each paragraph and the one in its place cost less than this, no search is needed. */
const PLAUSIBLE_COST = 4;
/** The search keeps within this many paragraphs of the diagonal, so that its time grows with the length alone. */
const MAX_DRIFT = 150;
const MIN_DRIFT = 20;

export function alignUnits(source: readonly Unit[], translation: readonly Unit[]): Alignment {
  const average = (units: readonly Unit[]): number => sumLengths(units) / units.length;
  const first = findMatches(source, translation, average(translation) / average(source));
  const ratios = first
    .filter(
      (match) => match.source.length === 1 && match.translation.length === 1 && sumLengths(match.source) > 40,
    )
    .map((match) => sumLengths(match.translation) / sumLengths(match.source))
    .sort((a, b) => a - b);
  const ratio = ratios[ratios.length >> 1] ?? average(translation) / average(source);
  const isOneToOne = first.length === source.length && first.length === translation.length;
  return { matches: isOneToOne ? first : settleHeadings(findMatches(source, translation, ratio)), ratio };
}

/** Headings are too short to be told apart by length, so one in a missing passage goes with the text that follows it. */
function settleHeadings(matches: Match[]): Match[] {
  let paired: Match | undefined;
  for (const [at, match] of matches.entries()) {
    const isHeading = match.source.length === 1 && match.source.every(isMarkedHeading);
    if (match.translation.length > 0) paired = isHeading ? match : undefined;
    else if (isHeading && paired && paired !== matches[at - 1]) {
      [match.translation, paired.translation, paired] = [paired.translation, [], match];
    }
  }
  return matches;
}

function findMatches(source: readonly Unit[], translation: readonly Unit[], ratio: number): Match[] {
  const weigh = createMatchWeigher(source, translation, ratio);
  const inOrder = source.map((unit, at) => ({ source: [unit], translation: translation.slice(at, at + 1) }));
  if (
    source.length === translation.length &&
    inOrder.every((each) => weigh(each.source, each.translation) < PLAUSIBLE_COST)
  ) {
    return inOrder;
  }

  const slope = translation.length / source.length;
  const drift =
    Math.min(MAX_DRIFT, MIN_DRIFT + Math.abs(source.length - translation.length)) + Math.ceil(slope);
  const getFirstColumn = (row: number): number => Math.max(0, Math.round(row * slope) - drift);
  const listShapes = (row: number): readonly Shape[] => [...SHAPES, ...findFlattenedList(source, row)];
  const rows: { costs: Float64Array; shapes: Uint8Array }[] = [];

  for (let row = 0; row <= source.length; row++) {
    const [costs, shapes] = [new Float64Array(2 * drift + 1).fill(Infinity), new Uint8Array(2 * drift + 1)];
    rows.push({ costs, shapes });
    if (row === 0) costs[0] = 0;
    const choices = listShapes(row);
    for (
      let at = 0, column = getFirstColumn(row);
      at < costs.length && column <= translation.length;
      at++, column++
    ) {
      for (const [shape, [down, across, penalty]] of choices.entries()) {
        const before =
          (rows[row - down]?.costs[column - across - getFirstColumn(row - down)] ?? Infinity) + penalty;
        if (before + LOWEST_COST >= (costs[at] ?? 0)) continue;
        const cost =
          down && across
            ? before + weigh(source.slice(row - down, row), translation.slice(column - across, column))
            : before;
        if (cost < (costs[at] ?? 0)) [costs[at], shapes[at]] = [cost, shape];
      }
    }
  }

  const matches: Match[] = [];
  for (let [row, column] = [source.length, translation.length]; row + column > 0;) {
    const [down, across] = listShapes(row)[rows[row]?.shapes[column - getFirstColumn(row)] ?? 0] ?? [1, 1];
    matches.push({
      source: source.slice(row - down, row),
      translation: translation.slice(column - across, column),
    });
    [row, column] = [row - down, column - across];
  }
  return matches.reverse();
}

/** A translator may run a list into the paragraph or item that leads to it. This finds the lists that end at `end`. */
function findFlattenedList(source: readonly Unit[], end: number): Shape[] {
  const getDepth = (unit: Unit | undefined): number => (unit && unit.kind !== 'heading' ? unit.depth : -1);
  const shapes: Shape[] = [];
  for (let [size, shallowest] = [1, Infinity]; size <= Math.min(end, MAX_FLATTENED); size++) {
    const depth = getDepth(source[end - size]);
    if (depth < Math.max(0, getDepth(source[end]))) break;
    if (depth < shallowest && size > 3) shapes.push([size, 1, 4]);
    shallowest = Math.min(shallowest, depth);
  }
  return shapes;
}

/** Creates the function that says how unlikely it is that some paragraphs translate others. */
function createMatchWeigher(
  source: readonly Unit[],
  translation: readonly Unit[],
  ratio: number,
): (originals: readonly Unit[], translated: readonly Unit[]) => number {
  const listAnchors = (units: readonly Unit[]): string[] => units.flatMap(({ anchors }) => [...anchors]);
  const [inSource, inTranslation] = [new Set(listAnchors(source)), new Set(listAnchors(translation))];
  // Only what both texts have somewhere says anything about where it belongs.
  const shared = new Map(
    [...source, ...translation].map((unit) => [
      unit,
      [...unit.anchors].filter((anchor) => inSource.has(anchor) && inTranslation.has(anchor)),
    ]),
  );
  const weighAnchors = (units: readonly Unit[], others: readonly Unit[]): number => {
    let [found, lost] = [0, 0];
    for (const unit of units) {
      for (const anchor of shared.get(unit) ?? []) {
        if (others.some(({ anchors }) => anchors.has(anchor))) found++;
        else lost++;
      }
    }
    return ANCHOR_WEIGHT * (Math.min(lost, MAX_ANCHORS) - Math.min(found, MAX_ANCHORS));
  };

  return (originals, translated) => {
    const length = sumLengths(originals);
    const deviation = Math.log(sumLengths(translated) / (ratio * length)) / (0.14 + 1.2 / Math.sqrt(length));
    let cost = Math.min(MAX_LENGTH_COST, deviation ** 2 / 2);
    cost += 0.7 * Math.min(2, Math.abs(countLinks(originals) - countLinks(translated)));
    for (const a of originals.slice(0, 3)) for (const b of translated) cost += weighKinds(a, b);
    return cost + weighAnchors(originals, translated) + weighAnchors(translated, originals);
  };
}

function weighKinds(a: Unit, b: Unit): number {
  if (a.kind === b.kind) return a.depth === b.depth ? 0 : 0.7;
  return isMarkedHeading(a) || isMarkedHeading(b) ? 2.5 : 0.7;
}

/** Tells whether a heading has the markup of one. A bold line is taken for one only in a script with capitals. */
export function isMarkedHeading({ kind, depth }: Unit): boolean {
  return kind === 'heading' && depth <= 6;
}
