// Punctuation is harmless unless it moves a clause: "Staff, who are on leave, get no pay" is not "Staff who are on leave".

import type { IndexPair } from '../../diff/sequences.js';
import type { Unit } from './model.js';

/** A comma before one of these decides how far back its clause reaches. */
const CLAUSE_WORD = /^(?:who|whom|whose|which|unless|except|only|not|without|located|based)$/;
const BREAKS = [/[.!?;\u3002]/, /[,\u3001]/, /\(/, /\)/];
/** A mark that is taken out, and one that is put in no further away than this, are one mark that has moved. */
const MAX_MOVE = 12;

/** Returns the pairs of equal units before which the punctuation changes what belongs together. */
export function findMovedClauses(
  before: readonly Unit[],
  after: readonly Unit[],
  pairs: readonly IndexPair[],
): IndexPair[] {
  const changed = pairs.flatMap((pair, index) => {
    const [a, b] = pair;
    const [was, is, previous] = [before[a]?.marks, after[b]?.marks, pairs[index - 1]];
    const isAlone = previous?.[0] === a - 1 && previous[1] === b - 1;
    return was !== undefined && is !== undefined && was !== is && isAlone ? { pair, was, is } : [];
  });
  return changed
    .filter(({ pair: [, at], was, is }, index) => {
      const [left, right] = [after[at - 1], after[at]];
      // "1-5" is not "1, 5", and "buy/sell" is not "buy-sell".
      if ([left, right].every((unit) => unit?.kind === 'value' || unit?.kind === 'reference')) {
        return toSeparator(was) !== toSeparator(is);
      }
      if (was.includes('/') !== is.includes('/') && was !== '' && is !== '') return true;
      if (
        isBreak(was) !== isBreak(is) &&
        CLAUSE_WORD.test(right?.key ?? '') &&
        !/^limit/.test(after[at + 1]?.key ?? '')
      ) {
        return true;
      }
      // "No, fees are charged" is not "No fees are charged".
      if (isBreak(was) !== isBreak(is) && left?.key === 'no' && right?.kind === 'word') return true;
      const next = changed[index + 1];
      return (
        next !== undefined &&
        next.pair[1] - at <= MAX_MOVE &&
        BREAKS.some((mark) => {
          const [here, there] = [
            Number(mark.test(is)) - Number(mark.test(was)),
            Number(mark.test(next.is)) - Number(mark.test(next.was)),
          ];
          return here * there < 0;
        })
      );
    })
    .map(({ pair }) => pair);
}

function isBreak(marks: string): boolean {
  return /[.!?;:,()\u2014]/.test(marks);
}

function toSeparator(marks: string): string {
  return marks.replace('\u2014', '-').replace(/[^-/:.*]/g, '');
}
