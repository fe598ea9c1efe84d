// This module finds references that were left unchanged while their sections were renumbered.

import { compareTiers } from '../../../notation/numbering/tiers.js';
import { groupBy } from '../../../shared/collections.js';
import type { OutlinePart, Tier } from '../../../text/outline/model.js';
import { haveCompatibleNumerals, parseSectionNumber } from '../../../text/outline/tiers.js';
import { toTitleKey } from '../../../text/outline/title.js';
import type { SourceText } from '../../../text/source-text.js';
import { toNamedPart } from '../parts-and-spans.js';
import { locateReference } from './fix.js';
import { matchReferences, matchSections } from './match-sections.js';
import type { BadReference } from './model.js';
import { resolveReferences, type ResolvedReference } from './references.js';

export function findRenumbered(
  references: readonly ResolvedReference[],
  text: SourceText,
  earlier: SourceText,
): Map<ResolvedReference, BadReference> {
  const successors = matchSections(earlier.outline.parts, text.outline.parts);
  const retained = new Set(successors.values());
  const earlierReferences = resolveReferences(earlier).references;
  const isRangePreserved = createRangePreservedTest(earlierReferences, earlier.outline.parts, successors);

  const problems = new Map<ResolvedReference, BadReference>();
  for (const [reference, { former, certain }] of matchReferences(earlierReferences, references, successors)) {
    const { mention, cited, found } = reference;
    const [was, otherTarget] = former.found.best;
    if (!was || otherTarget || mention.doubtful) continue;
    const [meant, target] = [successors.get(was), found.best[0]];
    const changed = former.cited.number !== cited.number;
    const moved = meant && meant.number !== was.number && !found.best.includes(meant);
    // The cited section is gone, and another that was there before has taken over its number.
    const replaced = !meant && target !== undefined && retained.has(target);
    if (changed ? !(moved && target && isBetween(target, was, meant)) : !moved && !replaced) continue;

    // The reference may have been written for a section that was yet to be added.
    const namesNewSection =
      target?.title &&
      !retained.has(target) &&
      toTitleKey(getTextAround(reference)).includes(toTitleKey(target.title));
    const canFix =
      certain &&
      !changed &&
      !namesNewSection &&
      !mention.followsOtherDocument &&
      !mention.citedAsExternal &&
      isWrittenAs(former, was) &&
      isRangePreserved(former);
    problems.set(reference, {
      ...locateReference({ ...reference, found: former.found }, text, canFix ? meant : undefined),
      kind: 'renumbered',
      was: was.title ?? `${was.text.split(/\s+/, 6).join(' ')}\u2026`,
      meant: meant && toNamedPart(text, meant, mention.word),
      changed,
    });
  }
  return problems;
}

/**
 * Tells whether the target's number lies between the old and the new, as it does when a reference followed one
 * renumbering and missed the next.
 */
function isBetween(target: OutlinePart, was: OutlinePart, current: OutlinePart): boolean {
  const [number = [], ...ends] = [target, was, current].map(({ path }) => path.map(({ value }) => value));
  const comparisons = ends.map((end) => (end.length === number.length ? compareTiers(number, end) : 0));
  return comparisons.includes(-1) && comparisons.includes(1);
}

/** Tells whether a reference uses the part's own numerals. "4(b)" leads to 4.2, but may have meant something else. */
function isWrittenAs({ cited }: ResolvedReference, { path, automatic }: OutlinePart): boolean {
  const matches = (tiers: readonly Tier[]): boolean =>
    path.slice(-tiers.length).every((tier, at) => haveCompatibleNumerals(tier, tiers[at]));
  return automatic || parseSectionNumber(cited.number).some(matches);
}

function getTextAround({ mention: { block, start, end } }: ResolvedReference): string {
  return block.passage.text.slice(Math.max(0, start - 150), end + 150);
}

/**
 * Creates a test of whether a range, with both ends fixed, would cover the same earlier sections as before. A reference
 * that is not part of a range passes.
 */
function createRangePreservedTest(
  earlierReferences: readonly ResolvedReference[],
  parts: readonly OutlinePart[],
  successors: ReadonlyMap<OutlinePart, OutlinePart>,
): (former: ResolvedReference) => boolean {
  const targets = new Map(earlierReferences.map(({ cited, found }) => [cited, found.best[0]]));
  const siblings = groupBy(parts, ({ owner }) => owner);
  const getOffset = (part: OutlinePart | undefined): number => part?.span.start ?? NaN;
  return ({ cited }) => {
    if (!cited.partner) return true;
    const [first, last] = [targets.get(cited), targets.get(cited.partner)].sort(
      (a, b) => getOffset(a) - getOffset(b),
    );
    if (!first || !last || !(getOffset(successors.get(first)) <= getOffset(successors.get(last)))) {
      return false;
    }
    const isWithin = (...[part, from, to]: (OutlinePart | undefined)[]): boolean =>
      getOffset(from) <= getOffset(part) && getOffset(part) <= getOffset(to);
    return (siblings.get(first.owner) ?? []).every(
      (part) =>
        !successors.has(part) ||
        isWithin(part, first, last) === isWithin(...[part, first, last].map((each) => successors.get(each))),
    );
  };
}
