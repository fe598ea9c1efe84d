// These are the English words on which the meaning of a legal text most often depends.

const toWordSet = (words: string): ReadonlySet<string> => new Set(words.split(' '));

/** Maps each word to the first in its group of synonyms, which "/" joins. */
const toSynonymMap = (groups: string): ReadonlyMap<string, string> =>
  new Map(
    groups.split(' ').flatMap((group) => group.split('/').map((word, _, [first = word]) => [word, first])),
  );

export const NEGATIONS = toSynonymMap(
  'not/no/never/neither/none/nothing/nobody/non without unless except only/solely',
);
export const MODAL_VERBS = toWordSet('shall must may will should can might could would');
export const CONJUNCTIONS = toSynonymMap('and/& or/nor');

const CONTRACTED = toSynonymMap('can/ca will/wo shall/sha');

/** Returns the words that a contraction stands for, as far as they matter: "won't" is "will not". */
export function expandContraction(word: string): string[] {
  if (word === 'cannot') return ['can', 'not'];
  if (word.endsWith("'ll")) return [word.slice(0, -3), 'will'];
  const verb = /^(ca|wo|sha|do|does|did|is|are|was|were|has|have|had|must|need|[cw]ould|should)n'?t$/.exec(
    word,
  )?.[1];
  return verb ? [CONTRACTED.get(verb) ?? verb, 'not'] : [word];
}

export const MONTH_WORDS = toSynonymMap(
  'january/jan february/feb march/mar april/apr may june/jun july/jul august/aug september/sep/sept october/oct ' +
    'november/nov december/dec',
);
export const UNITS = toSynonymMap(
  'seconds minute/minutes hour/hours day/days week/weeks month/months quarter/quarters year/years ' +
    'hourly daily weekly monthly quarterly annual/annually/yearly perpetual/perpetually ' +
    'monday tuesday wednesday thursday friday saturday sunday noon midnight half twice/double triple ' +
    '$/dollar/dollars/usd \u20ac/euro/euros/eur \u00a3/pound/pounds/gbp \u00a5/yen/jpy cad aud chf cent/cents %/percent ' +
    '\u2264 \u2265 \u2713/\u2714/\u2705/\u2611 \u2717/\u2718/\u274c/\u2610 \u2205',
);
/** These words are part of a quantity only when they are next to one. */
export const UNIT_QUALIFIERS = toSynonymMap(
  'business/working calendar am pm < > + \u2212 kb mb gb tb km kg mile/miles metre/metres/meter/meters',
);

/** A number after one of these words refers to a part of a text. */
export const SECTION_WORD = new RegExp(
  `^(?:${[
    '\u00a7|\u00b6|sec|art|para|(?:sub)?(?:section|clause|paragraph)s?|annex(?:es?)?|appendi(?:x|ces)',
    '(?:article|exhibit|schedule|part|item|chapter|page|table|figure|attachment)s?',
    'abschnitt|absatz|abs|artikel|ziffer|anlage|artículo|sección|cláusula|articolo|artigo|第',
  ].join('|')})$`,
);

/** These are the parties that texts name without a capital. */
export const PARTIES = toSynonymMap(
  'you/your/yours/yourself we/us/our/ours company customer client operator provider vendor supplier contractor ' +
    'consultant developer employer employee licensor licensee buyer purchaser seller landlord tenant lessor lessee ' +
    'lender borrower controller processor discloser disclosing recipient receiving user member owner',
);

/** The words on one side of a "|" are the opposite of those on the other. */
const OPPOSITES = [
  'before prior earlier preceding within|after later subsequent following',
  'more greater higher maximum most longer exceeding|less lesser fewer lower minimum least shorter',
  'include includes included including inclusive|exclude excludes excluded excluding exclusive',
  'increase increases increased|decrease decreases decreased reduce reduces reduced',
  'allow allows allowed permit permits permitted|prohibit prohibits prohibited forbid forbids forbidden',
  'accept accepts accepted grant grants granted|reject rejects rejected refuse refuses deny denies denied',
  'required mandatory obliged obligated agree agrees|optional permitted entitled allowed intend intends',
  'over older|under younger',
  'if when|until',
  'sent|received',
  'all any each every|some',
  'either each both|one',
  'buy buys purchase|sell sells',
  'pay pays|receive receives',
  'inside within|outside',
  'public|private confidential',
  'written|oral verbal',
  'gross|net',
  'best|reasonable',
].map((pair) => pair.split('|').map(toWordSet));

export function areOpposites(a: string, b: string): boolean {
  const negates = (word: string, plain: string): boolean =>
    plain.length > 3 &&
    word.endsWith(plain) &&
    (/^(?:un|non|dis)$/.test(word.slice(0, -plain.length)) ||
      (/^i[lmnr]$/.test(word.slice(0, -plain.length)) &&
        /(?:ble|ive|ent|al|ate|ect|ly|id|ary|ite|er|ete)$/.test(plain)));
  const toCounterparty = (word: string): string => word.replace(/[eo]r(s?)$/, 'ee$1');
  return (
    negates(a, b) ||
    negates(b, a) ||
    (a.length > 4 && a !== b && (toCounterparty(a) === b || toCounterparty(b) === a)) ||
    OPPOSITES.some(([one, other]) => (one?.has(a) && other?.has(b)) || (one?.has(b) && other?.has(a)))
  );
}

/** Adding or removing one of these words is more than fixing a typo. */
export const LEGAL_QUALIFIERS = toWordSet(
  'gross material materially wilful willful written prior sole reasonable reasonably express expressly exclusive ' +
    'exclusively direct indirect irrevocable worldwide promptly immediately knowingly substantially',
);

/** These words are often left out, doubled or mistaken for each other, and mean little by themselves. */
export const FUNCTION_WORDS = toWordSet(
  'a an the this that these those such said any each every all some other another same own one either both ' +
    'of to in on at by for from with within into onto upon as about under over above below through between ' +
    'and or nor but if then than so also too however otherwise therefore further ever now less there here ' +
    'is are was were be been being am has have had having do does did it its they them their he she his her i ' +
    'you your we us our which who whom whose what when where while how please hereby herein hereof thereof s e g etc',
);
