import type { Copy, Document } from '../../../documents/model.js';
import { isSameLanguage } from '../../../documents/versions/translations.js';
import { datesAgree } from '../../../notation/date/read.js';
import { getBaseLanguage } from '../../../notation/language.js';
import type { Location } from '../../../shared/finding.js';
import { computeTextFingerprint } from '../../../shared/hash.js';
import { formatCount, quote } from '../../../shared/strings/phrases.js';
import { joinWordTexts, type Prose, type Word } from '../../../text/prose/model.js';
import type { RuleContext } from '../../api/context.js';
import type { Problem } from '../../api/rule.js';
import { findDifferences, type Difference } from './differences.js';
import type { Pair } from './pairs.js';

/** After this many differences, it is clear that the translator must go through the whole text. */
const MAX_SHOWN = 3;
const SAMPLE_PARAGRAPHS = 30;

const MISSING = {
  section: 'the section',
  item: 'the list item',
  row: 'the table row',
  paragraph: 'the paragraph',
  part: 'a good part of the paragraph',
};

interface Drift {
  at: Location;
  origin: Location;
  /** A clause that follows "This translation". */
  what: string;
}

/** Reports what a translation lacks, and where its figures and dates are not those of its source. */
export async function compareWithSource(
  document: Document,
  pair: Pair,
  { versions }: RuleContext,
): Promise<Problem[]> {
  const { source, translation } = pair;
  const [original, translated] = await Promise.all(
    [source, translation].map(async (copy) => (await (await versions.current(copy))?.readProse())?.prose),
  );
  // A copy that has not been translated yet, or is adapted to another country, is no translation.
  if (
    !original ||
    !translated ||
    (translated.paragraphs.length > 0 && isSameLanguage(takeSample(translated), takeSample(original)))
  ) {
    return [];
  }

  const stated = [...compareStatements(document, pair), ...findMissingDate(pair, translated)];
  const getLanguage = ({ language }: Copy): string | undefined => language && getBaseLanguage(language);
  const inText = findDifferences(
    { prose: original, language: getLanguage(source) },
    { prose: translated, language: getLanguage(translation) },
  ).map((difference) => ({
    at: locateWords(
      translation,
      translated,
      difference.kind === 'figure' ? difference.place : difference.place.slice(-1),
    ),
    origin: locateWords(source, original, difference.original),
    what: describeDifference(difference, source.path),
    isSection: difference.kind === 'section',
  }));
  inText.sort((a, b) => Number(b.isSection) - Number(a.isSection));
  const drifts = [
    ...stated,
    ...inText.filter(({ at }) => !stated.some((each) => each.at.region?.line === at.region?.line)),
  ];

  const text = computeTextFingerprint(drifts.map(({ what }) => what).join('\0'));
  return drifts.slice(0, MAX_SHOWN).map(({ at, origin, what }, index) => {
    const hidden = index === MAX_SHOWN - 1 ? drifts.length - MAX_SHOWN : 0;
    return {
      at,
      message: `This translation ${what}.${hidden > 0 ? ` They differ in ${formatCount(hidden, 'more place')}.` : ''}`,
      help: `bring it into line with ${source.path}${translation.working && translation.edition ? `; if the source has changed, give that a new ${document.scheme.noun}` : ''}`,
      related: [{ location: origin, message: 'the source' }],
      keepsLevel: true,
      text,
    };
  });
}

function takeSample(prose: Prose): Prose {
  return { ...prose, paragraphs: prose.paragraphs.slice(0, SAMPLE_PARAGRAPHS) };
}

function compareStatements({ scheme }: Document, { source, translation }: Pair): Drift[] {
  const toDrift = (own: { at: Location; text: string }, other: typeof own): Drift[] => [
    {
      at: own.at,
      origin: other.at,
      what: `says ${quote(own.text)} where ${source.path} says ${quote(other.text)}`,
    },
  ];
  const [{ primary, date, dates }, { primary: original, date: sourceDate }] = [translation, source];
  const isOtherNumber =
    scheme.name !== 'dated' &&
    source.edition &&
    translation.edition &&
    !scheme.equals(source.edition, translation.edition);
  if (isOtherNumber && primary && original) return toDrift(primary, original);
  // A translation may also give the day on which it was made.
  const isSameDate = dates.some(({ iso }) => !iso || datesAgree(iso, sourceDate?.iso ?? ''));
  // A key that only one of them has may be the day on which its page was made.
  const isComparable = (date?.key === undefined) === (sourceDate?.key === undefined);
  return date && sourceDate && isComparable && !isSameDate ? toDrift(date, sourceDate) : [];
}

/** Without the source's date, nothing tells readers which text they have. A year in any calendar counts as one. */
function findMissingDate({ source, translation }: Pair, { paragraphs }: Prose): Drift[] {
  const { date } = source;
  const isShown = date?.place === 'date line' || date?.place === 'closing line';
  const hasYear = (): boolean =>
    (date?.place === 'closing line' ? paragraphs.slice(-3) : paragraphs.slice(0, 12)).some(({ words }) =>
      words.some(
        ({ text, role }) =>
          role !== 'target' && role !== 'address' && /(?<!\p{Nd})\p{Nd}{4}(?!\p{Nd})/u.test(text),
      ),
    );
  return isShown && translation.dates.length === 0 && !hasYear()
    ? [
        {
          at: { path: translation.path },
          origin: date.at,
          what: `lacks the date of ${source.path}, ${quote(date.text)}`,
        },
      ]
    : [];
}

function describeDifference({ kind, original, place, section }: Difference, source: string): string {
  const [words, where] = [
    quote(joinWordTexts(original)),
    section && `the section ${quote(joinWordTexts(section))}`,
  ];
  if (kind === 'most') return `lacks most of the text of ${source}`;
  if (kind === 'surplus') return `has more list items than ${where ? `${where} of ` : ''}${source}`;
  return kind === 'figure'
    ? `says ${quote(joinWordTexts(place))} where ${source} says ${words}${where ? `, in ${where}` : ''}`
    : `lacks ${MISSING[kind]} ${words}${where ? ` in ${where}` : ''} of ${source}`;
}

function locateWords({ path }: Copy, { locate }: Prose, words: readonly Word[]): Location {
  const [first, last] = [words[0], words.at(-1)];
  return { path, region: first && last && locate({ start: first.start, end: last.end }) };
}
