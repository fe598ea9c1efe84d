/** A rectangle, measured in points from the top left of the page. */
export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

export type Point = readonly [x: number, y: number];

/** The six numbers of an affine transformation, in the order of a PDF. */
export type Matrix = readonly number[];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export function transformPoint([a = 1, b = 0, c = 0, d = 1, e = 0, f = 0]: Matrix, x = 0, y = 0): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

/** Returns the transformation that applies `inner` and then `outer`. */
export function multiply(outer: Matrix, [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0]: Matrix): Matrix {
  const linear = outer.slice(0, 4);
  return [...transformPoint(linear, a, b), ...transformPoint(linear, c, d), ...transformPoint(outer, e, f)];
}

export function enclosePoints(points: readonly Point[]): Box {
  const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box;
}

export function encloseBoxes(boxes: readonly Box[]): Box {
  return enclosePoints(
    boxes.flatMap(({ left, top, right, bottom }): Point[] => [
      [left, top],
      [right, bottom],
    ]),
  );
}

/** Returns the box that a rectangle of a PDF, which is given by two corners, has on the page. */
export function transformRectangle(matrix: Matrix, [x1, y1, x2, y2]: readonly number[]): Box {
  return enclosePoints([x1, x2].flatMap((x) => [y1, y2].map((y) => transformPoint(matrix, x, y))));
}

/** Returns the part that two boxes share. Its width or height is negative if they share none. */
export function intersect(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    right: Math.min(a.right, b.right),
    top: Math.max(a.top, b.top),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function measure({ left, right, top, bottom }: Box): { width: number; height: number } {
  return { width: right - left, height: bottom - top };
}

export function areNear(a: Box, b: Box, distance: number): boolean {
  const { width, height } = measure(intersect(a, b));
  return Math.min(width, height) >= -distance;
}

export function containsPoint({ left, right, top, bottom }: Box, [x, y]: Point, margin = 0): boolean {
  return x >= left - margin && x <= right + margin && y >= top - margin && y <= bottom + margin;
}
