// This module works out which paragraph of the earlier text became which paragraph of the later one.
// Paragraphs are paired by equal words and then through an index of word pairs, and words are compared only within a
// pair. So the time grows with the length of the texts and not with its square, even if they are unrelated.

import { countOccurrences, findLastAtMost, groupBy, subtractItems } from '../../shared/collections.js';
import { isLeadIn, isWord, type Paragraph } from '../prose/model.js';
import { findCommonSubsequence, findHeaviestChain, type IndexPair } from './sequences.js';

/** A paragraph with its words normalised for matching: in lower case, without punctuation or its number. */
export interface NormalisedParagraph {
  paragraph: Paragraph;
  words: string[];
}

/** The indexes of some unpaired paragraphs in each text. */
type Gap = readonly [before: readonly number[], after: readonly number[]];

type ScoredPair = readonly [before: number, after: number, score: number];

/** A phrase that occurs in more paragraphs than this is too common to identify any of them. */
const MAX_PHRASE_FREQUENCY = 30;
const MIN_SIMILARITY_ANYWHERE = 0.55;
const MIN_SIMILARITY_IN_PLACE = 0.35;
const MIN_MOVED_WORDS = 4;
const CANDIDATE_WINDOW = 6;
const SHORT_PARAGRAPH_WORDS = 8;
/** Readers see text move past a heading or a lead-in, and not the reverse, so those outweigh this many words. */
const [HEADING_WEIGHT, LEAD_IN_WEIGHT] = [500, 200];

export function normaliseParagraph(paragraph: Paragraph): NormalisedParagraph {
  const words: string[] = [];
  for (const word of paragraph.words) {
    if (isWord(word) && word.role !== 'label') words.push(word.key.toLowerCase());
  }
  return { paragraph, words };
}

/** Pairs the paragraphs of two texts. Returns the pairs that keep their order, and the pairs that have moved. */
export function pairParagraphs(
  before: readonly NormalisedParagraph[],
  after: readonly NormalisedParagraph[],
): { kept: IndexPair[]; moved: IndexPair[] } {
  const signatures = [before.map(toSignature), after.map(toSignature)] as const;
  const [wasUnique, isUnique] = [markUnique(before, signatures[0]), markUnique(after, signatures[1])];
  // Standard wording that leaves one place and appears in another is no evidence that anything has moved.
  const isDistinctive = ([a, b]: IndexPair): boolean => wasUnique[a] === true && isUnique[b] === true;
  const isEqual = ([a, b]: IndexPair): boolean => signatures[0][a] === signatures[1][b];
  const match = ([earlier, later]: Gap): IndexPair[] => {
    const same = findCommonSubsequence(
      earlier.map((a) => signatures[0][a] ?? ''),
      later.map((b) => signatures[1][b] ?? ''),
      1,
    ).map(([a, b]): IndexPair => [earlier[a] ?? 0, later[b] ?? 0]);
    return [...same, ...matchAnywhere(before, after, omitPaired([earlier, later], same))];
  };
  const selectInOrder = (pairs: readonly IndexPair[]): IndexPair[] =>
    findHeaviestChain(pairs, (pair) => (isDistinctive(pair) ? weigh(before[pair[0]]) : 1));
  const all: Gap = [[...before.keys()], [...after.keys()]];
  const fillGaps = (
    chain: readonly IndexPair[],
    taken: readonly IndexPair[],
    fill: (gap: Gap) => IndexPair[],
  ): IndexPair[] => {
    const indexes = collectPairedIndexes(taken);
    const between = (from: number, to: number, side: 0 | 1): number[] =>
      all[side].slice(from + 1, to).filter((at) => !indexes[side].has(at));
    return [...chain, [before.length, after.length] as const].flatMap((pair, index) => {
      const [a, b] = chain[index - 1] ?? [-1, -1];
      const gap: Gap = [between(a, pair[0], 0), between(b, pair[1], 1)];
      const found = gap.every(({ length }) => length > 0) ? fill(gap) : [];
      return index < chain.length ? [...found, pair] : found;
    });
  };

  const found = match(all);
  let chain = selectInOrder(found);
  let moved: IndexPair[] = [];
  if (chain.length < found.length) {
    const inChain = new Set(chain);
    const sure = found.filter((pair) => !inChain.has(pair) && isDistinctive(pair) && isEqual(pair));
    // Any other paragraph belongs with one like it that has stayed in place, if there is one.
    chain = fillGaps(chain, sure, (gap) => selectInOrder(match(gap)));
    // A table often restates a clause, which has not moved if the row is gone.
    const others = match(omitPaired(all, [...chain, ...sure])).filter(
      ([a, b]) => (before[a]?.paragraph.kind === 'row') === (after[b]?.paragraph.kind === 'row'),
    );
    moved = groupIntoRuns([...sure, ...others], chain)
      .filter((run) => run.some(isDistinctive))
      .flat();
  }
  return { kept: fillGaps(chain, moved, (gap) => matchInPlace(...gap, before, after)), moved };
}

function toSignature({ words, paragraph: { kind, label } }: NormalisedParagraph): string {
  return (kind === 'field' ? [label, ...words] : words).join(' ');
}

/** Tells for each paragraph whether no other in its text has the same words. Headings also differ by their numbers. */
function markUnique(paragraphs: readonly NormalisedParagraph[], signatures: readonly string[]): boolean[] {
  const keys = paragraphs.map(({ paragraph: { kind, words } }, at) =>
    kind === 'heading' ? `#${words.map(({ key }) => key).join(' ')}` : signatures[at],
  );
  const counts = countOccurrences(keys);
  return keys.map((key) => counts.get(key) === 1);
}

function weigh(normalised: NormalisedParagraph | undefined): number {
  const { words = [], paragraph } = normalised ?? {};
  const bonus = paragraph?.kind === 'heading' ? HEADING_WEIGHT : isLeadIn(paragraph) ? LEAD_IN_WEIGHT : 0;
  return 1 + words.length + bonus;
}

/** Groups the moved pairs that have moved together, with no paragraph between them that stayed. */
function groupIntoRuns(moved: readonly IndexPair[], chain: readonly IndexPair[]): IndexPair[][] {
  const findGap = (pair: IndexPair, side: 0 | 1): number =>
    findLastAtMost(chain, pair[side], (each) => each[side]);
  return [...groupBy(moved, (pair) => `${findGap(pair, 0)} ${findGap(pair, 1)}`).values()];
}

function omitPaired([earlier, later]: Gap, pairs: readonly IndexPair[]): Gap {
  const taken = collectPairedIndexes(pairs);
  return [earlier.filter((at) => !taken[0].has(at)), later.filter((at) => !taken[1].has(at))];
}

/** Counts the words of `part` that are also in `whole`. Each word of `whole` is matched at most once. */
export function countSharedWords(part: readonly string[], whole: readonly string[]): number {
  return part.length - subtractItems(part, whole).length;
}

function collectPairedIndexes(pairs: readonly IndexPair[]): [Set<number>, Set<number>] {
  return [new Set(pairs.map(([a]) => a)), new Set(pairs.map(([, b]) => b))];
}

/** Matches the unpaired paragraphs by the two-word phrases that they share, using an index of those phrases. */
function matchAnywhere(
  before: readonly NormalisedParagraph[],
  after: readonly NormalisedParagraph[],
  gap: Gap,
): IndexPair[] {
  const taken = collectPairedIndexes([]);
  const listUnpaired = (
    paragraphs: readonly NormalisedParagraph[],
    side: 0 | 1,
  ): { at: number; phrases: Set<string> }[] =>
    gap[side].flatMap((at) => (paragraphs[at] ? [{ at, phrases: collectPhrases(paragraphs[at]) }] : []));
  const index = groupBy(
    listUnpaired(after, 1).flatMap((entry) => [...entry.phrases].map((phrase) => ({ phrase, entry }))),
    ({ phrase }) => phrase,
  );

  const scored = listUnpaired(before, 0).flatMap(({ at, phrases }): ScoredPair[] => {
    const hits = [...phrases]
      .map((phrase) => index.get(phrase) ?? [])
      .filter(({ length }) => length <= MAX_PHRASE_FREQUENCY);
    return [...groupBy(hits.flat(), ({ entry }) => entry)]
      .sort(([, a], [, b]) => b.length - a.length)
      .slice(0, CANDIDATE_WINDOW)
      .map(([other]): ScoredPair => {
        const both = [...phrases].filter((phrase) => other.phrases.has(phrase)).length;
        return [at, other.at, (2 * both) / (phrases.size + other.phrases.size)];
      })
      .filter(([, , score]) => score >= MIN_SIMILARITY_ANYWHERE);
  });
  return scored
    .sort((x, y) => y[2] - x[2] || Math.abs(x[0] - x[1]) - Math.abs(y[0] - y[1]))
    .flatMap(([a, b]): IndexPair[] => {
      if (taken[0].has(a) || taken[1].has(b)) return [];
      taken[0].add(a);
      taken[1].add(b);
      return [[a, b]];
    });
}

function collectPhrases({ words, paragraph: { kind } }: NormalisedParagraph): Set<string> {
  // A heading or a short paragraph could resemble many others, so it matches only as a whole.
  if (kind === 'heading' || words.length < MIN_MOVED_WORDS) {
    return new Set(words.length > 0 ? [words.join(' ')] : []);
  }
  return new Set(words.slice(1).map((word, at) => `${words[at] ?? ''} ${word}`));
}

/** Matches the paragraphs that lie between two neighbouring pairs, where a lower similarity is enough. */
function matchInPlace(
  earlier: readonly number[],
  later: readonly number[],
  before: readonly NormalisedParagraph[],
  after: readonly NormalisedParagraph[],
): IndexPair[] {
  const scored = earlier.flatMap((a, place) => {
    const expected = Math.floor((place * later.length) / earlier.length);
    return later
      .slice(Math.max(0, expected - CANDIDATE_WINDOW), expected + CANDIDATE_WINDOW)
      .flatMap((b): ScoredPair[] => {
        const [x, y] = [before[a], after[b]];
        const isSamePosition = earlier.length === later.length && later[place] === b;
        const score = x && y ? measureSimilarity(x, y, isSamePosition) : 0;
        return score >= MIN_SIMILARITY_IN_PLACE ? [[a, b, score]] : [];
      });
  });
  return findHeaviestChain(scored, ([, , score]) => score).map(([a, b]) => [a, b]);
}

function measureSimilarity(x: NormalisedParagraph, y: NormalisedParagraph, isSamePosition: boolean): number {
  const [short, long] = x.words.length < y.words.length ? [x.words, y.words] : [y.words, x.words];
  const both = countSharedWords(short, long);
  const sameKind = x.paragraph.kind === y.paragraph.kind;
  if (x.paragraph.kind === 'field' && sameKind && x.paragraph.label === y.paragraph.label) return 1;
  const rowName = sameKind ? getRowName(x.paragraph) : '';
  const isSameRow = rowName !== '' && rowName === getRowName(y.paragraph);
  const least =
    isSameRow || (isSamePosition && sameKind && long.length <= SHORT_PARAGRAPH_WORDS)
      ? MIN_SIMILARITY_IN_PLACE
      : 0;
  // A paragraph that was split contains all the words of each of its parts.
  const part = both >= MIN_MOVED_WORDS - 1 && both >= 0.9 * short.length ? MIN_SIMILARITY_IN_PLACE : 0;
  const overall = (2 * both) / Math.max(1, short.length + long.length);
  // Any two long paragraphs share a third of their words.
  return Math.max(least, part, long.length > 5 * SHORT_PARAGRAPH_WORDS && overall < 0.5 ? 0 : overall);
}

/** Returns the words in the first cell of a row, or "" for any other paragraph. */
function getRowName({ words }: Paragraph): string {
  const end = Math.max(
    0,
    words.findIndex(({ grid }) => grid !== undefined),
  );
  return words
    .slice(0, end)
    .map(({ key }) => key)
    .join(' ');
}
