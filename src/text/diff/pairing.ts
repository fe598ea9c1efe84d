// Which paragraph of the earlier text became which of the later.

import { groupBy, without } from '../../shared/collections.js';
import { isWord, type Paragraph } from '../prose/model.js';
import { heaviestChain, inCommon, type Pair } from './sequences.js';

/** A paragraph with its words as they are matched: in lower case, without signs or its number. */
export interface Gist {
  paragraph: Paragraph;
  words: string[];
}

type Scored = readonly [before: number, after: number, score: number];

/** A pair of words that more paragraphs share than this tells none of them apart. */
const COMMON = 30;
const ALIKE_ANYWHERE = 0.55;
const ALIKE_IN_PLACE = 0.35;
const MIN_MOVED = 4;
const REACH = 6;
const SHORT = 8;

export function gistOf(paragraph: Paragraph): Gist {
  const words = paragraph.words.filter((word) => isWord(word) && word.role !== 'label');
  return { paragraph, words: words.map(({ key }) => key.toLowerCase()) };
}

/** The pairs that keep their order, and those that have moved. */
export function pairUp(before: readonly Gist[], after: readonly Gist[]): { kept: Pair[]; moved: Pair[] } {
  const signature = ({ words, paragraph: { kind, label } }: Gist): string =>
    (kind === 'field' ? [label, ...words] : words).join(' ');
  const same = inCommon(before.map(signature), after.map(signature), 1);
  const found = [...same, ...alikeAnywhere(before, after, same)];
  const chain = heaviestChain(found, ([a]) => 1 + (before[a]?.words.length ?? 0));
  const inChain = new Set(chain);
  const moved = found.filter((pair) => !inChain.has(pair));

  const taken = takenBy(moved);
  const between = (from: number, to: number, side: 0 | 1): number[] =>
    Array.from({ length: to - from - 1 }, (_, step) => from + 1 + step).filter((at) => !taken[side].has(at));
  const kept = [...chain, [before.length, after.length] as const].flatMap((pair, index) => {
    const [a, b] = chain[index - 1] ?? [-1, -1];
    const alike = alikeInPlace(between(a, pair[0], 0), between(b, pair[1], 1), before, after);
    return index < chain.length ? [...alike, pair] : alike;
  });
  return { kept, moved };
}

/** How many of the words in `part` are also in `whole`, each counted as often as it is there. */
export function shared(part: readonly string[], whole: readonly string[]): number {
  return part.length - without(part, whole).length;
}

function takenBy(pairs: readonly Pair[]): [Set<number>, Set<number>] {
  return [new Set(pairs.map(([a]) => a)), new Set(pairs.map(([, b]) => b))];
}

/** Matches the paragraphs that are left by the pairs of words that they share, through an index of those. */
function alikeAnywhere(before: readonly Gist[], after: readonly Gist[], paired: readonly Pair[]): Pair[] {
  const taken = takenBy(paired);
  const free = (gists: readonly Gist[], side: 0 | 1): { at: number; phrases: Set<string> }[] =>
    gists.flatMap((gist, at) => (taken[side].has(at) ? [] : [{ at, phrases: phrasesOf(gist) }]));
  const index = groupBy(
    free(after, 1).flatMap((entry) => [...entry.phrases].map((phrase) => ({ phrase, entry }))),
    ({ phrase }) => phrase,
  );

  const scored = free(before, 0).flatMap(({ at, phrases }): Scored[] => {
    const hits = [...phrases]
      .map((phrase) => index.get(phrase) ?? [])
      .filter(({ length }) => length <= COMMON);
    return [...groupBy(hits.flat(), ({ entry }) => entry)]
      .sort(([, a], [, b]) => b.length - a.length)
      .slice(0, REACH)
      .map(([other]): Scored => {
        const both = [...phrases].filter((phrase) => other.phrases.has(phrase)).length;
        return [at, other.at, (2 * both) / (phrases.size + other.phrases.size)];
      })
      .filter(([, , score]) => score >= ALIKE_ANYWHERE);
  });
  return scored
    .sort((x, y) => y[2] - x[2] || Math.abs(x[0] - x[1]) - Math.abs(y[0] - y[1]))
    .flatMap(([a, b]): Pair[] => {
      if (taken[0].has(a) || taken[1].has(b)) return [];
      taken[0].add(a);
      taken[1].add(b);
      return [[a, b]];
    });
}

function phrasesOf({ words, paragraph: { kind } }: Gist): Set<string> {
  // A heading or a few words could be like many others, so they match only as a whole.
  if (kind === 'heading' || words.length < MIN_MOVED) {
    return new Set(words.length > 0 ? [words.join(' ')] : []);
  }
  return new Set(words.slice(1).map((word, at) => `${words[at] ?? ''} ${word}`));
}

/** Between two pairs, less likeness will do. */
function alikeInPlace(
  earlier: readonly number[],
  later: readonly number[],
  before: readonly Gist[],
  after: readonly Gist[],
): Pair[] {
  const scored = earlier.flatMap((a, place) => {
    const expected = Math.floor((place * later.length) / earlier.length);
    return later.slice(Math.max(0, expected - REACH), expected + REACH).flatMap((b): Scored[] => {
      const [x, y] = [before[a], after[b]];
      const facing = earlier.length === later.length && later[place] === b;
      const score = x && y ? likeness(x, y, facing) : 0;
      return score >= ALIKE_IN_PLACE ? [[a, b, score]] : [];
    });
  });
  return heaviestChain(scored, ([, , score]) => score).map(([a, b]) => [a, b]);
}

function likeness(x: Gist, y: Gist, facing: boolean): number {
  const [short, long] = x.words.length < y.words.length ? [x.words, y.words] : [y.words, x.words];
  const both = shared(short, long);
  const sameKind = x.paragraph.kind === y.paragraph.kind;
  if (x.paragraph.kind === 'field' && sameKind && x.paragraph.label === y.paragraph.label) return 1;
  const least = facing && sameKind && long.length <= SHORT ? ALIKE_IN_PLACE : 0;
  // A paragraph that was split holds all of each of its parts.
  const part = both >= MIN_MOVED - 1 && both >= 0.9 * short.length ? ALIKE_IN_PLACE : 0;
  const overall = (2 * both) / Math.max(1, short.length + long.length);
  // Any two long paragraphs share a third of their words.
  return Math.max(least, part, long.length > 5 * SHORT && overall < 0.5 ? 0 : overall);
}
