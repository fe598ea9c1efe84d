// What a translation lacks is a safe signal, and so is a figure in the place of another. What it adds is not,
// since translators add credits and notes, unless it lengthens a list.

import { endsSentence, type Prose, type Word } from '../../../text/prose/model.js';
import { alignUnits, isMarkedHeading, type Match } from './align.js';
import { isAmongFigures } from './figures.js';
import { countLinks, listUnits, sumLengths, type Unit } from './units.js';

export interface Difference {
  kind: 'section' | 'item' | 'row' | 'paragraph' | 'part' | 'surplus' | 'figure' | 'most';
  /** The words of the source that are missing or differ. */
  original: Word[];
  /** The figure in the translation, or else the words after which the missing ones belong. */
  place: Word[];
  /** The heading of the source's section. */
  section?: Word[];
}

/** The matches from one pair of headings to the next. */
interface Section {
  heading?: Unit;
  matches: Match[];
}

/** A shorter paragraph may be a lead-in such as "For example:", which a translator can do without. */
const MIN_PARAGRAPH_LENGTH = 40;
const MIN_CUT_LENGTH = 120;
/** This is the logarithm of the factor by which a paragraph must be too short, however even the others are. */
const MIN_SHORTFALL = 0.5;

export function findDifferences(
  source: { prose: Prose; language?: string },
  translation: { prose: Prose; language?: string },
): Difference[] {
  const [originals, translated] = [source, translation].map(({ prose, language }) =>
    listUnits(prose, language),
  ) as [Unit[], Unit[]];
  const [first] = originals;
  if (!first) return [];
  // No language needs only a fifth of the letters of another.
  if (2 * translated.length < originals.length && 5 * sumLengths(translated) < sumLengths(originals)) {
    return [{ kind: 'most', original: first.words, place: translated.at(-1)?.words ?? [] }];
  }
  if (translated.length === 0) return [];

  const { matches, ratio } = alignUnits(originals, translated);
  const countHeadings = (units: readonly Unit[]): number => units.filter(isMarkedHeading).length;
  // A translator may put sections in another order, or make a heading of a bold line.
  const lacksHeadings = countHeadings(translated) < countHeadings(originals);
  const hasMoved = createMoveTest(matches, ratio);
  const isCutShort = createShortfallTest(matches, ratio);
  let place: Word[] = translated[0]?.words ?? [];
  return splitIntoSections(matches).flatMap(({ heading, matches: own }) => {
    let section = heading === first ? undefined : heading;
    let isInLostSection = false;
    const surplus = findSurplusItems(own, ratio);
    return own.flatMap((match, at): Difference[] => {
      const [unit] = match.source;
      place = match.translation.at(-1)?.words ?? place;
      const base = { original: unit?.words ?? [], place, section: section?.words };
      if (!unit || match.translation.length > 0) {
        isInLostSection = false;
        if (surplus && match.translation.includes(surplus.item)) {
          return [{ ...base, kind: 'surplus', original: surplus.last.words }];
        }
        return isCutShort(own, at)
          ? [{ ...base, kind: 'part' }]
          : findOtherFigures(match).map((each) => ({ ...base, ...each }));
      }
      if (isMarkedHeading(unit)) {
        const [isNested, next] = [isInLostSection && unit.depth > (section?.depth ?? 0), own[at + 1]];
        if (!isNested) section = unit;
        isInLostSection = lacksHeadings && next?.translation.length === 0 && !hasMoved(unit);
        return isInLostSection && !isNested ? [{ ...base, kind: 'section', section: undefined }] : [];
      }
      if (isInLostSection || hasMoved(unit) || !isLost(own, at, ratio)) return [];
      return [{ ...base, kind: unit.kind === 'item' || unit.kind === 'row' ? unit.kind : 'paragraph' }];
    });
  });
}

function splitIntoSections(matches: readonly Match[]): Section[] {
  const sections: Section[] = [{ matches: [] }];
  for (const match of matches) {
    const heading = match.translation.length > 0 ? match.source.find(isMarkedHeading) : undefined;
    if (heading) sections.push({ heading, matches: [] });
    sections.at(-1)?.matches.push(match);
  }
  return sections;
}

/** Creates a test of whether a paragraph without a match may be one that the translation has in another place. */
function createMoveTest(matches: readonly Match[], ratio: number): (unit: Unit) => boolean {
  const extra = matches.flatMap(({ source, translation }) => (source.length === 0 ? translation : []));
  return ({ kind, length }) =>
    extra.some((other) => other.kind === kind && Math.abs(Math.log(other.length / (ratio * length))) < 0.35);
}

/** Tells whether a paragraph without a match is missing, and has not been merged with those around it. */
function isLost(matches: readonly Match[], at: number, ratio: number): boolean {
  const [unit] = matches[at]?.source ?? [];
  const count = (side: keyof Match, kind?: Unit['kind']): number =>
    matches.flatMap((match) => match[side]).filter((each) => each.kind === (kind ?? each.kind)).length;
  if (!unit || count('translation') >= count('source')) return false;

  const isPaired = ({ source, translation }: Match): boolean => source.length > 0 && translation.length > 0;
  const start = Math.max(0, matches.slice(0, at).findLastIndex(isPaired));
  const end = matches.findIndex((match, index) => index > at && isPaired(match));
  const around = matches.slice(start, end < 0 ? undefined : end + 1);
  const [originals, translated] = [
    around.flatMap(({ source }) => source),
    around.flatMap(({ translation }) => translation),
  ];
  const unpaired = sumLengths(around.flatMap((match) => (isPaired(match) ? [] : match.source)));
  const shortfall = (sumLengths(originals) - sumLengths(translated) / ratio) / unpaired;

  // Several paragraphs may have become one, which is then far too long for the one that it is paired with.
  const isAbsorbed = matches
    .slice(Math.max(0, start - 3), end < 0 ? undefined : end + 4)
    .some(({ source, translation }) => {
      const length = sumLengths(translation) / ratio;
      return length > 1.5 * sumLengths(source) && length - sumLengths(source) > 0.6 * unit.length;
    });
  if (isAbsorbed) return false;

  // The length of a short item is lost in the noise of its neighbours, but the items can be counted.
  const isShortItem =
    (unit.kind === 'item' || unit.kind === 'row') &&
    count('translation', unit.kind) > 0 &&
    count('translation', unit.kind) < count('source', unit.kind) &&
    (shortfall > 0.4 || 5 * unpaired < sumLengths(originals));
  const lacksLink = unit.links > 0 && countLinks(translated) < countLinks(originals);
  return isShortItem || (unit.length >= MIN_PARAGRAPH_LENGTH && shortfall > (lacksLink ? 0.2 : 0.6));
}

/** Creates a test of whether a paragraph has lost sentences: it has fewer, and is far shorter than this translator's others. */
function createShortfallTest(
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
function findSurplusItems(matches: readonly Match[], ratio: number): { item: Unit; last: Unit } | undefined {
  const isItem = ({ kind }: Unit): boolean => kind === 'item';
  const [originals, translated] = [
    matches.flatMap(({ source }) => source),
    matches.flatMap(({ translation }) => translation),
  ];
  const extra = matches.flatMap(({ source, translation }) =>
    source.length === 0 ? translation.filter(isItem) : [],
  );
  const [[item], last] = [extra, originals.findLast(isItem)];
  const isLonger =
    translated.filter(isItem).length - originals.filter(isItem).length >= 2 &&
    sumLengths(translated) - ratio * sumLengths(originals) > 0.6 * sumLengths(extra);
  return item && last && extra.length >= 2 && isLonger ? { item, last } : undefined;
}

/** Finds the figures that only the source has, where the translation has one of its own. Either may use words. */
function findOtherFigures(match: Match): Pick<Difference, 'kind' | 'original' | 'place'>[] {
  const listUnmatched = (side: keyof Match, other: keyof Match): Unit['figures'] => {
    const own = match[side].flatMap(({ figures }) => figures);
    const beside = match[other].flatMap(({ figures }) => figures);
    return own.filter((figure) => !isAmongFigures(figure, beside));
  };
  const [lost, added] = [listUnmatched('source', 'translation'), listUnmatched('translation', 'source')];
  return (['date', 'number', 'address'] as const).flatMap((kind) => {
    const [original] = lost.filter((figure) => figure.kind === kind);
    const other = added.find((figure) => figure.kind === kind);
    return original && other
      ? [{ kind: 'figure' as const, original: original.words, place: other.words }]
      : [];
  });
}
