// This module decides where a numbered line belongs among the open parts. Markup is often unreliable, so the numbers
// take priority.

import { getLabelValue, type OutlineSegment } from './segments.js';
import { BODY_LEVEL, type SectionLabel, type OutlinePart } from './model.js';
import { haveCompatibleNumerals, toSectionKey, formatSectionNumber } from './tiers.js';

/** A part that can still receive children or a next sibling. */
export interface OpenPart {
  part: OutlinePart;
  indent: number;
  /** The part's text has ended, so only its next sibling can still follow. */
  closed: boolean;
}

/** The label chosen for a new part, and the number of open parts that stay open around it. */
export interface PartPlacement {
  label: SectionLabel;
  keep: number;
}

/**
 * The labels that follow a number: the readings of the next number, and the next label in the style of each of its own
 * readings.
 */
export interface FollowingLabels {
  next: readonly SectionLabel[];
  sameStyle: readonly SectionLabel[];
}

/** Places a number that has one tier. Returns undefined if it turns out not to be a section number. */
export function placeSingle(
  open: readonly OpenPart[],
  segment: OutlineSegment,
  { next, sameStyle }: FollowingLabels,
): PartPlacement | undefined {
  const { level, opens: { readings = [], doubtful, automatic } = {} } = segment;
  const floor = open.findLastIndex(({ part }) => part.kind === 'schedule');
  const follows = (label: SectionLabel, before: SectionLabel | undefined): boolean =>
    before?.style === label.style && getLabelValue(label) === (before.through ?? getLabelValue(before)) + 1;
  // "(i)" after "(h)" begins a new list if "(ii)" comes next.
  const announced = readings.filter((label) => next.some((other) => follows(other, label)));
  const confirmed =
    readings.some((label) => sameStyle.some((other) => follows(other, label))) ||
    next.some(
      ({ tiers }) => tiers.length === 2 && readings.some((label) => getLabelValue(label) === tiers[0]?.value),
    );
  const likely = announced.length > 0 ? announced : readings;
  const peers = (label: SectionLabel, fits: (each: OpenPart) => boolean, from = floor): number[] =>
    open.flatMap((each, at) =>
      at > from && each.part.label?.style === label.style && fits(each) ? [at] : [],
    );
  const sameLevel = ({ part }: OpenPart): boolean => part.level === level;

  // "10B" follows "10A".
  for (const label of likely.filter(({ tiers }) => tiers[0]?.suffix)) {
    const keep = peers(
      label,
      ({ part }) => part.label?.tiers[0]?.suffix !== '' && part.path.at(-1)?.value === getLabelValue(label),
    ).at(-1);
    if (keep !== undefined) return { label, keep };
  }
  for (const label of likely) {
    const before = peers(label, (each) => sameLevel(each) && follows(label, each.part.label));
    const keep = before.findLast((at) => looksLike(open[at], segment)) ?? before.at(-1);
    if (keep !== undefined) return { label, keep };
  }

  const inside =
    open.findLastIndex(({ part, closed }, at) => at === floor || (!closed && canContain(part, level))) + 1;
  const first = likely.find((label) => getLabelValue(label) <= 1 && label.tiers[0]?.suffix === '');
  if (first) {
    // "A. Smith" does not begin a list unless "B." follows.
    if (doubtful && !confirmed && level >= BODY_LEVEL && !(segment.opens?.title && isSetApart(segment))) {
      return undefined;
    }
    const restarted = peers(
      first,
      (each) => sameLevel(each) && (level < BODY_LEVEL || restartsNumbering(each, segment)),
    ).at(-1);
    if (restarted !== undefined) return { label: first, keep: restarted };
    // The first section does not belong to the recitals, or to a list in the preamble.
    const firstSection = open.findIndex(({ part }, at) => at > floor && part.kind === 'section');
    const preamble = open
      .slice(firstSection)
      .every(({ part }) => !isPlainNumber(part.label) && (!part.title || part.label?.tiers[0]?.bracketed));
    const main = isPlainNumber(first) && segment.opens?.title;
    if (main && preamble && firstSection >= 0 && level <= BODY_LEVEL) {
      return { label: first, keep: firstSection };
    }
    return {
      label: first,
      keep: level < BODY_LEVEL ? countEnclosingParts(open, inside, first, level) : inside,
    };
  }

  const distance = ({ label, keep }: PartPlacement): number =>
    Math.abs(getLabelValue(label) - getLabelValue(open[keep]?.part.label ?? label) - 0.75);
  const [nearest] = likely
    .flatMap((label) => peers(label, sameLevel).map((keep) => ({ label, keep })))
    .sort((a, b) => distance(a) - distance(b) || b.keep - a.keep);
  // The heading may have the wrong level, or the text may continue after a line that only names a schedule.
  for (const label of (nearest ?? (automatic && level > BODY_LEVEL)) ? [] : likely) {
    const keep = peers(label, ({ part }) => follows(label, part.label), -1).at(-1);
    if (keep !== undefined) return { label, keep };
  }
  if (doubtful && !(nearest && distance(nearest) < 3) && !confirmed) return undefined;
  const [label] = likely.toSorted((a, b) => getLabelValue(a) - getLabelValue(b));
  return (
    nearest ??
    (label && { label, keep: level < BODY_LEVEL ? countEnclosingParts(open, inside, label, level) : inside })
  );
}

function isPlainNumber(label: SectionLabel | undefined): boolean {
  return label?.tiers[0]?.system === 'digits' && !label.tiers[0].bracketed;
}

function isSetApart({ block }: OutlineSegment): boolean {
  return block.marks.length > 0 || block.indent !== undefined;
}

function canContain(part: OutlinePart, level: number): boolean {
  return part.level < level || (part.level === level && part.kind === 'section');
}

/**
 * Returns how many open parts stay around a heading. Among headings of one level, "Section 1" goes under "Article I",
 * but "A." does not go under "7.".
 */
function countEnclosingParts(
  open: readonly OpenPart[],
  inside: number,
  label: SectionLabel,
  level: number,
): number {
  const { part } = open[inside - 1] ?? {};
  if (part?.level !== level || part.kind !== 'section') return inside;
  const lesser =
    label.tiers[0]?.bracketed === true || (part.label?.word !== undefined && part.text === part.title);
  return lesser ? inside : countEnclosingParts(open, inside - 1, label, level);
}

function looksLike(open: OpenPart | undefined, { indent, opens }: OutlineSegment): boolean {
  return (
    open !== undefined &&
    Math.abs(open.indent - indent) < 1 &&
    Boolean(open.part.title) === Boolean(opens?.title)
  );
}

/** Tells whether a "1." restarts the numbering beside a part, and not within it. */
function restartsNumbering(open: OpenPart, segment: OutlineSegment): boolean {
  const { part, closed } = open;
  if (part.automatic && segment.opens?.automatic) return true;
  // The sections begin after a numbered preamble.
  if (!part.title && segment.opens?.title && part.path.length === 1) return true;

  if (closed || !looksLike(open, segment)) return closed;
  return (
    Boolean(part.title) || part.automatic || (part.label !== undefined && getLabelValue(part.label) === 1)
  );
}

/**
 * Places a number such as "3.2". Returns how many open parts stay around it, or undefined if none can be its parent.
 */
export function placeTiered(
  open: readonly OpenPart[],
  label: SectionLabel,
  { level, opens }: OutlineSegment,
): number | undefined {
  const floor = open.findLastIndex(({ part }) => part.kind === 'schedule');
  const prefix = label.tiers.slice(0, -1);
  const [top] = prefix;
  const candidates = open.flatMap(({ part }, at) =>
    at > floor && part.kind === 'section' ? [{ part, keep: at + 1 }] : [],
  );
  const ending = ({ path }: OutlinePart): OutlinePart['path'] => path.slice(-prefix.length);
  const named = candidates.filter(
    ({ part }) =>
      toSectionKey(ending(part)) === toSectionKey(prefix) && haveCompatibleNumerals(ending(part)[0], top),
  );
  const sibling = candidates.findLast(({ part }) => part.label?.style === label.style)?.part;

  const parent =
    named.find(({ part }) => part === sibling?.owner) ??
    named.find(
      ({ part }) => part.label?.tiers.length === prefix.length && ending(part)[0]?.system === top?.system,
    ) ??
    named[0];
  if (parent && (!sibling || parent.part === sibling.owner || parent.part.span.start > sibling.span.start)) {
    return parent.keep;
  }

  // The number may be under a section whose own number does not match its prefix.
  const wrong =
    candidates.find(({ part }) => part === sibling?.owner) ??
    candidates.find(({ part: { label: own, title, level: ownLevel } }) => {
      const heads =
        own?.word === 'article' ||
        (own?.tiers[0]?.system === top?.system && !/part|chapter/.test(own?.word ?? ''));
      return heads && own?.tiers.length === prefix.length && (title !== undefined || ownLevel < BODY_LEVEL);
    });
  const expected = sibling?.label ? getLabelValue(sibling.label) + 1 : 1;
  const fits =
    level < BODY_LEVEL ||
    (!opens?.doubtful && (getLabelValue(label) === expected || getLabelValue(label) === 1));
  // The parent's heading may be there after all, in a form that was taken for body text.
  const headed = open
    .at(-1)
    ?.part.text.slice(-200)
    .includes(`\n${formatSectionNumber(prefix)} `);
  return wrong && !wrong.part.implied && fits && !headed ? wrong.keep : parent?.keep;
}
