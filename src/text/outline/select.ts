import { parseNumbering, type Numbering } from '../../notation/numbering/abstract.js';
import {
  expandRanges,
  SelectionError,
  parseSelectionRanges,
  type IndexRange,
} from '../../notation/numbering/selection.js';
import { findClosestChoice } from '../../shared/strings/phrases.js';
import type { Outline, OutlinePart } from './model.js';
import { listPartAndAncestors } from './outline.js';
import { toSectionKey, parseSectionNumber } from './tiers.js';
import { toTitleKey } from './title.js';

const NUMBER = /^(?:\d+[a-z]?|[a-z]|[ivxl]+)(?:\.\w+|\(\w+\))*$/i;

/**
 * Returns the parts that a selection such as `2.1,3...5` or `Fees,Schedule 1` names, with their descendants, in order.
 */
export function selectParts({ parts, numbered }: Outline, selection: string): OutlinePart[] {
  const toPositionKey = (numbering: Numbering | undefined): string | undefined =>
    numbering?.map(({ series, element }) => `${series.number}-${element.number}`).join('.');

  const find = (name: string): IndexRange => {
    const number = name.replace(/^(?:section|clause|article|\u00a7)\s*|\.$/gi, '');
    const keys = NUMBER.test(number) ? parseSectionNumber(number).map(toSectionKey) : [];
    const wanted = numbered && !number.includes('-') ? undefined : toPositionKey(parseNumbering(number));
    const tests: ((part: OutlinePart) => boolean)[] = [
      (part) => part.number.toLowerCase() === number.toLowerCase(),
      (part) => wanted !== undefined && toPositionKey(part.numbering) === wanted,
      ({ path }) => numbered && keys.includes(toSectionKey(path)),
      ({ title }) => title !== undefined && toTitleKey(title) === toTitleKey(name),
    ];
    const found = tests.map((test) => parts.filter(test)).find(({ length }) => length > 0) ?? [];
    // A section of a schedule is selected only if the main text has no match.
    const main = found.filter(({ schedule }) => !schedule);
    const [part, secondMatch] = main.length > 0 ? main : found;
    if (part && !secondMatch) {
      return [parts.indexOf(part), parts.findLastIndex((each) => listPartAndAncestors(each).includes(part))];
    }
    if (secondMatch) {
      throw new SelectionError(
        `More than one section is "${name}". Select it by its title, or by its number.`,
      );
    }
    const near =
      keys.length > 0
        ? undefined
        : findClosestChoice(
            name,
            parts.flatMap(({ title }) => title ?? []),
          );
    throw new SelectionError(`There is no section "${name}".${near ? ` Did you mean "${near}"?` : ''}`);
  };
  return expandRanges(parseSelectionRanges(selection, find)).flatMap((index) => parts[index] ?? []);
}
