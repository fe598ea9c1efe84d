import { subtractItems } from '../../shared/collections.js';
import type { ShiftKind } from './model.js';
import type { Excerpt } from './reading.js';
import { stemOf } from './spelling.js';
import { areOpposites, CONJUNCTIONS, MODALS, NEGATIONS, PARTIES, QUALIFYING, SMALL } from './vocabulary.js';

/** One word of substance may have been left out or mischosen by mistake. Two are a rewording. */
const MIN_REWORDING = 2;
/** Where small words cannot be told from others, it takes this many. */
const MIN_FOREIGN = 6;

/** How an edit changes the meaning, if it does. A heading may be reworded, since it only names its section. */
export function verdictOn(a: Excerpt, b: Excerpt, english: boolean, heading: boolean): ShiftKind | undefined {
  if (a.letters === b.letters) return undefined;
  const [lost, gained] = [subtractItems(a.words, b.words), subtractItems(b.words, a.words)];
  const [gone, come] = [lost.filter(isWeighty), gained.filter(isWeighty)];
  const growth = (gained.length - lost.length) * Math.sign(b.stops - a.stops);
  if (growth >= 2 && gone.length + come.length > 0 && !heading) return 'sentence';
  if (differ(quantitiesOf(a, b), quantitiesOf(b, a))) return 'quantity';
  if (!english) {
    return Math.max(lost.length, gained.length) >= MIN_FOREIGN && !heading ? 'wording' : undefined;
  }

  const changes = (sense: (word: string) => string | undefined): boolean =>
    differ(sensesOf(a.words, sense), sensesOf(b.words, sense));
  if (changes((word) => NEGATIONS.get(word))) return 'negation';
  if (changes((word) => (MODALS.has(word) ? word : undefined))) return 'obligation';
  if (changesChoice(a, b)) return 'choice';
  if (heading) return undefined;
  if (lost.slice(0, 20).some((old) => gained.slice(0, 20).some((word) => areOpposites(old, word)))) {
    return 'opposite';
  }
  if (changesTerm(a, b, gone, come)) return 'term';

  // One word is enough where it joins a list or leaves it: "copy, [sell,] or lend".
  const marks = ({ commas, words }: Excerpt): number =>
    commas + words.filter((word) => CONJUNCTIONS.has(word)).length;
  const listed =
    (gone.length === 0 || come.length === 0) && (come.length - gone.length) * (marks(b) - marks(a)) > 0;
  const qualified =
    (gone.length === 0 || come.length === 0) &&
    [...gone, ...come].some(
      (word) => QUALIFYING.has(word) && a.words.includes(word) !== b.words.includes(word),
    );
  const dropped = (b.places - a.places) * (marks(b) - marks(a)) > 0;
  return listed || qualified || dropped || Math.max(gone.length, come.length) >= MIN_REWORDING
    ? 'wording'
    : undefined;
}

function isWeighty(word: string): boolean {
  return !SMALL.has(word) && word !== '&';
}

function differ(a: readonly string[], b: readonly string[]): boolean {
  return a.join('\0') !== b.join('\0');
}

/** A word that was typed twice says its sense once. */
function sensesOf(
  words: readonly string[],
  sense: (word: string, at: number) => string | undefined,
): string[] {
  return words.flatMap((word, at) => (word === words[at - 1] ? [] : (sense(word, at) ?? [])));
}

/** "One year" for "a year" and "any one" for "any" count nothing. */
function quantitiesOf({ quantities, letters }: Excerpt, other: Excerpt): string[] {
  const values = quantities.map(({ value }) => value);
  const article = letters.includes('one') && !other.quantities.some(({ value }) => /\d/.test(value));
  return article ? values.map((value) => value.replace(/^1(?: |$)/, '')).filter(Boolean) : values;
}

/** An "and" that a list lacked is a missing word. It takes one on each side to change the choice. */
function changesChoice(a: Excerpt, b: Excerpt): boolean {
  const [x = [], y = []] = [a, b].map(({ words }) => sensesOf(words, (word) => CONJUNCTIONS.get(word)));
  const kinds = (senses: string[]): string[] => [...new Set(senses)].sort();
  return x.length > 0 && y.length > 0 && (x.length === y.length ? differ(x, y) : differ(kinds(x), kinds(y)));
}

function changesTerm(a: Excerpt, b: Excerpt, gone: readonly string[], come: readonly string[]): boolean {
  // A word that only gained or lost its capital is the same term.
  const known = new Set([...a.terms, ...b.terms]);
  const [x = [], y = []] = [a, b].map(({ words, terms }) =>
    sensesOf(words, (word, at) => terms[at] ?? (known.has(stemOf(word)) ? stemOf(word) : undefined)),
  );
  if (!differ(x, y)) return false;
  const [lost, gained] = [subtractItems(x, y), subtractItems(y, x)];
  // One term for another, or the same ones in another order.
  if (lost.length > 0 === gained.length > 0) return true;
  // A term for some other word, or "Confidential Information" for "Information".
  const [extra, others, shorter] = lost.length > 0 ? [lost, come, y] : [gained, gone, x];
  const named = (terms: readonly string[]): boolean => terms.some((term) => !PARTIES.has(term));
  return others.length > 0 || (named(extra) && named(shorter));
}
