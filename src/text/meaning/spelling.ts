import { distance } from 'fastest-levenshtein';
import { isNumberWord } from '../../notation/edition/ordinals.js';
import { haveSameLetters } from '../../notation/edition/spelled.js';
import {
  areOpposites,
  CONJUNCTIONS,
  expandContraction,
  FUNCTION_WORDS,
  MODAL_VERBS,
  MONTH_WORDS,
  NEGATIONS,
  PARTIES,
  UNITS,
} from './vocabulary.js';

/** Removes the plural or possessive ending of a word. */
export function stemWord(word: string): string {
  return word.length > 3
    ? word
        .replace(/'s$/, '')
        .replace(/ies$/, 'y')
        .replace(/(?<!s)s$/, '')
    : word;
}

/** Tells whether the meaning of a sentence can depend on this word alone. */
export function isOperative(word: string): boolean {
  return (
    [NEGATIONS, MODAL_VERBS, CONJUNCTIONS, MONTH_WORDS, UNITS, PARTIES].some((words) => words.has(word)) ||
    isNumberWord(word) ||
    expandContraction(word).length > 1
  );
}

/** Tells whether one lower-case word is likely to be a misspelling or another form of the other. */
export function isRespelling(a: string, b: string): boolean {
  if (/\p{N}/u.test(a + b) || areOpposites(a, b) || (isOperative(a) && isOperative(b))) return false;
  // "Now" for "not" may well be a typo, but readers took it literally.
  const negates = (word: string): boolean =>
    NEGATIONS.get(word) === 'not' || expandContraction(word).includes('not');
  if (
    (negates(a) && (FUNCTION_WORDS.has(b) || b === 'note')) ||
    (negates(b) && (FUNCTION_WORDS.has(a) || a === 'note'))
  ) {
    return false;
  }

  const length = Math.min(a.length, b.length);
  if (length === 1) return false;
  const edits = distance(a, b);
  const root = (word: string): string => stemWord(word).replace(/(?:ing|ed|ly|e)$/, '');
  return (
    edits <= (length < 5 ? 1 : length < 9 ? 2 : 3) ||
    (edits === 2 && haveSameLetters(a, b)) ||
    (length > 2 && root(a) === root(b))
  );
}
