// These are the harmless edits to the letters of a word.

import { distance } from 'fastest-levenshtein';
import { isNumberWord } from '../../../notation/edition/ordinals.js';
import { isOperative } from '../spelling.js';
import { areOpposites } from '../vocabulary.js';
import { squash } from './addresses.js';
import { eitherWay, replacingWord, type Cursor, type Evidence, type HarmlessKind } from './model.js';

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
/** Each of these has another meaning with a hyphen after "re". */
const AMBIGUOUS_RE =
  /^re(?:sign|cover|leas|form|creat|sent|serv|solv|treat|count|collect|press|dress|mark|stor|strain|fund|present|claim|call|plac|prov|sort|tir|view|bat|coup|fus|pair|sid)/;
/** "Not able" is not "notable", nor "in direct" "indirect". */
const SEPARATE_WORD = /^(?:a|in|not?|now|may|be|the)$/;
const MAX_JOINED = 6;
/** Fewer digits than this may be a range of two years. */
const MIN_GROUPED_DIGITS = 9;

const isRegional = replacingWord(({ key: before }, { key: after }, { english, isListed }) => {
  const [a, b] = [before(0), after(0)];
  // "Filled" and "filed", or "revise" and "revize", are not such a pair.
  return (
    english &&
    a !== b &&
    toAmerican(a) === toAmerican(b) &&
    (!isListed(a) ||
      !isListed(b) ||
      !/ll(?:e[dr]|ing)?s?$/.test(a.length > b.length ? a : b) ||
      /ell?[ei]/.test(a))
  );
});

const isMisspelt = replacingWord((before, after, evidence) => {
  const [a, b] = [before.key(0), after.key(0)];
  if (a.includes('\ufffd') || !/^[\p{L}\p{M}']{2,40}$/u.test(a) || !/^[\p{L}\p{M}']{1,40}$/u.test(b))
    {return false;}
  const edits = countEdits(a, b);
  if (edits === 0 || edits > 3 || areOpposites(a, b)) return false;
  // "GPL" and "LGPL" are two names, however alike.
  if (isAbbreviation(before) || isAbbreviation(after)) return swapsNeighbours(a, b) && a.length > 3;
  return evidence.english
    ? isEnglishMisspelling(a, b, edits, /^\p{Lu}\p{Ll}/u.test(before.unit(0)?.text ?? ''), evidence)
    : isEvidentSlip(a, b, evidence);
});

const isMisspeltNumber: HarmlessKind = (before, after, evidence) => {
  const [a, b] = [before.key(0), after.unit(0)?.text.toLowerCase() ?? ''];
  // With two letters changed, "sixten" could be "sixty" as well as "sixteen".
  const isSlip =
    before.length > 0 &&
    after.length > 0 &&
    isNumberWord(b) &&
    /^[a-z]{3,}$/.test(a) &&
    countEdits(a, b) === 1;
  return isSlip && evidence.english && !isEnglishWord(a, evidence) ? [1, 1] : undefined;
};

/** A space or hyphen was put into a word, or taken out of it. */
const isJoined: HarmlessKind = eitherWay((apart, joined, evidence) => {
  const whole = joined.unit(0);
  if (joined.length === 0 || (whole?.kind !== 'word' && whole?.kind !== 'address')) return undefined;
  const letters = squash(whole.key);
  let typed = '';
  for (let at = 0; at < Math.min(apart.length, whole.kind === 'address' ? 40 : MAX_JOINED); at++) {
    const part = apart.unit(at);
    if (!part || (part.kind === 'address' && whole.kind !== 'address') || part.kind === 'symbol')
      {return undefined;}
    // A mail address may be spelled out, to keep it from robots.
    if (whole.kind === 'address' && /^(?:at|dot)$/.test(part.key)) continue;
    typed += squash(part.kind === 'word' || part.kind === 'address' ? part.key : part.text);
    if (typed === letters)
      {return at > 0 && !joinsToOtherWord(apart, letters, evidence) ? [at + 1, 1] : undefined;}
  }
  return undefined;
});

/** A telephone or account number is set in other groups of digits. */
const isRegrouped: HarmlessKind = (before, after) => {
  const [a, b] = [before, after].map(({ unit, length }) => {
    const units = Array.from({ length }, (_, at) => unit(at));
    const isDigits = units.every(
      (each, at) => /^\d[\d ]*$/.test(each?.text ?? '') && (at === 0 || /^[-()]*$/.test(each?.marks ?? ',')),
    );
    return isDigits ? squash(units.map((each) => each?.text).join('')) : '';
  });
  return a === b && (a?.length ?? 0) >= MIN_GROUPED_DIGITS ? [before.length, after.length] : undefined;
};

/** A letter that was lost in a conversion, and is shown as U+FFFD, is put back. */
const isRestored: HarmlessKind = ({ key, length }, after) => {
  const parts = Array.from({ length: Math.min(length, MAX_JOINED) }, (_, at) => key(at));
  const toPattern = (text: string): string => text.replace(/[^\0-&(-\x7f]+/g, '?');
  const count =
    parts.findIndex((_, at) => toPattern(parts.slice(0, at + 1).join('')) === toPattern(after.key(0))) + 1;
  return after.length > 0 && parts.slice(0, count).includes('\ufffd') ? [count, 1] : undefined;
};

export const SPELLING_KINDS: readonly HarmlessKind[] = [
  isJoined,
  isRegrouped,
  isRestored,
  isRegional,
  isMisspelt,
  isMisspeltNumber,
];

function isEnglishMisspelling(
  a: string,
  b: string,
  edits: number,
  isName: boolean,
  evidence: Evidence,
): boolean {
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
  const most = length < 5 || (isName && length < 8) ? 1 : length < 9 || isName ? 2 : 3;
  if (edits > most) return false;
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
  const toPlain = (word: string): string =>
    word
      .normalize('NFD')
      .replace(/\p{M}|'/gu, '')
      .replaceAll('\u00df', 'ss');
  // In other scripts, such a mark may be a vowel.
  if (/^\p{sc=Latin}/u.test(a) && toPlain(a) === toPlain(b)) return true;
  // A negation is often the first letter or two.
  if (length < 4 || a[0] !== b[0]) return false;
  const undouble = (word: string): string => word.replace(/(.)\1(?!$)/gu, '$1');
  if (swapsNeighbours(a, b) || undouble(a) === undouble(b)) return true;
  if (distance(a, b) > 1) return false;
  // Short words that differ by a letter are often two words, as "sesenta" and "setenta" are.
  return length >= 9 || (wasUsed(b) && !isUsed(a) && length >= (a.length === b.length ? 8 : 5));
}

function joinsToOtherWord({ key, unit }: Cursor, joined: string, { english, isListed }: Evidence): boolean {
  if (!english) return false;
  if (key(0) === 're') return AMBIGUOUS_RE.test(joined);
  const isSpaced = unit(1)?.marks === '';
  return isSpaced && SEPARATE_WORD.test(key(0)) && key(1).length > 2 && isListed(key(1)) && isListed(joined);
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
