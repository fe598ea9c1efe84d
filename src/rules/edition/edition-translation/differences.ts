// What a translation lacks is a safe signal, and so is a figure in the place of another. What it adds is not,
// since translators add credits and notes, unless it lengthens a list.

import { type Prose, type Word } from '../../../text/prose/model.js';
import { alignUnits, isMarkedHeading, type Match } from './align.js';
import { createFigureLookup } from './figures.js';
import { createLossTest, createMoveTest, createShortfallTest, findSurplusItems } from './lengths.js';
import { listUnits, sumLengths, type Unit } from './units.js';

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
    const [surplus, isLost] = [findSurplusItems(own, ratio), createLossTest(own, ratio)];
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
      // The title may be in the front matter, or be added by the site.
      if (unit === first && isMarkedHeading(unit)) return [];
      if (isMarkedHeading(unit)) {
        const [isNested, next] = [isInLostSection && unit.depth > (section?.depth ?? 0), own[at + 1]];
        if (!isNested) section = unit;
        isInLostSection = lacksHeadings && next?.translation.length === 0 && !hasMoved(unit);
        return isInLostSection && !isNested ? [{ ...base, kind: 'section', section: undefined }] : [];
      }
      if (isInLostSection || hasMoved(unit) || !isLost(at)) return [];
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

/** Finds the figures that only the source has, where the translation has one of its own. Either may use words. */
function findOtherFigures(match: Match): Pick<Difference, 'kind' | 'original' | 'place'>[] {
  const listUnmatched = (side: keyof Match, other: keyof Match): Unit['figures'] => {
    const own = match[side].flatMap(({ figures }) => figures);
    const isBeside = createFigureLookup(match[other].flatMap(({ figures }) => figures));
    return own.filter((figure) => !isBeside(figure));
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
