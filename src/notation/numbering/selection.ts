/** A selection or a section map is not valid. The message is for the user. */
export class SelectionError extends Error {
  override readonly name = 'SelectionError';
}

/** An inclusive range of positions in an ordered list. */
export type IndexRange = [first: number, last: number];

/** Parses a selection such as `2.1,3...5`. `find` returns the range that one name stands for, or throws. */
export function parseSelectionRanges(selection: string, find: (name: string) => IndexRange): IndexRange[] {
  return selection.split(',').map((item) => {
    const names = item.split(/\.\.\.|\u2026/).map((name) => normaliseHyphens(name.trim()));
    if (names.length > 2 || names.includes('')) {
      throw new SelectionError(`"${selection}" is not a selection. Write it like "2.1,3...5".`);
    }
    const [from = '', to = from] = names;
    const [[first], [other, last]] = [find(from), find(to)];
    if (other < first && last < first) throw new SelectionError(`The range "${item.trim()}" runs backwards.`);
    return [first, last];
  });
}

/** Lists every number in the ranges, in order and without duplicates. */
export function expandRanges(ranges: readonly IndexRange[]): number[] {
  const numbers: number[] = [];
  for (const [first, last] of ranges.toSorted(([a], [b]) => a - b)) {
    for (let next = Math.max(first, (numbers.at(-1) ?? -Infinity) + 1); next <= last; next++) {
      numbers.push(next);
    }
  }
  return numbers;
}

export function normaliseHyphens(name: string): string {
  return name.replace(/[\u2010-\u2015]/g, '-');
}
