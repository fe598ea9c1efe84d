import { subtractItems } from '../../shared/collections.js';
import type { EditExcerpt } from './excerpts.js';
import type { ShiftKind } from './model.js';
import { stemWord } from './spelling.js';
import {
  areOpposites,
  CONJUNCTIONS,
  FUNCTION_WORDS,
  LEGAL_QUALIFIERS,
  MODAL_VERBS,
  NEGATIONS,
  PARTIES,
} from './vocabulary.js';

/** One significant word may have been left out or chosen by mistake. Two are a rewording. */
const MIN_REWORDED_WORDS = 2;
/** In other languages function words are not recognised, so a rewording takes this many words. */
const MIN_NON_ENGLISH_WORDS = 6;

/** Returns how an edit changes the meaning, if it does. A heading may be reworded, since it only names its section. */
export function classifyEdit(
  a: EditExcerpt,
  b: EditExcerpt,
  english: boolean,
  isHeading: boolean,
): ShiftKind | undefined {
  if (a.letters === b.letters) return undefined;
  const [lost, gained] = [subtractItems(a.words, b.words), subtractItems(b.words, a.words)];
  const [removed, added] = [lost.filter(isSignificant), gained.filter(isSignificant)];
  const growth = (gained.length - lost.length) * Math.sign(b.sentenceEnds - a.sentenceEnds);
  if (growth >= 2 && removed.length + added.length > 0 && !isHeading) return 'sentence';
  if (differ(listQuantityValues(a, b), listQuantityValues(b, a))) return 'quantity';
  if (!english) {
    return Math.max(lost.length, gained.length) >= MIN_NON_ENGLISH_WORDS && !isHeading
      ? 'wording'
      : undefined;
  }

  const changesSense = (sense: (word: string) => string | undefined): boolean =>
    differ(listSenses(a.words, sense), listSenses(b.words, sense));
  if (changesSense((word) => NEGATIONS.get(word))) return 'negation';
  if (changesSense((word) => (MODAL_VERBS.has(word) ? word : undefined))) return 'obligation';
  if (changesChoice(a, b)) return 'choice';
  if (isHeading) return undefined;
  if (lost.slice(0, 20).some((old) => gained.slice(0, 20).some((word) => areOpposites(old, word)))) {
    return 'opposite';
  }
  if (changesTerm(a, b, removed, added)) return 'term';

  // One word is enough where it joins a list or leaves it: "copy, [sell,] or lend".
  const countSeparators = ({ commas, words }: EditExcerpt): number =>
    commas + words.filter((word) => CONJUNCTIONS.has(word)).length;
  const changesList =
    (removed.length === 0 || added.length === 0) &&
    (added.length - removed.length) * (countSeparators(b) - countSeparators(a)) > 0;
  const changesQualifier =
    (removed.length === 0 || added.length === 0) &&
    [...removed, ...added].some(
      (word) => LEGAL_QUALIFIERS.has(word) && a.words.includes(word) !== b.words.includes(word),
    );
  const changesReferenceList =
    (b.sectionNumbers - a.sectionNumbers) * (countSeparators(b) - countSeparators(a)) > 0;
  return changesList ||
    changesQualifier ||
    changesReferenceList ||
    Math.max(removed.length, added.length) >= MIN_REWORDED_WORDS
    ? 'wording'
    : undefined;
}

function isSignificant(word: string): boolean {
  return !FUNCTION_WORDS.has(word) && word !== '&';
}

function differ(a: readonly string[], b: readonly string[]): boolean {
  return a.join('\0') !== b.join('\0');
}

/** Maps words to their senses. A word that was typed twice in a row counts once. */
function listSenses(
  words: readonly string[],
  sense: (word: string, at: number) => string | undefined,
): string[] {
  return words.flatMap((word, at) => (word === words[at - 1] ? [] : (sense(word, at) ?? [])));
}

/** Lists the values of an excerpt's quantities. "One year" for "a year" and "any one" for "any" are not changes. */
function listQuantityValues({ quantities, letters }: EditExcerpt, other: EditExcerpt): string[] {
  const values = quantities.map(({ value }) => value);
  const article = letters.includes('one') && !other.quantities.some(({ value }) => /\d/.test(value));
  return article ? values.map((value) => value.replace(/^1(?: |$)/, '')).filter(Boolean) : values;
}

/**
 * Tells whether "and" and "or" were exchanged. Both sides need a conjunction, since adding one only fixes an omission.
 */
function changesChoice(a: EditExcerpt, b: EditExcerpt): boolean {
  const [x = [], y = []] = [a, b].map(({ words }) => listSenses(words, (word) => CONJUNCTIONS.get(word)));
  const kinds = (senses: string[]): string[] => [...new Set(senses)].sort();
  return x.length > 0 && y.length > 0 && (x.length === y.length ? differ(x, y) : differ(kinds(x), kinds(y)));
}

function changesTerm(
  a: EditExcerpt,
  b: EditExcerpt,
  removed: readonly string[],
  added: readonly string[],
): boolean {
  // A word that only gained or lost its capital is the same term.
  const known = new Set([...a.terms, ...b.terms]);
  const [x = [], y = []] = [a, b].map(({ words, terms }) =>
    listSenses(words, (word, at) => terms[at] ?? (known.has(stemWord(word)) ? stemWord(word) : undefined)),
  );
  if (!differ(x, y)) return false;
  const [lost, gained] = [subtractItems(x, y), subtractItems(y, x)];
  // One term replaces another, or the same terms are in another order.
  if (lost.length > 0 === gained.length > 0) return true;
  // A term replaces some other word, or is extended, as "Information" is to "Confidential Information".
  const [extra, others, shorter] = lost.length > 0 ? [lost, added, y] : [gained, removed, x];
  const hasNonParty = (terms: readonly string[]): boolean => terms.some((term) => !PARTIES.has(term));
  return others.length > 0 || (hasNonParty(extra) && hasNonParty(shorter));
}
