import { distance } from 'fastest-levenshtein';
import { numbers, type Part } from './code.js';
import { ORDINAL, ORDINAL_WORDS, ordinalDigits } from './ordinals.js';
import { judge, type Complaint, type Reading, type WrittenPart } from './reading.js';

interface SpelledPart extends WrittenPart {
  end: number;
  complaints: Complaint[];
}

const PHRASE = new RegExp(`(?:(${ORDINAL})|([a-z]{4,12}))\\s+([a-z]{4,12})(?![a-z])`, 'iy');
const NAME_FIRST = /(edition|update|correction|draft)\s+(\d{1,3})(?![\p{L}\d]|[-./]\d)/iuy;
const OF = /\s+(?:of|to)\s+(?:the\s+)?/iy;
const THEN = /(?:\s{0,80}[,;:(\u2013\u2014-]\s*|\s+)(?:and\s+)?/iy;

/** Reads the spelled edition that begins at `start`, if one does, and says where it ends. */
export function spelledAt(text: string, start: number): { end: number; reading: Reading } | undefined {
  // "First draft of the second edition, first update" names its draft before the rest.
  const leading: SpelledPart[] = [];
  let part = partAt(text, start);
  while (part && part.part !== 'edition' && leading.length < numbers.length) {
    const following = partAfter(OF, text, part.end);
    if (!following) break;
    leading.unshift(part);
    part = following;
  }

  const main: SpelledPart[] = [];
  for (; part && main.length <= numbers.length; part = partAfter(THEN, text, part.end)) {
    // A second "edition" begins the next item of a list.
    if (part.part === 'edition' && main.some((seen) => seen.part === 'edition')) break;
    main.push(part);
  }
  const last = main.at(-1);
  if (!last || !main.some((seen) => seen.part === 'edition')) return undefined;

  const parts = [...main, ...leading];
  const closesBracket = text[last.end] === ')' && text.slice(start, last.end).includes('(');
  const complaints = parts.flatMap((each) => each.complaints);
  return { end: last.end + Number(closesBracket), reading: judge('spelled', parts, complaints) };
}

function partAfter(joiner: RegExp, text: string, index: number): SpelledPart | undefined {
  const joined = matchAt(joiner, text, index);
  return joined ? partAt(text, index + joined[0].length) : undefined;
}

function partAt(text: string, index: number): SpelledPart | undefined {
  return ordinalPartAt(text, index) ?? numberedPartAt(text, index);
}

/** "Update 1". */
function numberedPartAt(text: string, index: number): SpelledPart | undefined {
  const [phrase = '', noun = '', digits = ''] = matchAt(NAME_FIRST, text, index) ?? [];
  const part = numbers.find((name) => name === noun.toLowerCase());
  return part && { part, digits, end: index + phrase.length, complaints: [] };
}

/** "First Update", or a slip for it. */
function ordinalPartAt(text: string, index: number): SpelledPart | undefined {
  const [phrase, exactOrdinal, otherWord = '', noun = ''] = matchAt(PHRASE, text, index) ?? [];
  if (!phrase) return undefined;
  const end = index + phrase.length;
  const exactPart = numbers.find((name) => name === noun.toLowerCase());

  // In "first updated in May" the near miss is simply another word.
  const endsPhrase = !/^ +(?!of\b)[a-z]/i.test(text.slice(end, end + 8));
  const part: Part | undefined =
    exactPart ?? (exactOrdinal && endsPhrase ? slipFor(noun, numbers) : undefined);
  const ordinal = part && (exactOrdinal ?? slipFor(otherWord, ORDINAL_WORDS));
  if (!part || !ordinal) return undefined;

  const complaints: Complaint[] = [];
  if (!exactOrdinal) complaints.push(['spelling', `"${otherWord}" should be "${ordinal}"`]);
  if (!exactPart) complaints.push(['spelling', `"${noun}" should be "${part}"`]);
  return { part, digits: ordinalDigits(ordinal), end, complaints };
}

/** The word that `typed` misses by one letter, or by two letters swapped. */
function slipFor<Word extends string>(typed: string, words: readonly Word[]): Word | undefined {
  const lower = typed.toLowerCase();
  return words.find((word) => {
    const edits = distance(lower, word);
    return edits === 1 || (edits === 2 && haveSameLetters(lower, word));
  });
}

export function haveSameLetters(a: string, b: string): boolean {
  const letters = (word: string): string => word.split('').sort().join('');
  return letters(a) === letters(b);
}

function matchAt(sticky: RegExp, text: string, index: number): RegExpExecArray | null {
  sticky.lastIndex = index;
  return sticky.exec(text);
}
