// This module finds the parts of an outline by their numbers and by their titles.

import { fastFlatMap, groupBy, lazy, memoised } from '../../../shared/collections.js';
import { findAllMatches } from '../../../shared/strings/matches.js';
import { isScheduleWord } from '../../../text/outline/label.js';
import { BODY_LEVEL, type Outline, type OutlinePart, type Tier } from '../../../text/outline/model.js';
import { getPartSeries, listPartAndAncestors } from '../../../text/outline/outline.js';
import { haveCompatibleNumerals, parseSectionNumber, toSectionKey } from '../../../text/outline/tiers.js';
import { listTitleWords, toTitleKey } from '../../../text/outline/title.js';

export interface NumberMatch {
  /** All the parts that the number may mean, with the likeliest first. */
  parts: OutlinePart[];
  /** The parts that are tied as the likeliest. */
  best: OutlinePart[];
  /** This is true if the last tiers are not parts of their own, but appear inside a sentence of the matched parts. */
  inline?: boolean;
  /** The part that matches the first tiers of a number whose last tiers match no part. */
  partial?: OutlinePart;
}

export interface PartLookup {
  /** Finds the parts with a number. `from` is the part in which it is cited, and `within` narrows the search. */
  byNumber(word: string, number: string, from: OutlinePart | undefined, within?: OutlinePart): NumberMatch;
  byTitle(title: string): OutlinePart[];
  /** Finds the parts whose titles contain every word of the given title. */
  byWords(title: string): OutlinePart[];
}

/** Checking one reference never needs more candidates than this. */
const MAX_CANDIDATES = 24;
/** This matches a number in running text, as in "either (a) this" or "as follows: 1. The buyer". */
const IN_SENTENCE = /\)(?<=(?<![\p{L}\d])([\p{L}\d]{1,6})\))|[.:;]\s+(\d{1,2})(?=\.\s+\p{Lu})/gu;

export function createPartLookup({ parts }: Outline): PartLookup {
  const sections = parts.filter(({ kind }) => kind === 'section');
  const lastKey = ({ path }: OutlinePart): string => toSectionKey(path.slice(-1));
  const sectionsByOwner = groupBy(sections, ({ owner }) => owner);
  const indexChildren = memoised((owner: OutlinePart | undefined) =>
    groupBy(sectionsByOwner.get(owner) ?? [], lastKey),
  );
  const findChildren = (owner: OutlinePart | undefined, tier: Tier): OutlinePart[] =>
    (indexChildren(owner).get(toSectionKey([tier])) ?? []).slice(0, MAX_CANDIDATES);
  // Sections are cited without the schedule, article or part that they are in.
  const citedAlone = groupBy(sections.filter(isCitedAlone), lastKey);
  const byTypedNumber = groupBy(
    sections.filter(({ label }) => (label?.tiers.length ?? 0) > 1),
    ({ label }) => toSectionKey(label?.tiers ?? []),
  );
  const schedules = groupBy(
    parts.filter(({ kind }) => kind === 'schedule'),
    ({ label }) =>
      `${label?.word ?? ''} ${
        label?.tiers
          .map(({ text }) => text)
          .join('.')
          .toLowerCase() ?? ''
      }`,
  );
  const listInlineNumbers = memoised(
    (part: OutlinePart): ReadonlySet<string> =>
      new Set(
        findAllMatches(collectPartText(part), IN_SENTENCE).map(
          ([, closed, stopped]) => closed ?? stopped ?? '',
        ),
      ),
  );

  const parseNumber = memoised(parseSectionNumber);

  const descend = (starts: readonly OutlinePart[], tiers: readonly Tier[]): NumberMatch => {
    if (starts.length === 0) return { parts: [], best: [] };
    let reached = [...starts];
    for (const [at, tier] of tiers.entries()) {
      const next = fastFlatMap(reached, (part) => findChildren(part, tier));
      if (next.length === 0) {
        const rest = tiers.slice(at);
        const containing = reached.filter(
          (part) =>
            rest.every(({ text }) => listInlineNumbers(part).has(text)) ||
            part.parts[tier.value - 1]?.kind === 'heading',
        );
        return { parts: containing, best: containing, inline: true, partial: reached[0] };
      }
      reached = next.slice(0, MAX_CANDIDATES);
    }
    return { parts: reached, best: reached };
  };

  const search = (
    word: string,
    [first, ...rest]: readonly Tier[],
    from: OutlinePart | undefined,
    within: OutlinePart | undefined,
  ): NumberMatch[] => {
    if (!first) return [];
    const hasMatchingNumeral = (part: OutlinePart): boolean =>
      (part.automatic && part.path.length > 1) || haveCompatibleNumerals(part.path.at(-1), first);
    const enclosing = listPartAndAncestors(from).filter(({ kind }) => kind === 'section');
    const owners = within
      ? [within]
      : first.bracketed
        ? [...enclosing, from?.schedule]
        : [from?.schedule, undefined, ...enclosing];
    // From within Section 2, "Section 1" is not 2.1. From within Section B, it may be B.1.
    const allowsShortNumber = ({ owner, label, path }: OutlinePart): boolean =>
      path.length === 1 ||
      first.bracketed ||
      (label?.tiers.length === 1 &&
        (word === 'paragraph' ||
          Boolean(label.word ?? owner?.label?.word) ||
          path.at(-2)?.system !== path.at(-1)?.system));
    const starts = [...new Set(owners)].map((owner) =>
      findChildren(owner, first).filter((part) => within ?? allowsShortNumber(part)),
    );
    const others = (citedAlone.get(toSectionKey([first])) ?? [])
      .slice(0, MAX_CANDIDATES)
      .filter((part) => !within || listPartAndAncestors(part).includes(within));
    const found = [...starts, others].map((candidateParts) =>
      descend(candidateParts.filter(hasMatchingNumeral), rest),
    );
    const labelled = within
      ? []
      : (byTypedNumber.get(toSectionKey([first, ...rest])) ?? []).slice(0, MAX_CANDIDATES);
    const inSentence = first.bracketed ? [descend(within ? [within] : enclosing, [first, ...rest])] : [];
    // "Section 1" is not "Article 1" where the text has both.
    const rankByWord = ({ best: [part] }: NumberMatch): number =>
      Number(part?.label?.word !== undefined && part.label.word !== word);
    return [...found, { parts: labelled, best: labelled }, ...inSentence].sort(
      (a, b) => rankByWord(a) - rankByWord(b),
    );
  };

  const titled = parts.filter(({ title }) => title);
  const titles = groupBy(titled, ({ title }) => toTitleKey(title));
  const words = lazy(() =>
    groupBy(
      titled.flatMap((part) =>
        [...new Set(listTitleWords(part.title ?? ''))].map((word) => ({ word, part })),
      ),
      ({ word }) => word,
    ),
  );
  return {
    byNumber(word, number, from, within) {
      if (isScheduleWord(word)) {
        const all = (schedules.get(`${word} ${number.toLowerCase()}`) ?? []).slice(0, MAX_CANDIDATES);
        return { parts: all, best: all.slice(-1) };
      }
      const found = fastFlatMap(parseNumber(number), (tiers) => search(word, tiers, from, within));
      const { best: all = [], inline } = found.find((each) => each.parts.length > 0) ?? {};
      // A file may hold several agreements, each of which counts from 1.
      const series = getPartSeries(from);
      const near = all.filter((part) => getPartSeries(part) === series);
      const best = near.length > 0 ? near : all;
      return {
        parts: [...new Set(fastFlatMap(found, (each) => each.parts))],
        best,
        inline,
        partial: found.find((each) => each.partial)?.partial,
      };
    },
    byTitle: (title) => (titles.get(toTitleKey(title)) ?? []).slice(0, MAX_CANDIDATES),
    byWords(title) {
      const wanted = listTitleWords(title);
      const [rarest = []] = wanted.map((word) => words().get(word) ?? []).sort((a, b) => a.length - b.length);
      const candidates = rarest.slice(0, MAX_CANDIDATES).map(({ part }) => part);
      return candidates.filter((part) =>
        wanted.every((word) => listTitleWords(part.title ?? '').includes(word)),
      );
    },
  };
}

function isCitedAlone({ owner, path, label, title, level }: OutlinePart): boolean {
  if (!owner) return false;
  if (owner.kind === 'schedule' || label?.word) return true;
  const grouping =
    path.slice(0, -1).every(({ system }) => system !== 'digits') ||
    /part|chapter|article/.test(owner.label?.word ?? '');
  return (
    grouping && (title !== undefined || level < BODY_LEVEL || /part|chapter/.test(owner.label?.word ?? ''))
  );
}

function collectPartText(part: OutlinePart): string {
  return `${part.label?.tiers.at(-1)?.text ?? ''}) ${part.text} ${part.parts.map(collectPartText).join(' ')}`;
}
