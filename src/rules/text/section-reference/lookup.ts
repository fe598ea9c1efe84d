// Finds the parts of an outline by their numbers and by their titles.

import { fastFlatMap, groupBy, lazy, memoised } from '../../../shared/collections.js';
import { matchesIn } from '../../../shared/strings/matches.js';
import { isScheduleWord } from '../../../text/outline/label.js';
import { BODY, type Outline, type Part, type Tier } from '../../../text/outline/model.js';
import { lineage, seriesOf } from '../../../text/outline/outline.js';
import { areAlike, keyOf, readNumber } from '../../../text/outline/tiers.js';
import { titleKey, titleWords } from '../../../text/outline/title.js';

export interface Found {
  /** All that the number may mean, the likeliest first. */
  parts: Part[];
  /** Those among them that are equally likely. */
  best: Part[];
  /** The last tiers are not parts of their own, but stand within a sentence of these. */
  inline?: boolean;
  /** Where there is none: the part that lacks the last tiers. */
  partial?: Part;
}

export interface Lookup {
  /** `from` is the part in which the number is cited. `within` narrows the search. */
  byNumber(word: string, number: string, from: Part | undefined, within?: Part): Found;
  byTitle(title: string): Part[];
  /** Those whose titles have all the words of this one. */
  byWords(title: string): Part[];
}

/** More than this many are never needed to judge one reference. */
const MAX_CANDIDATES = 24;
/** A number within running text: "either (a) this", "as follows: 1. The buyer". */
const IN_SENTENCE = /\)(?<=(?<![\p{L}\d])([\p{L}\d]{1,6})\))|[.:;]\s+(\d{1,2})(?=\.\s+\p{Lu})/gu;

export function lookupIn({ parts }: Outline): Lookup {
  const sections = parts.filter(({ kind }) => kind === 'section');
  const lastKey = ({ path }: Part): string => keyOf(path.slice(-1));
  const owned = groupBy(sections, ({ owner }) => owner);
  const under = memoised((owner: Part | undefined) => groupBy(owned.get(owner) ?? [], lastKey));
  const childrenOf = (owner: Part | undefined, tier: Tier): Part[] =>
    (under(owner).get(keyOf([tier])) ?? []).slice(0, MAX_CANDIDATES);
  // Sections are cited without the schedule, article or part that they are in.
  const inner = groupBy(sections.filter(isCitedAlone), lastKey);
  const typed = groupBy(
    sections.filter(({ label }) => (label?.tiers.length ?? 0) > 1),
    ({ label }) => keyOf(label?.tiers ?? []),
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
  const enumerated = memoised(
    (part: Part): ReadonlySet<string> =>
      new Set(matchesIn(textWithin(part), IN_SENTENCE).map(([, closed, stopped]) => closed ?? stopped ?? '')),
  );

  const descend = (starts: readonly Part[], tiers: readonly Tier[]): Found => {
    let reached = [...starts];
    for (const [at, tier] of tiers.entries()) {
      const next = fastFlatMap(reached, (part) => childrenOf(part, tier));
      if (next.length === 0) {
        const rest = tiers.slice(at);
        const holding = reached.filter(
          (part) =>
            rest.every(({ text }) => enumerated(part).has(text)) ||
            part.parts[tier.value - 1]?.kind === 'heading',
        );
        return { parts: holding, best: holding, inline: true, partial: reached[0] };
      }
      reached = next.slice(0, MAX_CANDIDATES);
    }
    return { parts: reached, best: reached };
  };

  const search = (
    word: string,
    [first, ...rest]: readonly Tier[],
    from: Part | undefined,
    within: Part | undefined,
  ): Found[] => {
    if (!first) return [];
    const fits = (part: Part): boolean =>
      (part.automatic && part.path.length > 1) || areAlike(part.path.at(-1), first);
    const around = lineage(from).filter(({ kind }) => kind === 'section');
    const owners = within
      ? [within]
      : first.bracketed
        ? [...around, from?.schedule]
        : [from?.schedule, undefined, ...around];
    // From within Section 2, "Section 1" is not 2.1. From within Section B, it may be B.1.
    const isShort = ({ owner, label, path }: Part): boolean =>
      path.length === 1 ||
      first.bracketed ||
      (label?.tiers.length === 1 &&
        (word === 'paragraph' ||
          Boolean(label.word ?? owner?.label?.word) ||
          path.at(-2)?.system !== path.at(-1)?.system));
    const starts = [...new Set(owners)].map((owner) =>
      childrenOf(owner, first).filter((part) => within ?? isShort(part)),
    );
    const others = (inner.get(keyOf([first])) ?? [])
      .slice(0, MAX_CANDIDATES)
      .filter((part) => !within || lineage(part).includes(within));
    const found = [...starts, others].map((some) => descend(some.filter(fits), rest));
    const labelled = within ? [] : (typed.get(keyOf([first, ...rest])) ?? []).slice(0, MAX_CANDIDATES);
    const inSentence = first.bracketed ? [descend(within ? [within] : around, [first, ...rest])] : [];
    // "Section 1" is not "Article 1" where the text has both.
    const otherWord = ({ best: [part] }: Found): number =>
      Number(part?.label?.word !== undefined && part.label.word !== word);
    return [...found, { parts: labelled, best: labelled }, ...inSentence].sort(
      (a, b) => otherWord(a) - otherWord(b),
    );
  };

  const titled = parts.filter(({ title }) => title);
  const titles = groupBy(titled, ({ title }) => titleKey(title));
  const words = lazy(() =>
    groupBy(
      titled.flatMap((part) => [...new Set(titleWords(part.title ?? ''))].map((word) => ({ word, part }))),
      ({ word }) => word,
    ),
  );
  return {
    byNumber(word, number, from, within) {
      if (isScheduleWord(word)) {
        const all = (schedules.get(`${word} ${number.toLowerCase()}`) ?? []).slice(0, MAX_CANDIDATES);
        return { parts: all, best: all.slice(-1) };
      }
      const found = fastFlatMap(readNumber(number), (tiers) => search(word, tiers, from, within));
      const { best: all = [], inline } = found.find((each) => each.parts.length > 0) ?? {};
      // A file may hold several agreements, each of which counts from 1.
      const series = seriesOf(from);
      const near = all.filter((part) => seriesOf(part) === series);
      const best = near.length > 0 ? near : all;
      return {
        parts: [...new Set(fastFlatMap(found, (each) => each.parts))],
        best,
        inline,
        partial: found.find((each) => each.partial)?.partial,
      };
    },
    byTitle: (title) => (titles.get(titleKey(title)) ?? []).slice(0, MAX_CANDIDATES),
    byWords(title) {
      const wanted = titleWords(title);
      const [rarest = []] = wanted.map((word) => words().get(word) ?? []).sort((a, b) => a.length - b.length);
      const candidates = rarest.slice(0, MAX_CANDIDATES).map(({ part }) => part);
      return candidates.filter((part) => wanted.every((word) => titleWords(part.title ?? '').includes(word)));
    },
  };
}

function isCitedAlone({ owner, path, label, title, level }: Part): boolean {
  if (!owner) return false;
  if (owner.kind === 'schedule' || label?.word) return true;
  const grouping =
    path.slice(0, -1).every(({ system }) => system !== 'digits') ||
    /part|chapter|article/.test(owner.label?.word ?? '');
  return grouping && (title !== undefined || level < BODY || /part|chapter/.test(owner.label?.word ?? ''));
}

function textWithin(part: Part): string {
  return `${part.label?.tiers.at(-1)?.text ?? ''}) ${part.text} ${part.parts.map(textWithin).join(' ')}`;
}
