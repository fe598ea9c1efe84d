// This module checks that the parts of a text are numbered in order.

import { compareTiers } from '../../../notation/numbering/tiers.js';
import { groupBy, findLastAtMost } from '../../../shared/collections.js';
import type { Location } from '../../../shared/finding.js';
import { getLabelValue } from '../../../text/outline/segments.js';
import { BODY_LEVEL, type SectionLabel, type OutlinePart, type Tier } from '../../../text/outline/model.js';
import { toSectionKey, renumberTier, formatSectionNumber } from '../../../text/outline/tiers.js';
import type { SourceText } from '../../../text/source-text.js';
import { toNamedPart, formatPartName, type NamedPart } from '../parts-and-spans.js';

type NumberedPart = OutlinePart & { label: SectionLabel };

/** A jump longer than this, as from 104 to 201, begins a new group and is not a gap. */
const MAX_GAP = 20;

export function checkNumbers(text: SourceText): Misnumbering[] {
  const numberedParts = text.outline.parts.filter((part): part is NumberedPart =>
    Boolean(part.label?.tiers.length),
  );
  if (isDescending(numberedParts)) return [];
  const wrongPrefix = new Set<OutlinePart>(
    numberedParts.filter((part) => !hasParentPrefix(part, part.owner?.path ?? [])),
  );
  // A line that only names a schedule may appear in any order, and more than once.
  const counted = numberedParts.filter(({ kind, level }) => kind === 'section' || level < BODY_LEVEL);
  const sequences = [...groupBy(counted, ({ owner }) => owner).values()].flatMap(groupIntoSequences);

  const correctValues = new Map<OutlinePart, number>();
  const problems = sequences.flatMap((sequence) =>
    sequence.some((part) => wrongPrefix.has(part)) ? [] : checkSequence(sequence, text, correctValues),
  );
  const misplaced = sequences.flatMap((sequence) =>
    sequence.flatMap((part, index): Misnumbering[] => {
      const { owner, label } = part;
      const ownerTier = owner?.path.at(-1);
      if (!wrongPrefix.has(part) || !owner || !ownerTier) return [];
      // The parent's number may be the wrong one, in which case the parent has its own finding.
      const parentTiers = [
        ...owner.path.slice(0, -1),
        renumberTier(ownerTier, correctValues.get(owner) ?? ownerTier.value),
      ];
      if (hasParentPrefix(part, parentTiers)) return [];
      const values = [...parentTiers.slice(1 - label.tiers.length).map(({ value }) => value), index + 1];
      const expected = formatSectionNumber(
        label.tiers.map((tier, at) => renumberTier(tier, values[at] ?? tier.value)),
      );
      const name = formatPartName(part, undefined, formatSectionNumber(label.tiers));
      return [{ kind: 'parent', at: text.at(part.at), name, parent: formatPartName(owner), expected }];
    }),
  );
  // A text in two languages has each of its sections twice.
  const duplicateCount = problems.filter(({ kind }) => kind === 'duplicate').length;
  const bilingual = duplicateCount > 5 && duplicateCount > numberedParts.length / 5;
  return [
    ...(bilingual ? [] : problems),
    ...misplaced,
    ...sequences.flatMap((sequence) => findMistypedNumbers(sequence, text)),
  ];
}

/** Splits the parts of one owner into groups that are each numbered as one sequence. */
function groupIntoSequences(siblings: readonly NumberedPart[]): NumberedPart[][] {
  const headingStyles = new Set(
    siblings.flatMap(({ label, level }) => (level < BODY_LEVEL ? label.style : [])),
  );
  // A list under an unnumbered heading does not continue the sequence of the numbered headings.
  const isList = ({ label, level, parent, title }: NumberedPart): boolean =>
    level >= BODY_LEVEL && !title && parent?.kind === 'heading' && headingStyles.has(label.style);
  const key = (part: NumberedPart): string =>
    `${part.label.style} ${part.kind === 'schedule' ? part.level : isList(part)}`;
  return [...groupBy(siblings, key).values()];
}

/** Tells whether the headings mostly count down, as in a changelog, which has its latest version first. */
function isDescending(numberedParts: readonly NumberedPart[]): boolean {
  const numbers = numberedParts
    .filter(({ level, implied }) => level < BODY_LEVEL && !implied)
    .map(({ path }) => path.map(({ value }) => value));
  const decreases = numbers.filter((number, at) => compareTiers(number, numbers[at - 1] ?? []) < 0).length;
  return decreases >= 2 && decreases > (numbers.length - 1) / 2;
}

function hasParentPrefix({ label: { tiers }, kind }: NumberedPart, parentTiers: readonly Tier[]): boolean {
  return (
    kind !== 'section' ||
    tiers.length === 1 ||
    toSectionKey(tiers.slice(0, -1)) === toSectionKey(parentTiers.slice(1 - tiers.length))
  );
}

/**
 * Checks parts of one style under one parent. It records in `correctValues` the number that a misnumbered part should
 * have.
 */
function checkSequence(
  sequence: readonly NumberedPart[],
  text: SourceText,
  correctValues: Map<OutlinePart, number>,
): Misnumbering[] {
  const problems: Misnumbering[] = [];
  const lastIndex = new Map(sequence.map(({ label }, index) => [toSectionKey(label.tiers.slice(-1)), index]));
  let seen = new Map<string, NumberedPart>();
  let [previous, counter, counterBeforeRestart]: [NumberedPart | undefined, number, number] = [
    undefined,
    0,
    -1,
  ];

  for (const [index, part] of sequence.entries()) {
    const [value, key, expected] = [
      getLabelValue(part.label),
      toSectionKey(part.label.tiers.slice(-1)),
      counter + 1,
    ];
    const next = sequence[index + 1] && getLabelValue((sequence[index + 1] as NumberedPart).label);
    const common = { at: text.at(part.at), name: formatPartName(part) };
    const first = seen.get(key);
    // The number is a typo if the next one continues as though this one had been right.
    const isTypo = previous !== undefined && next === expected + 1 && value !== expected;
    const inserted = part.label.tiers.at(-1)?.suffix !== '' && !first;
    let countedValue = part.label.through ?? value;

    if (previous && value <= 1 && value < expected && mayRestart(previous, part, next, isTypo)) {
      [seen, counterBeforeRestart] = [new Map<string, NumberedPart>(), counter];
    } else if (
      value === expected ||
      value === counterBeforeRestart + 1 ||
      inserted ||
      (part.implied && value <= expected)
    ) {
      if (inserted || part.implied) countedValue = Math.max(counter, value);
    } else if (first && !first.implied) {
      problems.push({
        ...common,
        kind: 'duplicate',
        first: toNamedPart(text, first),
        expected: formatWithLastValue(part, expected),
      });
      countedValue = isTypo ? expected : counter;
    } else if (previous && (value < expected || (isTypo && !lastIndex.has(String(expected))))) {
      const corrected = isTypo && value !== counter - 1 ? formatWithLastValue(part, expected) : undefined;
      if (!first) {
        problems.push({ ...common, kind: 'order', previous: formatPartName(previous), expected: corrected });
      }
      countedValue = corrected ? expected : counter;
    } else {
      const absent =
        value - expected > MAX_GAP
          ? []
          : listRange(expected, value).filter((each) => (lastIndex.get(String(each)) ?? -1) < index);
      const [from, to] = [absent[0], absent.at(-1)];
      if (from !== undefined && isGap(part, previous, from, sequence, text)) {
        const missing = [
          formatPartName(part, undefined, formatWithLastValue(part, from)),
          ...(to && to > from ? [formatWithLastValue(part, to)] : []),
        ] as [string, string?];
        problems.push({
          ...common,
          kind: 'gap',
          missing,
          previous: previous && formatPartName(previous),
          expected: formatWithLastValue(part, from),
        });
      }
    }
    if (countedValue === expected) correctValues.set(part, expected);
    if (!seen.has(key)) seen.set(key, part);
    [previous, counter] = [part, countedValue];
  }
  // Numbers that are mostly out of order were never meant as a sequence.
  const start = sequence[0] ? getLabelValue(sequence[0].label) : 0;
  return problems.length > (start <= 2 ? Math.max(2, sequence.length / 2) : sequence.length / 3 + 0.5)
    ? []
    : problems;
}

function listRange(from: number, before: number): number[] {
  return Array.from({ length: Math.max(0, before - from) }, (_, at) => from + at);
}

/** Formats a part's number with its last tier set to `value`. */
function formatWithLastValue({ path, label, kind }: NumberedPart, value: number): string {
  const tiers = kind === 'section' ? path : label.tiers;
  return formatSectionNumber(
    tiers.map((tier, at) => (at === tiers.length - 1 ? renumberTier(tier, value) : tier)),
  );
}

function mayRestart(
  previous: NumberedPart,
  part: NumberedPart,
  next: number | undefined,
  isTypo: boolean,
): boolean {
  if (part.automatic || part.parent !== previous.parent) return true;
  if (part.afterText && !part.title && part.label.tiers.length === 1) return true;
  return !isTypo && next === 2 && getLabelValue(previous.label) > 1 && part.label.tiers.length === 1;
}

function isGap(
  part: NumberedPart,
  previous: NumberedPart | undefined,
  from: number,
  sequence: readonly NumberedPart[],
  { outline }: SourceText,
): boolean {
  const { label, owner, path, automatic, title, level, kind } = part;
  const last = label.tiers.at(-1);
  if (
    !last ||
    outline.unmatchedNumbers.has(toSectionKey([...label.tiers.slice(0, -1), renumberTier(last, from)]))
  ) {
    return false;
  }
  // The missing number may appear inside a sentence.
  const token = renumberTier(last, from).text;
  const inline = new RegExp(
    last.system === 'digits' && !last.bracketed
      ? String.raw`(?:^|\s)${formatWithLastValue(part, from).replace(/[.()]/g, '\\$&')}\.?\s*[\p{Lu}\p{Lo}]`
      : String.raw`(?:^|[\s(])${token}(?:\)|\.\s)`,
    'u',
  );
  if (inline.test((previous ?? part.parent)?.text ?? '')) return false;
  if (previous) return true;

  // An extract may begin at any number, and section numbers may continue from one article to the next.
  if (kind !== 'section' || part.implied) return false;
  if (label.tiers.length > 1) return !owner?.implied;
  const before = outline.parts.slice(
    Math.max(0, findPartIndex(outline.parts, part) - 500),
    findPartIndex(outline.parts, part),
  );
  if (
    before.some(
      (other) =>
        other.label?.style === label.style &&
        getLabelValue(other.label) === last.value - 1 &&
        other.owner !== undefined &&
        last.value > 2,
    )
  ) {
    return false;
  }
  const section = title !== undefined || level < BODY_LEVEL;
  return (
    last.value === 2 &&
    (path.length > 1
      ? !automatic
      : section &&
        sequence.length > 2 &&
        before.every((other) => other.level > level || other.kind !== 'heading'))
  );
}

function findPartIndex(parts: readonly OutlinePart[], part: OutlinePart): number {
  return findLastAtMost(parts, part.span.start, ({ span }) => span.start);
}

/**
 * Finds list items whose typed number is not the one that readers see. Markdown shows 1, 2, 3 whatever is typed, which
 * misleads only where the author numbered the items deliberately.
 */
function findMistypedNumbers(sequence: readonly NumberedPart[], text: SourceText): Misnumbering[] {
  return sequence.flatMap((part, index): Misnumbering[] => {
    const [{ typed, label, title }, previous] = [part, sequence[index - 1]];
    if (typed === undefined || previous?.typed === undefined || !title || typed <= 1) return [];
    const shown = getLabelValue(label);
    const firstMismatch = previous.typed === getLabelValue(previous.label) && typed !== shown;
    const repeatsNumber = typed === previous.typed && (sequence[index + 1]?.typed ?? typed + 1) === typed;
    return firstMismatch && !repeatsNumber
      ? [{ kind: 'typed', at: text.at(part.at), name: formatPartName(part), typed, shown }]
      : [];
  });
}

export type Misnumbering = { at: Location; name: string } & (
  | { kind: 'duplicate'; first: NamedPart; expected: string }
  | { kind: 'gap'; missing: [first: string, last?: string]; previous?: string; expected: string }
  | { kind: 'order'; previous: string; expected?: string }
  | { kind: 'parent'; parent: string; expected: string }
  /** The typed number differs from the one shown, since Markdown numbers list items itself. */
  | { kind: 'typed'; typed: number; shown: number }
);
