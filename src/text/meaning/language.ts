import { countOccurrences } from '../../shared/collections.js';

const ENGLISH_WORD =
  /^(?:the|of|and|to|that|this|with|within|you|your|shall|must|may|not|are|by|any|or|be|from|it|for|if|can|have)$/;
const NON_ENGLISH_WORD = new RegExp(
  `^(?:${[
    'der|die|das|und|ist|nicht|von|den|mit|sie|wir|sind|innerhalb',
    'le|la|les|des|du|et|est|vous|nous|dans|pas|sont|une',
    'el|los|las|del|que|por|para|con|una|de|en',
    'il|di|che|della|os|não|em|het|een|van|och|att|og|się|nie',
  ].join('|')})$`,
);
const MIN_CONCLUSIVE_WORDS = 40;

/** Tells whether lower-case words are English. If `lenient`, a short text that shows no language counts as English. */
export function isEnglish(words: readonly string[], lenient = true): boolean {
  const counts = [...countOccurrences(words)];
  const share = (test: RegExp): number =>
    counts.reduce((sum, [word, times]) => sum + (test.test(word) ? times : 0), 0) / words.length;
  const english = share(ENGLISH_WORD);
  if (share(NON_ENGLISH_WORD) > english || share(/^(?!\p{sc=Latin})\p{L}/u) > 0.5) return false;
  // Polish and Czech have "to" and "by" as well.
  const accented = share(/(?![a-z])\p{L}/u);
  if (accented > 0.2 && accented > 2 * english) return false;
  const isUnclear = (words.length < MIN_CONCLUSIVE_WORDS && accented < 0.1) || words.length === 0;
  return english > 0.03 || (lenient && isUnclear);
}
