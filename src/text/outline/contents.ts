import { listNearbySpans } from '../readers/passage.js';
import { getLabelValue, type OutlineSegment } from './segments.js';
import { BODY_LEVEL, type ContentsEntry } from './model.js';
import { tidyTitle, toTitleKey } from './title.js';

const MAX_ENTRY_LENGTH = 150;

/** Separates the tables of contents from the text. They are runs of numbered lines that only name later parts. */
export function separateTableOfContents(segments: readonly OutlineSegment[]): {
  text: OutlineSegment[];
  contents: ContentsEntry[];
} {
  const lastHeaded = new Map(segments.map(({ opens }, index) => [toTitleKey(opens?.title), index]));
  const comesLater = (title: string, index: number): boolean =>
    toTitleKey(title) !== '' && (lastHeaded.get(toTitleKey(title)) ?? 0) > index + 1;
  const listed = new Set<OutlineSegment>();
  let expectedNumber = NaN;
  let run: { segment: OutlineSegment; pointsAhead: boolean; described?: boolean }[] = [];
  const endRun = (): void => {
    // The first section may follow immediately, and its first line has no body text either.
    const entries = run.slice(
      0,
      run.findLastIndex(({ pointsAhead, described }) => pointsAhead || described) + 1,
    );
    const leading = entries.filter(({ pointsAhead }) => pointsAhead).length;
    if (leading >= 2 && leading >= 0.6 * entries.length) {
      for (const { segment } of entries) listed.add(segment);
    }
    run = [];
  };

  for (const [index, segment] of segments.entries()) {
    const { opens, level, words, block } = segment;
    // Under the word "Contents", an entry may also describe its section.
    const described =
      level >= BODY_LEVEL &&
      opens?.readings.some((label) => getLabelValue(label) === expectedNumber) === true;
    const ending = block.passage.text.slice(Math.max(words.start, words.end - 20), words.end);
    expectedNumber = described ? expectedNumber + 1 : /\bcontents\W*$/i.test(ending) ? 1 : NaN;
    if (block.zone === 'navigation') listed.add(segment);
    else if (described && block.links.length === 0) {
      run.push({ segment, described, pointsAhead: comesLater(opens.title ?? getEntryTitle(segment), index) });
    } else if (!opens || level < BODY_LEVEL || words.end - words.start > MAX_ENTRY_LENGTH) endRun();
    else {
      const linked = listNearbySpans(block.links, words.start).some(
        (link) => link.target.text.startsWith('#') && link.start <= words.start && link.end >= words.end - 1,
      );
      run.push({ segment, pointsAhead: linked || comesLater(getEntryTitle(segment), index) });
    }
  }
  endRun();

  const contents = [...listed].flatMap((segment): ContentsEntry[] => {
    const { readings: [label] = [], automatic, at = segment.span } = segment.opens ?? {};
    // An entry that is a link is checked as a link.
    return label && !automatic && segment.block.links.length === 0
      ? [{ label, title: getEntryTitle(segment), at, line: segment.span }]
      : [];
  });
  return { text: segments.filter((segment) => !listed.has(segment)), contents };
}

function getEntryTitle({ block, words }: OutlineSegment): string {
  return tidyTitle(block.passage.text.slice(words.start, words.end).replace(/\s\d{1,3}\s*$/, ''));
}
