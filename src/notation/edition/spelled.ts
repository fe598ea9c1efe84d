import { distance } from 'fastest-levenshtein';
import { numbers, type Part } from './code.js';
import { convertOrdinalToDigits, ORDINAL, ORDINAL_WORDS } from './ordinals.js';
import { validateEditionParts, type NotationProblem, type Reading, type WrittenPart } from './reading.js';

interface SpelledPart extends WrittenPart {
  end: number;
  problems: NotationProblem[];
}

const PHRASE = new RegExp(`(?:(${ORDINAL})|([a-z]{4,12}))\\s+([a-z]{4,12})(?![a-z])`, 'iy');
const NAME_FIRST = /(edition|update|correction|draft)\s+(\d{1,3})(?![\p{L}\d]|[-./]\d)/iuy;
const LEADING_JOINER = /\s+(?:of|to)\s+(?:the\s+)?/iy;
const PART_JOINER = /(?:\s{0,80}[,;:(\u2013\u2014-]\s*|\s+)(?:and\s+)?/iy;

/** Reads the spelled edition that begins at `start`, if there is one, and returns it with its end offset. */
export function readSpelledEdition(
  text: string,
  start: number,
): { end: number; reading: Reading } | undefined {
  // "First draft of the second edition, first update" names its draft before the rest.
  const leading: SpelledPart[] = [];
  let part = readPart(text, start);
  while (part && part.part !== 'edition' && leading.length < numbers.length) {
    const following = readPartAfter(LEADING_JOINER, text, part.end);
    if (!following) break;
    leading.unshift(part);
    part = following;
  }

  const main: SpelledPart[] = [];
  for (; part && main.length <= numbers.length; part = readPartAfter(PART_JOINER, text, part.end)) {
    // A second "edition" begins the next item of a list.
    if (part.part === 'edition' && main.some((seen) => seen.part === 'edition')) break;
    main.push(part);
  }
  const last = main.at(-1);
  if (!last || !main.some((seen) => seen.part === 'edition')) return undefined;

  const parts = [...main, ...leading];
  const closesBracket = text[last.end] === ')' && text.slice(start, last.end).includes('(');
  const problems = parts.flatMap((each) => each.problems);
  return { end: last.end + Number(closesBracket), reading: validateEditionParts('spelled', parts, problems) };
}

function readPartAfter(joiner: RegExp, text: string, index: number): SpelledPart | undefined {
  const joined = matchSticky(joiner, text, index);
  return joined ? readPart(text, index + joined[0].length) : undefined;
}

function readPart(text: string, index: number): SpelledPart | undefined {
  return readOrdinalPart(text, index) ?? readNumberedPart(text, index);
}

/** Reads a part such as "Update 1". */
function readNumberedPart(text: string, index: number): SpelledPart | undefined {
  const [phrase = '', noun = '', digits = ''] = matchSticky(NAME_FIRST, text, index) ?? [];
  const part = numbers.find((name) => name === noun.toLowerCase());
  return part && { part, digits, end: index + phrase.length, problems: [] };
}

/** Reads a part such as "First Update", allowing for a typo. */
function readOrdinalPart(text: string, index: number): SpelledPart | undefined {
  const [phrase, exactOrdinal, otherWord = '', noun = ''] = matchSticky(PHRASE, text, index) ?? [];
  if (!phrase) return undefined;
  const end = index + phrase.length;
  const exactPart = numbers.find((name) => name === noun.toLowerCase());

  // In "first updated in May" the near miss is simply another word.
  const endsPhrase = !/^ +(?!of\b)[a-z]/i.test(text.slice(end, end + 8));
  const part: Part | undefined =
    exactPart ?? (exactOrdinal && endsPhrase ? findIntendedWord(noun, numbers) : undefined);
  const ordinal = part && (exactOrdinal ?? findIntendedWord(otherWord, ORDINAL_WORDS));
  if (!part || !ordinal) return undefined;

  const problems: NotationProblem[] = [];
  if (!exactOrdinal) problems.push(['spelling', `"${otherWord}" should be "${ordinal}"`]);
  if (!exactPart) problems.push(['spelling', `"${noun}" should be "${part}"`]);
  return { part, digits: convertOrdinalToDigits(ordinal), end, problems };
}

/** Finds the word that differs from `typed` by one letter, or by two swapped letters. */
function findIntendedWord<Word extends string>(typed: string, words: readonly Word[]): Word | undefined {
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

function matchSticky(sticky: RegExp, text: string, index: number): RegExpExecArray | null {
  sticky.lastIndex = index;
  return sticky.exec(text);
}
