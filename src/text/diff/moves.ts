// This module tells where a paragraph of a redline came from.

import {
  endsSentence,
  filterVisibleWords,
  getParagraphText,
  joinWordTexts,
  type Paragraph,
} from '../prose/model.js';
import { findIntroduction, indexPairedSteps, isPaired, isRenested, type AlignmentStep } from './alignment.js';
import type { MarkedParagraph } from './model.js';

type Move = Pick<MarkedParagraph, 'movedFrom' | 'movedWithin' | 'formerLeadIn' | 'leadIn'>;

const MAX_LEAD_IN_WORDS = 16;

/** Returns a function that describes how a paragraph's place has changed. The result is empty if it has not. */
export function createMoveDescriber(steps: readonly AlignmentStep[]): (step: AlignmentStep) => Move {
  const stepByParagraph = indexPairedSteps(steps);
  const isSame = (a: Paragraph | undefined, b: Paragraph | undefined): boolean =>
    a === b || (stepByParagraph.has(a) && stepByParagraph.get(a) === stepByParagraph.get(b));
  return (step) => {
    const { before, after } = step;
    if (!isPaired(step)) return {};
    const [was, is] = [findIntroduction(before), findIntroduction(after)];
    const isSameSection = isSame(before.heading, after.heading);
    // A paragraph that moved together with its heading does not count as moved.
    const hasMoved = step.moved && !(isSameSection && stepByParagraph.get(after.heading)?.moved);
    // A lead-in that was added or removed has a mark of its own, which its items need not repeat.
    const hasOtherLeadIn =
      !isSame(was, is) &&
      (hasMoved || isRenested(step) || [was, is].every((each) => stepByParagraph.has(each)));
    return {
      ...(hasMoved && { movedFrom: getParagraphText(before.heading) }),
      ...(hasMoved && isSameSection && { movedWithin: true }),
      ...(hasOtherLeadIn && was && { formerLeadIn: quoteLeadIn(was) }),
      ...(hasOtherLeadIn && is && { leadIn: quoteLeadIn(is) }),
    };
  };
}

/** Returns the end of a lead-in, since that is what its items complete. */
export function quoteLeadIn({ words }: Paragraph): string {
  const visible = filterVisibleWords(words);
  const sentence = visible.slice(visible.slice(0, -1).findLastIndex(endsSentence) + 1);
  return (
    (sentence.length > MAX_LEAD_IN_WORDS ? '\u2026 ' : '') + joinWordTexts(sentence.slice(-MAX_LEAD_IN_WORDS))
  );
}
