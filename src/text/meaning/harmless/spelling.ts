// These are the harmless edits to the letters of a word.

import { distance } from 'fastest-levenshtein';
import { isNumberWord } from '../../../notation/edition/ordinals.js';
import { isOperative, stemWord } from '../spelling.js';
import { areOpposites } from '../vocabulary.js';
import { replacingWord, type Cursor, type Evidence, type HarmlessKind } from './model.js';

const TO_AMERICAN: readonly (readonly [RegExp, string])[] = [
  [/(?<=.{3}[iy])s(?=(?:e[drs]?|ers|ing|ations?|ational|able)$)/, 'z'],
  [/(?<=.{3})our/, 'or'],
  [/(?<=.{2}[bt])re(?=s?$)/, 'er'],
  [/(?<=(?:licen|defen|offen|preten))c(?=e|ing)/, 's'],
  [/(?<=practi)s/, 'c'],
  [/(?<=.{3}l)l(?=(?:e[dr]|ing|ation|ment|ful)?s?$|fully$)/, ''],
  [/(?<=log)ue(?=s?$)/, ''],
  [/(?<=dg)e(?=ment)|(?<=.{3})e(?=able$)/, ''],
  [/(?<=gram)me(?=s?$)/, ''],
  [/(?<=che)que/, 'ck'],
  [/^en(?=quir)/, 'in'],
  [/(?<=^(?:toward|afterward|backward|onward))s$|(?<=^among)st$/, ''],
  [/(?<=^whil)st$/, 'e'],
  [/(?<=^(?:advis|adapt))o(?=rs?$)/, 'e'],
];
/** A vowel more or less often makes a second word, as in "dessus" and "dessous". */
const VOWELS = /[aeiouy]/g;

const isRegional = replacingWord(
  ({ key: before }, { key: after }, { english }) =>
    english && before(0) !== after(0) && toAmerican(before(0)) === toAmerican(after(0)),
);

const isMisspelt = replacingWord((before, after, evidence) => {
  const [a, b] = [before.key(0), after.key(0)];
  if (a.includes('\ufffd') || !/^[\p{L}\p{M}']{1,40}$/u.test(a) || !/^[\p{L}\p{M}']{1,40}$/u.test(b)) {
    return false;
  }
  if (a === b || Math.abs(a.length - b.length) > 3 || areOpposites(a, b) || mayChangePrefix(a, b, evidence)) {
    return false;
  }
  // "GPL" and "LGPL" are two names, however alike.
  if (isAbbreviation(before) || isAbbreviation(after)) return swapsNeighbours(a, b) && a.length > 3;
  if (!evidence.english) return isEvidentSlip(a, b, evidence);
  const typed = before.unit(0)?.text ?? '';
  const isListed = /^\p{Lu}/u.test(typed)
    ? (word: string) => evidence.isListed(word.toUpperCase())
    : evidence.isListed;
  return isEnglishMisspelling(a, b, /^\p{Lu}\p{Ll}/u.test(typed), { ...evidence, isListed });
});

const isMisspeltNumber: HarmlessKind = (before, after, evidence) => {
  const [a, b] = [before.key(0), after.unit(0)?.text.toLowerCase() ?? ''];
  if (before.length === 0 || after.length === 0 || !isNumberWord(b) || !/^[a-z]{3,}$/.test(a)) {
    return undefined;
  }
  // "Sixy" could be "sixty" as well as "six".
  const isAmbiguous = ['ty', 'teen'].some(
    (ending) => isNumberWord(b + ending) && countEdits(a, b + ending) === 1,
  );
  return evidence.english && countEdits(a, b) === 1 && !isAmbiguous && !isEnglishWord(a, evidence)
    ? [1, 1]
    : undefined;
};

export const SPELLING_KINDS: readonly HarmlessKind[] = [isRegional, isMisspelt, isMisspeltNumber];

function isEnglishMisspelling(a: string, b: string, isName: boolean, evidence: Evidence): boolean {
  // The word may have been made to agree as well.
  const edits = Math.min(countEdits(a, b), a.length > 5 ? countEdits(a, stemWord(b)) : Infinity);
  const { wasUsed, isUsed } = evidence;
  if (isEnglishWord(a, evidence)) {
    // A slip of one letter in the later text leaves its meaning as plain as it was.
    return (
      edits === 1 &&
      a.length > 4 &&
      (!isName || isEvidentSlip(a, b, evidence)) &&
      !isOperative(a) &&
      !wasUsed(b) &&
      !isEnglishWord(b, evidence)
    );
  }
  const length = Math.max(a.length, b.length);
  if (a.length === 1) return false;
  const most = length < 5 || (isName && length < 8) ? 1 : length < 9 || isName ? 2 : 3;
  if (edits > most) return false;
  // "Smyth" is a name, though the dictionary has only "Smith".
  if (isName && length < 7 && !wasUsed(b) && !isEvidentSlip(a, b, evidence)) return false;
  // A word that the text goes on using is one of its own terms.
  if (isEnglishWord(b, evidence)) return !isUsed(a) || edits === 1;
  return (wasUsed(b) && !isUsed(a) && a[0] === b[0] && length > 4) || isEvidentSlip(a, b, evidence);
}

/** Tells whether a word is in the dictionary, in any spelling, or is a legal term that is built from one that is. */
function isEnglishWord(word: string, { isListed }: Evidence): boolean {
  const stem = /^(.{4,})(?:or|ee)s?$/.exec(word)?.[1];
  const root = /^(?:sub|non|un)(.{5,})$/.exec(word)?.[1];
  return [word, toAmerican(word), root, stem, stem && `${stem}e`].some((each) => each && isListed(each));
}

/** Tells whether two words differ by a slip that shows without a dictionary. */
function isEvidentSlip(a: string, b: string, { wasUsed, isUsed }: Evidence): boolean {
  const length = Math.min(a.length, b.length);
  // In other scripts such a mark may be a vowel, and in a short word one accent for another may be a tone.
  const hasAccents = [a, b].every((word) => toPlain(word) !== word);
  if (/^\p{sc=Latin}/u.test(a) && (length > 5 || !hasAccents) && toPlain(a) === toPlain(b)) return true;
  if (a.replace(/([aou])e/g, '$1\u0308').normalize() === b || a === b.replaceAll('\u0451', '\u0435')) {
    return true;
  }
  // A negation is often the first letter or two.
  if (length < 4 || a[0] !== b[0]) return false;
  const undouble = (word: string): string => word.replace(/(.)\1(?!$)/gu, '$1');
  if (swapsNeighbours(a, b) || undouble(a) === undouble(b)) return true;
  if (distance(a, b) > 1) return false;
  const isOwnWord = wasUsed(b) && !isUsed(a);
  // One letter for another often makes a second word, as in "sesenta" and "setenta". So does the "t" of "sollten".
  if (a.length === b.length) return isOwnWord && length >= 8;
  return (
    ![a, b].some((word) => /ten?$/.test(word) && word.replace(/t(?=en?$)/, '') === (word === a ? b : a)) &&
    length >=
      (isOwnWord || (a.at(-1) === b.at(-1) && a.replace(VOWELS, '') !== b.replace(VOWELS, '')) ? 5 : 7)
  );
}

/** Tells whether a word may gain or lose a prefix that reverses it: "irevocable" is not "revocable". */
function mayChangePrefix(a: string, b: string, { isListed }: Evidence): boolean {
  const [longer, shorter] = a.length > b.length ? [a, b] : [b, a];
  return (
    longer.length > shorter.length &&
    longer[0] !== shorter[0] &&
    /^(?:[aiu]|de|dis|mis|non?)/.test(longer) &&
    longer.slice(-3) === shorter.slice(-3) &&
    (longer !== `a${shorter}` || isListed(shorter))
  );
}

function toPlain(word: string): string {
  return word
    .normalize('NFD')
    .replace(/\p{M}|'/gu, '')
    .replaceAll('\u00df', 'ss');
}

function isAbbreviation({ unit }: Cursor): boolean {
  const isUpperCase = (offset: number): boolean => /^\p{Lu}{2,}s?$/u.test(unit(offset)?.text ?? '');
  // Disclaimers are set all in capitals.
  const isInCapitals = [-2, -1, 1, 2].filter(isUpperCase).length >= 2;
  return isUpperCase(0) && (unit(0)?.text.length ?? 0) <= 6 && !isInCapitals;
}

function countEdits(a: string, b: string): number {
  return swapsNeighbours(a, b) ? 1 : distance(a, b);
}

function swapsNeighbours(a: string, b: string): boolean {
  const at = Array.from(a).findIndex((letter, index) => letter !== b[index]);
  return at >= 0 && a.slice(0, at) + a.charAt(at + 1) + a.charAt(at) + a.slice(at + 2) === b;
}

function toAmerican(word: string): string {
  return TO_AMERICAN.reduce((spelt, [british, american]) => spelt.replace(british, american), word);
}
