/** A selection or a section map is wrong. The message is for the user. */
export class SelectionError extends Error {
  override readonly name = 'SelectionError';
}

/** The first and last of some items that stand in order. */
export type Run = [first: number, last: number];

/** Reads a selection such as `2.1,3...5`. `find` gives the items that one name stands for, or throws. */
export function selectRuns(selection: string, find: (name: string) => Run): Run[] {
  return selection.split(',').map((item) => {
    const names = item.split(/\.\.\.|\u2026/).map((name) => withHyphens(name.trim()));
    if (names.length > 2 || names.includes('')) {
      throw new SelectionError(`"${selection}" is not a selection. Write it like "2.1,3...5".`);
    }
    const [from = '', to = from] = names;
    const [[first], [other, last]] = [find(from), find(to)];
    if (other < first && last < first) throw new SelectionError(`The range "${item.trim()}" runs backwards.`);
    return [first, last];
  });
}

/** Every number in the runs, once and in order. */
export function numbersIn(runs: readonly Run[]): number[] {
  const numbers: number[] = [];
  for (const [first, last] of runs.toSorted(([a], [b]) => a - b)) {
    for (let next = Math.max(first, (numbers.at(-1) ?? -Infinity) + 1); next <= last; next++) {
      numbers.push(next);
    }
  }
  return numbers;
}

export function withHyphens(name: string): string {
  return name.replace(/[\u2010-\u2015]/g, '-');
}
