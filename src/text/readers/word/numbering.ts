// Word does not store the numbers of paragraphs. It computes them from its list definitions, and so does this module.

import { LIST_LEVELS, type List, type ListLevel, type Lists } from './lists.js';
import type { WordFormatting } from './styles.js';

/** An item of a list. Its level is counted from 0, and a bullet has no number. */
export interface ListItem {
  list: List;
  level: number;
  number?: string;
}

/** Writes a number in the format of a level. */
export type NumeralWriter = (value: number, level: Partial<ListLevel>) => string;

export interface ListCounter {
  /** Counts the next paragraph with a format and style. */
  countParagraph(format: WordFormatting, style?: string): ListItem | undefined;
  countItem(list: List, level: number): ListItem | undefined;
  /** Returns the last item that has a number. */
  getLast(): ListItem | undefined;
}

const MAX_LABEL = 60;

export function createListCounter(lists: Lists, write: NumeralWriter): ListCounter {
  let last: ListItem | undefined;
  const countItem: ListCounter['countItem'] = (list, level) => {
    const format = list.levels[level]?.format;
    if (format === undefined) return undefined;
    advanceCounts(list, level);
    if (format === 'bullet') return { list, level };
    return (last = { list, level, number: formatLabel(list, level, write) });
  };
  return {
    countItem,
    getLast: () => last,
    countParagraph({ list: id, listLevel, listStyle }, style) {
      if (id === undefined || id === '0') return undefined;
      const list = lists.byId(id);
      const styled = [style, listStyle]
        .map((name) => list.levels.findIndex((each) => name && each?.style === name))
        .find((at) => at >= 0);
      return countItem(list, listLevel === undefined ? (styled ?? 0) : Number(listLevel));
    },
  };
}

export function advanceCounts({ levels, counts, restarts }: List, level: number): void {
  const getStart = (at: number): number => restarts.get(at) ?? levels[at]?.start ?? 0;
  const last = restarts.has(level) ? undefined : counts[level];
  counts[level] = last === undefined ? getStart(level) : last + 1;
  restarts.delete(level);
  for (const other of LIST_LEVELS) {
    if (other < level) counts[other] ??= getStart(other);
    else if (other > level && level < (levels[other]?.restartBelow ?? other)) counts[other] = undefined;
  }
}

function formatLabel({ levels, counts }: List, level: number, write: NumeralWriter): string {
  const { text = '', isLegal } = levels[level] ?? {};
  return text
    .slice(0, MAX_LABEL)
    .trim()
    .replace(/%(\d)/g, (_, digit: string) => {
      const shown = levels[Number(digit) - 1] ?? {};
      const isDecimal = isLegal && levels[Number(digit) - 1]?.format !== 'decimalZero';
      return write(counts[Number(digit) - 1] ?? 0, isDecimal ? {} : shown);
    });
}
