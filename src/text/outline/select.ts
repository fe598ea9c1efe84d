import { parseNumbering, type Numbering } from '../../notation/numbering/abstract.js';
import { numbersIn, SelectionError, selectRuns, type Run } from '../../notation/numbering/selection.js';
import { nearest } from '../../shared/strings/phrases.js';
import type { Outline, Part } from './model.js';
import { lineage } from './outline.js';
import { keyOf, readNumber } from './tiers.js';
import { titleKey } from './title.js';

const NUMBER = /^(?:\d+[a-z]?|[a-z]|[ivxl]+)(?:\.\w+|\(\w+\))*$/i;

/**
 * Returns the parts that a selection such as `2.1,3...5` or `Fees,Schedule 1` names, with their descendants, in order.
 */
export function selectParts({ parts, numbered }: Outline, selection: string): Part[] {
  const toPositionKey = (numbering: Numbering | undefined): string | undefined =>
    numbering?.map(({ series, element }) => `${series.number}-${element.number}`).join('.');

  const find = (name: string): Run => {
    const number = name.replace(/^(?:section|clause|article|\u00a7)\s*|\.$/gi, '');
    const keys = NUMBER.test(number) ? readNumber(number).map(keyOf) : [];
    const wanted = numbered && !number.includes('-') ? undefined : toPositionKey(parseNumbering(number));
    const tests: ((part: Part) => boolean)[] = [
      (part) => part.number.toLowerCase() === number.toLowerCase(),
      (part) => wanted !== undefined && toPositionKey(part.numbering) === wanted,
      ({ path }) => numbered && keys.includes(keyOf(path)),
      ({ title }) => title !== undefined && titleKey(title) === titleKey(name),
    ];
    const found = tests.map((test) => parts.filter(test)).find(({ length }) => length > 0) ?? [];
    // A section of a schedule is selected only if the main text has no match.
    const main = found.filter(({ schedule }) => !schedule);
    const [part, secondMatch] = main.length > 0 ? main : found;
    if (part && !secondMatch) {
      return [parts.indexOf(part), parts.findLastIndex((each) => lineage(each).includes(part))];
    }
    if (secondMatch) {
      throw new SelectionError(
        `More than one section is "${name}". Select it by its title, or by its number.`,
      );
    }
    const near =
      keys.length > 0
        ? undefined
        : nearest(
            name,
            parts.flatMap(({ title }) => title ?? []),
          );
    throw new SelectionError(`There is no section "${name}".${near ? ` Did you mean "${near}"?` : ''}`);
  };
  return numbersIn(selectRuns(selection, find)).flatMap((index) => parts[index] ?? []);
}
