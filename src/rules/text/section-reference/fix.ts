// This module builds the edit that points a reference at another part.

import { capitalise } from '../../../shared/strings/phrases.js';
import { isScheduleWord } from '../../../text/outline/label.js';
import type { Part } from '../../../text/outline/model.js';
import { areAlike, keyOf, readNumber, withValue, writeNumber } from '../../../text/outline/tiers.js';
import type { SourceText } from '../../../text/source-text.js';
import type { BadReference } from './model.js';
import type { Reference } from './references.js';

/** Returns the location and text of a reference and, if `meant` is given, the edit that points it at that part. */
export function located(
  reference: Reference,
  text: SourceText,
  meant?: Part,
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
function rewriteNumber({ mention, cited, found, from }: Reference, meant: Part): string | undefined {
  if (meant.kind === 'schedule') {
    return meant.label?.word === mention.word ? writeNumber(meant.label.tiers) : undefined;
  }
  const [target] = found.best;
  const [tiers = []] = readNumber(cited.number);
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
      return citedTier && (meant.automatic || areAlike(citedTier, tier)) && tier.suffix === ''
        ? withValue(citedTier, tier.value)
        : tier;
    });
  const written = writeNumber([...path, ...added]);
  return /\.[a-z]/.test(cited.number) ? written.replace(/\((\w+)\)/g, '.$1') : written || undefined;
}

/** Counts the leading tiers of a part that a reference may omit, such as the article that the reference is in. */
function countImpliedTiers(
  { label, owner, path }: Part,
  target: Part | undefined,
  writtenCount: number,
): number {
  if (label?.word && label.word !== owner?.label?.word) return path.length - label.tiers.length;
  const shared = target?.path.slice(0, -writtenCount) ?? [];
  return keyOf(path.slice(0, shared.length)) === keyOf(shared) ? shared.length : 0;
}
