// A text may renumber its sections, as long as each reference goes on leading to the same one.

import { findLastAtMost, groupBy, lazy } from '../../../shared/collections.js';
import type { AlignmentSide, AlignmentStep } from '../../diff/alignment.js';
import { isScheduleWord, normaliseSectionWord } from '../../outline/label.js';
import type { Outline, OutlinePart } from '../../outline/model.js';
import { parseSectionNumber, toSectionKey } from '../../outline/tiers.js';
import { UNITS } from '../vocabulary.js';
import { squash } from '../word-filters.js';
import { eitherWay, type Cursor, type HarmlessKind } from './model.js';

export interface Renumbering {
  /** Recognises a reference that follows its section, or is put right by its title. */
  followsSection: HarmlessKind;
  /** Recognises a reference that gains or loses the title of its section. */
  citesTitle: HarmlessKind;
  /** Tells whether a reference that has kept its number now leads to another section. */
  isRedirected: (reference: Cursor) => boolean;
}

const MAX_TITLE_WORDS = 14;

export function createRenumbering(
  steps: readonly AlignmentStep[],
  getOutlines: () => readonly (Outline | undefined)[],
): Renumbering {
  const getSections = lazy(() => {
    const [earlier = [], later = []] = getOutlines().map((outline) =>
      outline?.numbered ? outline.parts.filter(getPartKey) : [],
    );
    return {
      earlier: groupBy(earlier, getPartKey),
      later: groupBy(later, getPartKey),
      successors: matchParts(steps, earlier, later),
    };
  });
  const lookUp = (side: 'earlier' | 'later', reference: Cursor): OutlinePart[] =>
    listKeys(reference).flatMap((key) => getSections()[side].get(key) ?? []);
  const keepsTarget = (before: Cursor, after: Cursor): boolean => {
    const targets = lookUp('later', after);
    return lookUp('earlier', before).some((part) =>
      targets.some((target) => target === getSections().successors.get(part)),
    );
  };
  const measureTitle = (reference: Cursor): number =>
    Math.max(0, ...lookUp('later', reference).map(({ title }) => countTitleWords(reference, title)));

  return {
    followsSection(before, after) {
      const isOwn = (side: Cursor): boolean => side.length > 0 && isOwnReference(side);
      if (!isOwn(before) || !isOwn(after)) return undefined;
      // The title must have been there before, or it is no evidence of what was meant.
      const isPutRight = lookUp('later', after).some(({ title }) =>
        [before, after].every((side) => namesTitle(side, title)),
      );
      return isPutRight || keepsTarget(before, after) ? [1, 1] : undefined;
    },
    citesTitle: eitherWay(({ unit, key, length }) => {
      const reference = {
        unit: (offset: number) => unit(offset - 1),
        key: (offset: number) => key(offset - 1),
        length: 1,
      };
      const count = unit(-1)?.kind === 'reference' && isOwnReference(reference) ? measureTitle(reference) : 0;
      return count > 0 && count <= length ? [count, 0] : undefined;
    }),
    isRedirected(reference) {
      if (reference.unit(0)?.kind !== 'reference' || !isOwnReference(reference)) return false;
      const [was, is] = [lookUp('earlier', reference), lookUp('later', reference)];
      return (
        is.length > 0 &&
        was.some((part) => getSections().successors.has(part)) &&
        !keepsTarget(reference, reference) &&
        !is.some(({ title }) => namesTitle(reference, title))
      );
    },
  };
}

/** A number that was typed within the text has become that of a paragraph, or the other way round. */
export const isSameNumber: HarmlessKind = eitherWay(({ unit, length }, other) => {
  const { kind, text = '' } = unit(0) ?? {};
  const number = other.unit(0)?.number?.replace(/^\W+|\W+$/g, '');
  return length > 0 && kind !== 'word' && number && number === text.replace(/^\W+|\W+$/g, '')
    ? [1, 0]
    : undefined;
});

/** The name of a footnote is not shown, so a mark may change its name together with its note, or if it had none. */
export function createFootnoteCheck(steps: readonly AlignmentStep[]): HarmlessKind {
  // A note begins with its name in Markdown, and with its number in HTML.
  const readName = ({ words, paragraphs }: AlignmentSide): string => {
    const [, name, number] =
      /^\[\^([^\]]+)\]:|^\[?(\d+)/.exec(
        (paragraphs[0]?.label ?? '') +
          words
            .slice(0, 5)
            .map(({ key }) => key)
            .join(''),
      ) ?? [];
    return `^${name ?? number ?? ''}`.toLowerCase();
  };
  const getNotes = lazy(() => groupBy(steps, ({ before }) => readName(before)));
  return (before, after) => {
    if ([before, after].some(({ length, unit }) => length === 0 || unit(0)?.kind !== 'footnote')) {
      return undefined;
    }
    return (getNotes()
      .get(before.key(0))
      ?.some((step) => readName(step.after) === after.key(0)) ?? true)
      ? [1, 1]
      : undefined;
  };
}

/** An enumerator is renumbered into a regular run: "(a) …, (a) …" becomes "(a) …, (b) …". */
export function createEnumeratorCheck(later: readonly string[]): HarmlessKind {
  const isRegular =
    later.length > 1 &&
    later
      .slice(1)
      .every((label, at) =>
        parseSectionNumber(label).some(([tier]) =>
          parseSectionNumber(later[at] ?? '').some(
            ([last]) => tier?.value === 1 || tier?.value === (last?.value ?? 0) + 1,
          ),
        ),
      );
  return (before, after) =>
    isRegular && [before, after].every(({ length, unit }) => length > 0 && unit(0)?.kind === 'enumerator')
      ? [1, 1]
      : undefined;
}

function getPartKey({ kind, label, path, schedule }: OutlinePart): string {
  if (kind === 'schedule') return `${label?.word ?? ''} ${toSectionKey(label?.tiers ?? [])}`;
  return schedule ? '' : toSectionKey(path);
}

function listKeys({ unit }: Cursor): string[] {
  const word = normaliseSectionWord(unit(0)?.noun ?? '');
  const prefix = isScheduleWord(word) ? `${word} ` : '';
  return parseSectionNumber(unit(0)?.text.replace(/\.0$/, '') ?? '').map(
    (tiers) => prefix + toSectionKey(tiers),
  );
}

/** Tells whether a number refers to a part of the text itself, unlike "Article 6 GDPR" and "Section 5 of the Act". */
function isOwnReference({ unit, key }: Cursor): boolean {
  // "See 4.2" needs no word before its number.
  if (unit(0)?.kind === 'value') return key(0).includes('.') && !UNITS.has(key(1)) && !UNITS.has(key(-1));
  let next = 1;
  while (unit(next)?.kind === 'reference' || /^(?:and|or|to|through)$/.test(key(next))) next++;
  const namesOtherText =
    unit(next)?.marks === '' &&
    ((/^\p{Lu}{2,6}$/u.test(unit(next)?.text ?? '') && !/^\p{Lu}+$/u.test(unit(-1)?.text ?? '')) ||
      (key(next) === 'of' &&
        !/^(?:this|these|(?:the )?(?:agreement|terms|bylaws|policy|licen[cs]e))\b/.test(
          `${key(next + 1)} ${key(next + 2)}`,
        )));
  return (
    unit(0)?.kind === 'reference' && !namesOtherText && !/^(?:page|table|figure)/.test(unit(0)?.noun ?? '')
  );
}

/** Counts the words after a number that spell a title. */
function countTitleWords({ unit }: Cursor, title: string | undefined, step = 1): number {
  const wanted = squash(title ?? '');
  let letters = '';
  for (let count = 1; count <= MAX_TITLE_WORDS && letters.length < wanted.length; count++) {
    // A title before a reference is also before its word, as in "Fees (Section 4)".
    const word = squash(unit(step > 0 ? count : -1 - count)?.text ?? '');
    letters = step > 0 ? letters + word : word + letters;
    if (letters === wanted) return count;
  }
  return 0;
}

function namesTitle(reference: Cursor, title: string | undefined): boolean {
  return [1, -1].some((step) => countTitleWords(reference, title, step) > 0);
}

/** Maps each earlier part to the later one that begins in the same step. */
function matchParts(
  steps: readonly AlignmentStep[],
  earlier: readonly OutlinePart[],
  later: readonly OutlinePart[],
): Map<OutlinePart, OutlinePart | undefined> {
  const groupByStep = (
    parts: readonly OutlinePart[],
    side: 'before' | 'after',
  ): Map<AlignmentStep | undefined, OutlinePart[]> => {
    const getEnd = (step: AlignmentStep): number =>
      step[side].words.findLast(({ role }) => role !== 'target')?.end ?? 0;
    const ordered = steps.filter((step) => getEnd(step) > 0).sort((a, b) => getEnd(a) - getEnd(b));
    return groupBy(parts, ({ at }) => ordered[findLastAtMost(ordered, at.start, getEnd) + 1]);
  };
  const successors = groupByStep(later, 'after');
  return new Map(
    [...groupByStep(earlier, 'before')].flatMap(([step, parts]) =>
      parts.map((part, at) => [part, step && successors.get(step)?.at(at - parts.length)] as const),
    ),
  );
}
