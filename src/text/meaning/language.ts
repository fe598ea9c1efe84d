import { countOccurrences } from '../../shared/collections.js';

const ENGLISH =
  /^(?:the|of|and|to|that|this|with|within|you|your|shall|must|may|not|are|by|any|or|be|from|it|for|if|can|have)$/;
const OTHER = new RegExp(
  `^(?:${[
    'der|die|das|und|ist|nicht|von|den|mit|sie|wir|sind|innerhalb',
    'le|la|les|des|du|et|est|vous|nous|dans|pas|sont|une',
    'el|los|las|del|que|por|para|con|una|de|en',
    'il|di|che|della|os|não|em|het|een|van|och|att|og|się|nie',
  ].join('|')})$`,
);
const TELLING = 40;

/** Whether words, in lower case, are English. A few words that show no language at all are taken to be, if `lenient`. */
export function isEnglish(words: readonly string[], lenient = true): boolean {
  const uses = [...countOccurrences(words)];
  const share = (test: RegExp): number =>
    uses.reduce((sum, [word, times]) => sum + (test.test(word) ? times : 0), 0) / words.length;
  const english = share(ENGLISH);
  if (share(OTHER) > english || share(/^(?!\p{sc=Latin})\p{L}/u) > 0.5) return false;
  const isUnclear = (words.length < TELLING && share(/(?![a-z])\p{L}/u) < 0.1) || words.length === 0;
  return english > 0.03 || (lenient && isUnclear);
}
