// These are the harmless edits to the grammar of a sentence. Most need the text to be English.

import { stemWord } from '../spelling.js';
import { MODAL_VERBS, UNITS } from '../vocabulary.js';
import { eitherWay, replacingWord, type Cursor, type HarmlessKind } from './model.js';

/** These mean something else in the plural. */
const NOT_ONLY_PLURAL = /^(?:damage|good|premise|security|new|saving|proceed|arm|minute|les|hi)$/;
const ARTICLE = /^(?:a|an|the)$/;
/** A sentence that lacks one of these is broken, and does not say something else. */
const GRAMMAR_WORD = /^(?:to|of|that|be|is|are|it|by|for|in|on|with|as)$/;
/** A stray one of these says nothing, whereas "paid by us" is not "paid us". */
const STRAY_WORD = /^(?:to|of|that|be|is|are)$/;
/** These verbs are sound with or without a preposition. */
const TAKES_TWO_OBJECTS =
  /^(?:pa(?:ys?|id)|given|sent|told|charged|owed|granted|offered|refunded|provided?s?)$/;
/** After one of these a noun is sound in either number, unless its verb says otherwise. */
const DETERMINER = /^(?:the|your|our|their|its|his|her)$/;
const AGREEING_VERB = /^(?:is|are|was|were|has|have|do|does|\w{3,}[^s]s)$/;
/** Each group has the forms of one article in German, Dutch or a Romance language, with or without "of". */
const FOREIGN_ARTICLES = [
  'der die das den dem des',
  'de het',
  'le la les',
  'de du des',
  'el la los las',
  'de del',
  'il lo la le gli',
  'o a os as',
  'de do da',
].map((forms) => forms.split(' '));
const BEFORE_PARTICIPLE = /^(?:be|been|is|are|was|were|has|have|had)$/;
const BEFORE_INFINITIVE = /^(?:to|do|does|did)$/;
const BEFORE_GERUND = /^(?:by|of|for|from|in|before|after|without|when|while|upon)$/;
const MAX_DOUBLED = 4;
const MAX_LIST_WORDS = 30;

const isDoubled: HarmlessKind = eitherWay(({ unit, key, length }) => {
  for (let count = 1; count <= Math.min(length, MAX_DOUBLED); count++) {
    const offsets = Array.from({ length: count }, (_, at) => at);
    // A repeated figure is another number, and a repeated character another word, unless it is a Japanese particle.
    if (
      unit(count - 1)?.kind !== 'word' ||
      /^(?:(?![\u3092\u306b\u304c])\p{Lo}|great)$/u.test(key(count - 1))
    ) {
      return undefined;
    }
    // In "…pays the Company. Company pays…" the word is needed twice.
    const repeats = (shift: number): boolean =>
      unit(Math.max(0, shift))?.marks === '' && offsets.every((at) => key(at) === key(at + shift));
    if (repeats(-count) || repeats(count)) return [count, 0];
  }
  return undefined;
});

/** A noun or verb agrees in number, a noun gains or loses its apostrophe, or an adverb its ending. */
const isAgreement = replacingWord((before, after, { english }) => {
  const [shorter, longer] = before.key(0).length <= after.key(0).length ? [before, after] : [after, before];
  const [a, b] = [shorter.key(0), longer.key(0)];
  if (!english) return differsInEnding(a, b, /^\p{Lu}/u.test(before.unit(0)?.text ?? ''));
  // "A single purpose" has not become "single purposes" for the sake of grammar.
  const hasArticle = ({ key }: Cursor): boolean =>
    [-1, -2, -3, -4].some((offset) => /^an?$/.test(key(offset)));
  const [noun, next] = [after.unit(0), after.unit(1)];
  const isFreeNoun =
    DETERMINER.test(after.key(-1)) &&
    !/^(?:1|each|any|all|either|both) of$/.test(`${after.key(-3)} ${after.key(-2)}`) &&
    noun?.marks === '' &&
    !`${before.key(0)}${before.unit(1)?.marks ?? ''}`.includes("'") ===
      !`${noun.key}${next?.marks ?? ''}`.includes("'") &&
    !AGREEING_VERB.test(after.key(1));
  const isShort = a.length < 3 && !/^\p{Lu}{2}/u.test(shorter.unit(0)?.text ?? '');
  if (
    a === b ||
    NOT_ONLY_PLURAL.test(a) ||
    isShort ||
    isFreeNoun ||
    (hasArticle(shorter) && !hasArticle(longer))
  ) {
    return false;
  }
  return (
    stemWord(a) === stemWord(b) ||
    b === `${a}s` ||
    b === `${a}'s` ||
    (b === `${a}es` && /(?:[sxz]|[cs]h|o)$/.test(a)) ||
    (b === `${a}ly` && a.length > 5 && !UNITS.has(a))
  );
});

/** A verb takes the form that the word before it demands: "may be change" becomes "may be changed". */
const isVerbForm = replacingWord((before, after, { english }) => {
  const [a, b] = [before.key(0), after.key(0)];
  const toRoot = (word: string): string =>
    word
      .replace(/ie[ds]$/, 'y')
      .replace(/(?:ing|e?[ds]|e)$/, '')
      .replace(/(.)\1$/, '$1');
  if (!english || a.length < 3 || toRoot(a) !== toRoot(b) || a.slice(-2) === b.slice(-2)) return false;
  const lead = after.key(/^(?:not|also|\w+ly)$/.test(after.key(-1)) ? -2 : -1);
  // "Is paying" and "is paid" are both sound, and differ.
  if (b.endsWith('ed')) return BEFORE_PARTICIPLE.test(lead) && !a.endsWith('ing');
  if (b.endsWith('ing')) return BEFORE_GERUND.test(lead);
  return !b.endsWith('s') && (MODAL_VERBS.has(lead) || BEFORE_INFINITIVE.test(lead));
});

const isMissingArticle: HarmlessKind = eitherWay(({ key, unit, length }, shorter, { english }) => {
  if (!english || length === 0 || unit(0)?.kind !== 'word' || !ARTICLE.test(key(0))) return undefined;
  // "Class A" is a name, and "a few" is not "few".
  const isName =
    unit(0)?.text === 'A' && /^\p{Lu}\p{Ll}/u.test(unit(-1)?.text ?? '') && unit(0)?.marks === '';
  const isSwapped = shorter.length > 0 && ARTICLE.test(shorter.key(0));
  return isName || isSwapped || /^(?:few|little)$/.test(key(1)) ? undefined : [1, 0];
});

/** A definite article is put in, or is given another gender or number. */
const isForeignArticle: HarmlessKind = (before, after, { english }) => {
  if (english || after.length !== 1 || before.length > 1) return undefined;
  const [a, b] = [before.key(0), after.key(0)];
  // "O" is also "or", and a German case tells who does what to whom.
  const isSafe = b.length > 1 && !/^de[mn],der$/.test([a, b].sort().join()) && after.unit(1)?.kind === 'word';
  const isForm = FOREIGN_ARTICLES.some(
    (forms) => forms.includes(b) && (before.length === 0 || forms.includes(a)),
  );
  return isSafe && isForm ? [before.length, 1] : undefined;
};

/** An item is taken out of a list that still has it. */
const isRepeatedItem: HarmlessKind = (before, after) => {
  const keys = Array.from({ length: before.length }, (_, at) => before.key(at));
  const isItemAt = ({ key, unit }: Cursor, from: number): boolean =>
    [from, from + keys.length].every((at) => unit(at)?.marks === ',') &&
    keys.every((each, at) => key(from + at) === each && unit(from + at)?.kind === 'word');
  if (after.length > 0 || keys.length === 0 || !isItemAt(before, 0)) return undefined;
  for (const step of [-1, 1]) {
    for (
      let at = step;
      Math.abs(at) < MAX_LIST_WORDS && /^,?$/.test(after.unit(at)?.marks ?? '.');
      at += step
    ) {
      if (isItemAt(after, at)) return [before.length, 0];
    }
  }
  return undefined;
};

/** One small word is all the difference. */
const isSmallWord: HarmlessKind = (before, after, { english }) => {
  if (!english || before.length + after.length !== 1) return undefined;
  const [longer, shorter, words] =
    after.length > 0 ? [after, before, GRAMMAR_WORD] : [before, after, STRAY_WORD];
  const { key, unit } = longer;
  // Beside a number such a word does say something: "due 1 May" and "due by 1 May".
  const isAmongWords = [-1, 1].every((offset) => unit(offset) && unit(offset)?.kind !== 'value');
  const isGrammar =
    words.test(key(0)) && isAmongWords && (key(0) === 'to' || !TAKES_TWO_OBJECTS.test(key(-1)));
  return isGrammar || joinsList(longer, shorter) ? [before.length, after.length] : undefined;
};

/** "A month" is "one month". */
const isArticleForOne: HarmlessKind = eitherWay((article, number, { english }) =>
  english &&
  article.length > 0 &&
  number.length > 0 &&
  /^an?$/.test(article.key(0)) &&
  number.key(0) === '1' &&
  UNITS.has(number.key(1))
    ? [1, 1]
    : undefined,
);

export const GRAMMAR_KINDS: readonly HarmlessKind[] = [
  isDoubled,
  isAgreement,
  isVerbForm,
  isMissingArticle,
  isForeignArticle,
  isRepeatedItem,
  isSmallWord,
  isArticleForOne,
];

/** Tells whether two words differ only in an ending of number or case, as the Germanic and Romance languages have them. */
function differsInEnding(a: string, b: string, isCapitalised: boolean): boolean {
  // A German noun in "-er" is a person: "Mieter" is not "Miete".
  const ending = isCapitalised ? /(?:e?[ns]|e)$/ : /(?:e?[nsx]|e[mr]?)$/;
  const [x, y] = [a.replace(ending, ''), b.replace(ending, '')];
  return /^\p{sc=Latin}{3,}$/u.test(x) && (x === y || a === y);
}

/** Tells whether an "and" stands at a comma of a list that is read the same way without it. */
function joinsList({ key, unit }: Cursor, other: Cursor): boolean {
  const rest = [1, 2, 3, 4, 5, 6].map(key);
  const hasComma = (cursor: Pick<Cursor, 'unit'>): boolean => /[,;]/.test(cursor.unit(0)?.marks ?? '');
  return (
    key(0) === 'and' &&
    unit(1)?.marks !== undefined &&
    !rest.includes('or') &&
    (hasComma({ unit }) || (hasComma(other) && rest.includes('and')))
  );
}
