// This module decides which of the things that a page paints say something, and which are only its layout.

import { findLastAtMost, groupBy } from '../../../shared/collections.js';
import { sha256 } from '../../../shared/hash.js';
import {
  areNear,
  containsPoint,
  encloseBoxes,
  enclosePoints,
  measure,
  type Box,
  type Point,
} from './geometry.js';
import type { PdfTextPiece } from './lines.js';
import type { Figure, Strike } from './overlay.js';
import { WHITE, type Paint, type PathPaint, type TextPaint } from './paints.js';

/** These are in points. A box that is thinner than a rule is a border, an underline or a line through words. */
const RULE_WIDTH = 3.1;
const BULLET_WIDTH = 7;
const DRAWING_GAP = 12;
const TOLERANCE = 0.3;

/** Returns the run of text that shows a point on a baseline, with its position among the paints. */
type RunFinder = (x: number, y: number) => (TextPaint & { order: number }) | undefined;

export function createRunFinder(paints: readonly Paint[]): RunFinder {
  const runs = paints.flatMap((paint, order) => (paint.kind === 'text' ? { ...paint, order } : []));
  const baselines = groupBy(
    runs.sort((a, b) => a.origin[0] - b.origin[0]),
    ({ origin }) => Math.round(origin[1]),
  );
  return (x, y) => {
    const baseline = baselines.get(Math.round(y)) ?? [];
    const at = findLastAtMost(baseline, x + 1, ({ origin }) => origin[0]);
    const [run, previous] = [baseline[at], baseline[at - 1]];
    // Runs that follow without a move have one origin, so nothing says which of their fonts shows the point.
    return run && previous?.origin[0] === run.origin[0] ? { ...run, font: '' } : run;
  };
}

/** Finds the pictures, drawings and hidden text of a page, and the lines that may strike words out. */
export function findFigures(
  paints: readonly Paint[],
  pieces: readonly PdfTextPiece[],
  findRun: RunFinder,
): { figures: Figure[]; strikes: Strike[] } {
  const figures: Figure[] = [];
  const strikes: Strike[] = [];
  const drawn: PathPaint[] = [];
  const shading = new Set<string | undefined>([undefined, WHITE]);
  const empty = new Set<PathPaint>();
  for (const [order, paint] of paints.entries()) {
    if (paint.kind !== 'path' || !areNear(paint.box, paint.box, 0)) continue;
    if (!isBoxes(paint)) {
      drawn.push(paint);
      continue;
    }
    const { box, fill, stroke = 0 } = paint;
    const { width, height } = measure(box);
    if (Math.min(width, height) + stroke < RULE_WIDTH) {
      if (width > RULE_WIDTH) strikes.push({ box, digest: digestPaths([paint]) });
      continue;
    }
    // A broad stroke along one line fills a box too.
    const isBar = Math.min(width, height) < TOLERANCE;
    if (fill === undefined && !isBar) continue;
    const area = { ...box, top: box.top - stroke / 2, bottom: box.bottom + stroke / 2 };
    const orders = listTextOrders(area, pieces, findRun);
    if (orders.some((each) => each < order)) {
      figures.push({ noun: 'shape', digest: digestPaths([paint]), box });
    } else if (orders.length > 0) shading.add(fill);
    else {
      empty.add(paint);
      drawn.push(paint);
    }
  }
  // An empty box is a cell of a table if it has the colour that is behind text, and may otherwise be a bar of a chart.
  for (const paths of groupPaths(drawn.filter((path) => !empty.has(path) || !shading.has(path.fill)))) {
    const box = encloseBoxes(paths.map((path) => path.box));
    if (!isBullet(paths, box, pieces)) figures.push({ noun: 'drawing', digest: digestPaths(paths), box });
  }
  return { figures: [...findPictures(paints), ...figures, ...findHiddenText(paints)], strikes };
}

/** Some programs cut a picture into strips or tiles, so pictures that touch count as one. */
function findPictures(paints: readonly Paint[]): Figure[] {
  const pictures: Figure[] = [];
  for (const paint of paints) {
    if (paint.kind !== 'picture') continue;
    const { box, digest } = paint;
    const last = pictures.at(-1);
    if (!last || !areNear(last.box, box, 1)) pictures.push({ noun: 'picture', digest, box });
    else Object.assign(last, { digest: sha256(last.digest + digest), box: encloseBoxes([last.box, box]) });
  }
  return pictures;
}

/** Tells whether a path has only upright and level lines, perhaps with round corners. */
function isBoxes({ steps }: PathPaint): boolean {
  let last: Point | undefined;
  let [sides, corners] = [0, 0];
  for (const { operator, points } of steps) {
    if (operator === 'c') {
      const { width, height } = measure(enclosePoints(last ? [last, ...points] : points));
      if (Math.max(width, height) > DRAWING_GAP) return false;
      corners++;
    }
    for (const point of points) {
      if (operator === 'l' && last) {
        const [across, down] = [Math.abs(point[0] - last[0]), Math.abs(point[1] - last[1])];
        if (Math.min(across, down) > TOLERANCE) return false;
        if (Math.max(across, down) > DRAWING_GAP) sides++;
      }
      last = point;
    }
  }
  return corners === 0 || (sides > 0 && corners % 4 === 0);
}

/** Lists when each piece of text in a box was painted. */
function listTextOrders(box: Box, pieces: readonly PdfTextPiece[], findRun: RunFinder): number[] {
  const orders: number[] = [];
  for (const { text, left, right, y, size } of pieces) {
    const [from, to] = [Math.max(left, box.left), Math.min(right, box.right)];
    if (to - from < size / 3 || y - size / 3 < box.top || y - size / 3 > box.bottom || !text.trim()) continue;
    orders.push(findRun((from + to) / 2, y)?.order ?? Infinity);
  }
  return orders;
}

/** Groups the paths that are painted one after another, and close together. */
function groupPaths(paths: readonly PathPaint[]): PathPaint[][] {
  const groups: PathPaint[][] = [];
  let bounds: Box | undefined;
  for (const path of paths) {
    if (bounds && areNear(bounds, path.box, DRAWING_GAP) && !isDot(path.box, bounds)) {
      groups.at(-1)?.push(path);
      bounds = encloseBoxes([bounds, path.box]);
    } else {
      groups.push([path]);
      bounds = path.box;
    }
  }
  return groups;
}

/** Tells whether boxes all have the shape of a bullet, and none touches the next. */
function isDot(box: Box, previous?: Box): boolean {
  const { width, height } = measure(box);
  const isSmall = width < BULLET_WIDTH && Math.abs(width - height) < 1.5;
  return isSmall && (!previous || (isDot(previous) && !areNear(box, previous, 0)));
}

/** Browsers draw the bullet of a list as a disc or a square, just before the start of a line. */
function isBullet(paths: readonly PathPaint[], box: Box, pieces: readonly PdfTextPiece[]): boolean {
  if (!isDot(box)) return false;
  if (!paths.every((path) => isBoxes(path) || path.steps.every(({ operator }) => operator !== 'l'))) {
    return false;
  }
  return pieces.some(
    ({ left, y, size }) =>
      left > box.right && left - box.right < 2 * size && y > box.top && y - size < box.top,
  );
}

/** Hashes the form of paths, wherever on the page they are. */
function digestPaths(paths: readonly PathPaint[]): string {
  const [left, top] = paths[0]?.steps[0]?.points[0] ?? [0, 0];
  const writePoint = ([x, y]: Point): string => `${Math.round(x - left)},${Math.round(y - top)}`;
  const digests = paths.map(({ steps, fill = '' }) =>
    sha256(
      `${fill} ${steps.map(({ operator, points }) => operator + points.map(writePoint).join(' ')).join('')}`,
    ),
  );
  return sha256(digests.join());
}

/** Finds the text that PDF.js reads but nobody sees, since it is transparent or has the colour of what is behind it. */
function findHiddenText(paints: readonly Paint[]): Figure[] {
  const found: { origin: Point; bytes: number }[] = [];
  const backgrounds: { box: Box; colour?: string }[] = [];
  const colours = new Set([WHITE]);
  let wasHidden = false;
  for (const paint of paints) {
    if (paint.kind === 'picture') backgrounds.push({ box: paint.box });
    else if (paint.kind === 'path') {
      const { width, height } = measure(paint.box);
      if (paint.fill === undefined || Math.min(width, height) < RULE_WIDTH) continue;
      backgrounds.push({ box: paint.box, colour: paint.fill });
      colours.add(paint.fill);
    } else {
      const { origin, bytes, colour, invisible } = paint;
      const inside: Point = [origin[0] + 1, origin[1] - 1];
      const findBackground = (): { colour?: string } =>
        backgrounds.findLast(({ box }) => containsPoint(box, inside)) ?? { colour: WHITE };
      const isHidden = invisible || (colours.has(colour) && findBackground().colour === colour);
      const last = found.at(-1);
      if (isHidden && wasHidden && last) last.bytes += bytes;
      else if (isHidden) found.push({ origin, bytes });
      wasHidden = isHidden;
    }
  }
  // The words themselves are compared with the rest, so their amount is enough.
  return found.map(({ origin: [x, y], bytes }) => ({
    noun: 'hidden text',
    digest: sha256(`hidden ${bytes}`),
    box: { left: x, right: x, top: y - RULE_WIDTH, bottom: y },
  }));
}
