// An alignment is only the likeliest one. These tests weigh the lengths around a difference before it is reported.

import { countOccurrences, findLastAtMost, memoised } from '../../../shared/collections.js';
import { endsSentence } from '../../../text/prose/model.js';
import type { Match } from './align.js';
import { countLinks, sumLengths, type Unit } from './units.js';

/** A shorter paragraph may be a lead-in such as "For example:", which a translator can do without. */
const MIN_PARAGRAPH_LENGTH = 40;
const MIN_CUT_LENGTH = 120;
/** This is the logarithm of the factor by which a paragraph must be too short, however even the others are. */
const MIN_SHORTFALL = 0.5;

/** Creates a test of whether a paragraph without a match may be one that the translation has in another place. */
export function createMoveTest(matches: readonly Match[], ratio: number): (unit: Unit) => boolean {
  const extra = matches.flatMap(({ source, translation }) => (source.length === 0 ? translation : []));
  return ({ kind, length }) =>
    extra.some((other) => other.kind === kind && Math.abs(Math.log(other.length / (ratio * length))) < 0.35);
}

/** Creates a test of whether a section's paragraph without a match is missing, and has not been merged with those around it. */
export function createLossTest(matches: readonly Match[], ratio: number): (at: number) => boolean {
  const [originals, translated] = splitSides(matches);
  const [kindsBefore, kindsAfter] = [originals, translated].map((units) =>
    countOccurrences(units.map(({ kind }) => kind)),
  );
  const paired = matches.flatMap(({ source, translation }, at) =>
    source.length > 0 && translation.length > 0 ? at : [],
  );
  const measureGap = memoised((before: number) => {
    const [start, end] = [paired[before] ?? 0, (paired[before + 1] ?? matches.length) + 1];
    const around = matches.slice(start, end);
    const [source, translation] = splitSides(around);
    const unpaired = sumLengths(
      around.flatMap((match) => (match.translation.length > 0 ? [] : match.source)),
    );
    // Several paragraphs may have become one, which is then far too long for the one that it is paired with.
    const surpluses = matches.slice(Math.max(0, start - 3), end + 3).map((match) => {
      const [expected, length] = [sumLengths(match.source), sumLengths(match.translation) / ratio];
      return length > 1.5 * expected ? length - expected : 0;
    });
    return {
      shortfall: (sumLengths(source) - sumLengths(translation) / ratio) / unpaired,
      isSmall: 5 * unpaired < sumLengths(source),
      lacksLinks: countLinks(translation) < countLinks(source),
      surplus: surpluses.reduce((most, each) => Math.max(most, each), 0),
    };
  });

  return (at) => {
    const [unit] = matches[at]?.source ?? [];
    if (!unit || translated.length >= originals.length) return false;
    const { shortfall, isSmall, lacksLinks, surplus } = measureGap(
      findLastAtMost(paired, at, (each) => each),
    );
    if (surplus > 0.6 * unit.length) return false;
    // The length of a short item is lost in the noise of its neighbours, but the items can be counted.
    const [before = 0, after = 0] = [kindsBefore?.get(unit.kind), kindsAfter?.get(unit.kind)];
    const isCounted = (unit.kind === 'item' || unit.kind === 'row') && after > 0 && after < before;
    if (isCounted && (shortfall > 0.4 || isSmall)) return true;
    return unit.length >= MIN_PARAGRAPH_LENGTH && shortfall > (unit.links > 0 && lacksLinks ? 0.2 : 0.6);
  };
}

function splitSides(matches: readonly Match[]): [source: Unit[], translation: Unit[]] {
  return [matches.flatMap(({ source }) => source), matches.flatMap(({ translation }) => translation)];
}

/** Creates a test of whether a paragraph has lost sentences: it has fewer, and is far shorter than this translator's others. */
export function createShortfallTest(
  all: readonly Match[],
  ratio: number,
): (matches: readonly Match[], at: number) => boolean {
  const getDeviation = (matches: readonly Match[]): number =>
    Math.log(
      sumLengths(matches.flatMap(({ translation }) => translation)) /
        (ratio * sumLengths(matches.flatMap(({ source }) => source))),
    );
  const isLong = ({ source, translation }: Match): boolean =>
    translation.length > 0 && sumLengths(source) >= MIN_CUT_LENGTH;
  const deviations = all
    .filter(isLong)
    .map((match) => Math.abs(getDeviation([match])))
    .sort((a, b) => a - b);
  const limit = Math.max(MIN_SHORTFALL, 7 * (deviations[deviations.length >> 1] ?? 0));
  const countSentences = (units: readonly Unit[]): number =>
    units.flatMap(({ words }) => words.filter(endsSentence)).length;
  return (matches, at) => {
    const match = matches[at];
    if (!match || !isLong(match) || deviations.length < 5 || -getDeviation([match]) < limit) return false;
    // The rest may have gone into the paragraph before or after.
    const lost = sumLengths(match.source) - sumLengths(match.translation) / ratio;
    const gained = [matches[at - 1], matches[at + 1]].map((each) =>
      each ? sumLengths(each.translation) / ratio - sumLengths(each.source) : 0,
    );
    return countSentences(match.translation) < countSentences(match.source) && Math.max(...gained) < lost / 2;
  };
}

/** Finds the first of several items that a translation adds to a list, and that list's last item in the source. */
export function findSurplusItems(
  matches: readonly Match[],
  ratio: number,
): { item: Unit; last: Unit } | undefined {
  const isItem = ({ kind }: Unit): boolean => kind === 'item';
  const [originals, translated] = splitSides(matches);
  const extra = matches.flatMap(({ source, translation }) =>
    source.length === 0 ? translation.filter(isItem) : [],
  );
  const [[item], last] = [extra, originals.findLast(isItem)];
  const isLonger =
    translated.filter(isItem).length - originals.filter(isItem).length >= 2 &&
    sumLengths(translated) - ratio * sumLengths(originals) > 0.6 * sumLengths(extra);
  return item && last && extra.length >= 2 && isLonger ? { item, last } : undefined;
}
