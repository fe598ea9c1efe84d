// This module builds the edit that points a reference at another part.

import { capitalise } from '../../../shared/strings/phrases.js';
import { isScheduleWord } from '../../../text/outline/label.js';
import type { OutlinePart } from '../../../text/outline/model.js';
import {
  haveCompatibleNumerals,
  toSectionKey,
  parseSectionNumber,
  renumberTier,
  formatSectionNumber,
} from '../../../text/outline/tiers.js';
import type { SourceText } from '../../../text/source-text.js';
import type { BadReference } from './model.js';
import type { ResolvedReference } from './references.js';

/** Returns the location and text of a reference and, if `meant` is given, the edit that points it at that part. */
export function locateReference(
  reference: ResolvedReference,
  text: SourceText,
  meant?: OutlinePart,
): Pick<BadReference, 'at' | 'text' | 'edit'> {
  const { mention, cited, span } = reference;
  const number = meant && rewriteNumber(reference, meant);
  return {
    at: text.at(span),
    text: `${capitalise(mention.word)} ${cited.number}`,
    edit: number ? text.edit(span, cited.number, number) : undefined,
  };
}

/** Formats a part's number in the style of the reference. Returns undefined if that would not lead to the part. */
function rewriteNumber(
  { mention, cited, found, from }: ResolvedReference,
  meant: OutlinePart,
): string | undefined {
  if (meant.kind === 'schedule') {
    return meant.label?.word === mention.word ? formatSectionNumber(meant.label.tiers) : undefined;
  }
  const [target] = found.best;
  const [tiers = []] = parseSectionNumber(cited.number);
  if (
    isScheduleWord(mention.word) ||
    mention.within ||
    (meant.schedule && meant.schedule !== from?.schedule)
  ) {
    return undefined;
  }
  // Tiers that appear inside a sentence, and are not parts of their own, stay as they are.
  const added = target && found.inline ? tiers.slice(Math.max(target.path.length, meant.path.length)) : [];
  const path = meant.path
    .slice(countImpliedTiers(meant, found.inline ? undefined : target, tiers.length))
    .map((tier, at) => {
      const citedTier = tiers[at];
      return citedTier && (meant.automatic || haveCompatibleNumerals(citedTier, tier)) && tier.suffix === ''
        ? renumberTier(citedTier, tier.value)
        : tier;
    });
  const written = formatSectionNumber([...path, ...added]);
  return /\.[a-z]/.test(cited.number) ? written.replace(/\((\w+)\)/g, '.$1') : written || undefined;
}

/** Counts the leading tiers of a part that a reference may omit, such as the article that the reference is in. */
function countImpliedTiers(
  { label, owner, path }: OutlinePart,
  target: OutlinePart | undefined,
  writtenCount: number,
): number {
  if (label?.word && label.word !== owner?.label?.word) return path.length - label.tiers.length;
  const shared = target?.path.slice(0, -writtenCount) ?? [];
  return toSectionKey(path.slice(0, shared.length)) === toSectionKey(shared) ? shared.length : 0;
}
