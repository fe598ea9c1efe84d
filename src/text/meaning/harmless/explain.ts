// A change is harmless only if it is of a kind that is known to be. This module finds the changes that are of none.

import { lazy } from '../../../shared/collections.js';
import type { AlignmentStep } from '../../diff/alignment.js';
import { groupNearbyEdits, type WordEdit } from '../../diff/edits.js';
import { findCommonSubsequence, listGaps } from '../../diff/sequences.js';
import type { Outline } from '../../outline/model.js';
import type { Paragraph, Prose } from '../../prose/model.js';
import type { Span } from '../../readers/passage.js';
import type { MeaningContext } from '../context.js';
import { isEnglish } from '../language.js';
import { SECTION_WORD } from '../vocabulary.js';
import { formatHeadingName, listSubstantiveWords, squash } from '../word-filters.js';
import { findLinkChanges, type LinkChange } from './addresses.js';
import { isConfusable } from './confusables.js';
import { GRAMMAR_KINDS } from './grammar.js';
import { JOINING_KINDS } from './joining.js';
import type { Cursor, Evidence, HarmlessKind, Unit } from './model.js';
import { findMovedClauses } from './punctuation.js';
import {
  createEnumeratorCheck,
  createFootnoteCheck,
  createRenumbering,
  isSameNumber,
} from './renumbering.js';
import { SPELLING_KINDS } from './spelling.js';
import { toUnits } from './units.js';

/** The changes between some paragraphs that are not known to be harmless. Spans and indexes count their words. */
export interface Unexplained {
  edits: WordEdit[];
  links: LinkChange[];
  /** The references that are unchanged, but lead to another section since the sections were renumbered. */
  redirected: Span[];
}

export type Explainer = (
  step: Pick<AlignmentStep, 'before' | 'after'> & Partial<AlignmentStep>,
) => Unexplained;

export interface ComparedText {
  prose: Prose;
  getOutline: () => Outline | undefined;
  /** Returns the rest of the text, if the prose is only an excerpt. Its words show what the text's vocabulary is. */
  omitted?: () => string;
}

/** A longer difference is a rewording, and is not searched for slips. */
const MAX_DIFFERENT_UNITS = 60;
const ANCHOR_LENGTH = 4;
const MAX_NEARBY = 2;
/** The number of a section is among this many words at its start. */
const MAX_NUMBER_WORDS = 8;
/** A note on the text's own history has no other words than these, beside the names of editions. */
const HISTORY_NOTE =
  /^(?:(?:this|is|the|an?|of|to|and|it|terms|correction|edition|version|corrects|supersedes|replaces|fixes|typos?|errors?|in) )+$/;

export function createExplainer(
  steps: readonly AlignmentStep[],
  texts: readonly [ComparedText, ComparedText],
  { english: isTextEnglish, isOwnEdition }: MeaningContext,
  isListed: Evidence['isListed'],
): Explainer {
  const [wasUsed, isUsed] = mapPair(texts, ({ prose, omitted }) => {
    const isInProse = createLookup(prose, ({ words }) => listSubstantiveWords(words));
    const getOmittedWords = lazy(
      () =>
        new Set(
          omitted?.()
            .toLowerCase()
            .match(/\p{L}+/gu),
        ),
    );
    return (word: string) => isInProse(word) || getOmittedWords().has(word);
  });
  const headings = mapPair(texts, ({ prose }) =>
    createLookup(prose, (each) =>
      each.kind === 'heading' ? [squash(formatHeadingName(each)).replace(/\d/g, '')] : [],
    ),
  );
  const { followsSection, citesTitle, isRedirected } = createRenumbering(steps, () =>
    mapPair(texts, (each) => each.getOutline()),
  );

  const followsFootnote = createFootnoteCheck(steps);
  const isRenumbered = steps.some(({ before, after, moved, edits }) => {
    const [was, is] = mapPair([before, after], ({ paragraphs, words }) =>
      [paragraphs[0]?.label, words.length > 0].join(),
    );
    return moved || was !== is || (edits[0]?.added.start ?? Infinity) < MAX_NUMBER_WORDS;
  });

  return (step) => {
    const words = [step.before.words, step.after.words] as const;
    const mayBeRedirected = isRenumbered && words[1].some(({ key }) => SECTION_WORD.test(key.toLowerCase()));
    if (step.edits?.length === 0 && !mayBeRedirected) return { edits: [], links: [], redirected: [] };
    // A text may quote another language, or be in two.
    const english = isEnglish(listSubstantiveWords(words[1]), isTextEnglish);
    const [before, after] = mapPair([step.before, step.after], ({ paragraphs }) =>
      toUnits(paragraphs, { english, isOwnEdition }),
    );
    const pairs = findCommonSubsequence(
      ...mapPair([before, after], (units) => units.map((_, at) => getMatchKey(units, at))),
      ANCHOR_LENGTH,
    );
    const enumerators = after.flatMap(({ kind, key }) => (kind === 'enumerator' ? key : []));
    const kinds = [
      followsSection,
      citesTitle,
      followsFootnote,
      isSameNumber,
      createEnumeratorCheck(enumerators),
      isConfusable,
      ...GRAMMAR_KINDS,
      ...JOINING_KINDS,
      ...SPELLING_KINDS,
    ];
    const evidence = { english, isListed, wasUsed, isUsed };

    const isHistoryNote = ({ removed, added }: WordEdit): boolean =>
      removed.start === removed.end &&
      words[1].some(isOwnEdition) &&
      after[added.start]?.key === 'this' &&
      HISTORY_NOTE.test(
        after
          .slice(added.start, added.end)
          .map(({ key }) => `${key} `)
          .join(''),
      );
    const isUnexplained = (gap: WordEdit): boolean =>
      !isHistoryNote(gap) && !isHarmless(before, after, gap, kinds, evidence);
    // Where a word recurs, the diff may have matched the wrong one, so nearby differences are first tried as one.
    const gaps = groupNearbyEdits(listGaps(pairs, [before.length, after.length]), MAX_NEARBY).flatMap(
      ({ merged, parts }) => (parts.length > 1 && !isUnexplained(merged) ? [] : parts.filter(isUnexplained)),
    );
    return {
      edits: [
        ...gaps.map(({ removed, added }) => ({
          removed: toWordSpan(before, removed),
          added: toWordSpan(after, added),
        })),
        ...findMovedClauses(before, after, pairs).map(([a, b]) => ({
          removed: toSpanBefore(before, a),
          added: toSpanBefore(after, b),
        })),
      ],
      links: findLinkChanges(words, isOwnEdition, headings),
      redirected: pairs.flatMap(([, at]) =>
        mayBeRedirected && after[at]?.kind === 'reference' && isRedirected(createCursor(after, at, at + 1))
          ? toWordSpan(after, { start: after[at - 1]?.key === after[at].noun ? at - 1 : at, end: at + 1 })
          : [],
      ),
    };
  };
}

/** Tells whether a difference can be split into edits that are each of a harmless kind. */
function isHarmless(
  before: readonly Unit[],
  after: readonly Unit[],
  { removed, added }: WordEdit,
  kinds: readonly HarmlessKind[],
  evidence: Evidence,
): boolean {
  if (Math.max(removed.end - removed.start, added.end - added.start) > MAX_DIFFERENT_UNITS) return false;
  const tried = new Set<string>();
  const explain = (a: number, b: number): boolean => {
    if (a >= removed.end && b >= added.end) return true;
    if (tried.has(`${a} ${b}`)) return false;
    tried.add(`${a} ${b}`);
    const [x, y] = [createCursor(before, a, removed.end), createCursor(after, b, added.end)];
    const isEqual = x.length > 0 && y.length > 0 && getMatchKey(before, a) === getMatchKey(after, b);
    if (isEqual && explain(a + 1, b + 1)) return true;
    return kinds.some((kind) => {
      const consumed = kind(x, y, evidence);
      return consumed !== undefined && explain(a + consumed[0], b + consumed[1]);
    });
  };
  return explain(removed.start, added.start);
}

/** Capitals do not count, except where they make another word. */
function getMatchKey(units: readonly Unit[], at: number): string {
  const { key = '', text = '' } = units[at] ?? {};
  const isCountry = text === 'US' && [at - 1, at + 1].some((near) => /\p{Ll}/u.test(units[near]?.text ?? ''));
  // A megabit is not a megabyte, nor a milliwatt a megawatt.
  return isCountry || /(?<!\p{L})(?:[KMGT]b|m[WV])$/u.test(text) ? key.toUpperCase() : key;
}

function createCursor(units: readonly Unit[], start: number, end: number): Cursor {
  return {
    unit: (offset) => units[start + offset],
    key: (offset) => units[start + offset]?.key ?? '',
    length: end - start,
  };
}

function toWordSpan(units: readonly Unit[], { start, end }: Span): Span {
  const first = units[start]?.start ?? units.at(-1)?.end ?? 0;
  return { start: first, end: start < end ? (units[end - 1]?.end ?? first) : first };
}

/** Returns the span of the punctuation before a unit. */
function toSpanBefore(units: readonly Unit[], at: number): Span {
  const start = units[at - 1]?.end ?? 0;
  return { start, end: Math.max(start, units[at]?.start ?? start) };
}

function createLookup(
  { paragraphs }: Prose,
  list: (paragraph: Paragraph) => string[],
): (key: string) => boolean {
  const getKeys = lazy(() => new Set(paragraphs.flatMap(list)));
  return (key) => getKeys().has(key);
}

function mapPair<Item, Mapped>([a, b]: readonly [Item, Item], map: (item: Item) => Mapped): [Mapped, Mapped] {
  return [map(a), map(b)];
}
