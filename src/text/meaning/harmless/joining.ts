// These are the harmless edits that keep the letters or digits, and only join or part them.

import { squash } from '../word-filters.js';
import { eitherWay, type Cursor, type Evidence, type HarmlessKind, type Unit } from './model.js';

/** Each of these has another meaning with a hyphen after "re". */
const AMBIGUOUS_RE =
  /^re(?:sign|cover|leas|form|creat|sent|serv|solv|treat|count|collect|press|dress|mark|stor|strain|fund|present|claim|call|plac|prov|sort|tir|view|bat|coup|fus|pair|sid)/;
/** "Not able" is not "notable", nor "in direct" "indirect". */
const SEPARATE_WORD = /^(?:a|in|not?|now|may|be|the)$/;
const MAX_JOINED = 6;
/** Fewer digits than this may be a range of two years. */
const MIN_GROUPED_DIGITS = 9;

/** A space or hyphen was put into a word, or taken out of it. */
const isJoined: HarmlessKind = eitherWay((apart, joined, evidence) => {
  const whole = joined.unit(0);
  if (joined.length === 0 || (whole?.kind !== 'word' && whole?.kind !== 'address')) return undefined;
  const letters = getLetters(whole);
  let typed = '';
  for (let at = 0; at < Math.min(apart.length, whole.kind === 'address' ? 40 : MAX_JOINED); at++) {
    const part = apart.unit(at);
    if (
      !part ||
      (part.kind === 'address' && whole.kind !== 'address') ||
      part.kind === 'symbol' ||
      part.kind === 'footnote'
    ) {
      return undefined;
    }
    // A mail address may be spelled out, to keep it from robots.
    if (whole.kind === 'address' && /^(?:at|dot)$/.test(part.key)) continue;
    typed += getLetters(part);
    if (typed === letters) {
      return at > 0 && !joinsToOtherWord(apart, letters, evidence) ? [at + 1, 1] : undefined;
    }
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

export const JOINING_KINDS: readonly HarmlessKind[] = [isJoined, isRegrouped, isRestored];

function joinsToOtherWord({ key, unit }: Cursor, joined: string, { english, isListed }: Evidence): boolean {
  if (!english) return false;
  if (key(0) === 're') return AMBIGUOUS_RE.test(joined);
  const isSpaced = unit(1)?.marks === '';
  return isSpaced && SEPARATE_WORD.test(key(0)) && key(1) !== 'to' && isListed(key(1)) && isListed(joined);
}

/** A number, and a word such as "percent", has a key that is not its letters. */
function getLetters({ kind, key, text }: Unit): string {
  return (kind === 'word' || kind === 'address' ? squash(key) : '') || squash(text);
}
