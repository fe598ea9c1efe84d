// The edit that makes a reference mean another part.

import { capitalise } from '../../../shared/strings/phrases.js';
import { isScheduleWord } from '../../../text/outline/label.js';
import type { Part } from '../../../text/outline/model.js';
import { areAlike, keyOf, readNumber, withValue, writeNumber } from '../../../text/outline/tiers.js';
import type { SourceText } from '../../../text/source-text.js';
import type { BadReference } from './model.js';
import type { Reference } from './references.js';

/** Where a reference stands and what it says, with the edit that makes it mean another part. */
export function located(
  reference: Reference,
  text: SourceText,
  meant?: Part,
): Pick<BadReference, 'at' | 'text' | 'edit'> {
  const { mention, cited, span } = reference;
  const number = meant && rewritten(reference, meant);
  return {
    at: text.at(span),
    text: `${capitalise(mention.word)} ${cited.number}`,
    edit: number ? text.edit(span, cited.number, number) : undefined,
  };
}

/** The number of a part, written as the reference writes its own. Undefined if that would not lead to it. */
function rewritten({ mention, cited, found, from }: Reference, meant: Part): string | undefined {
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
  // Tiers that stand within a sentence, and are no parts of their own, stay as they are.
  const added = target && found.inline ? tiers.slice(Math.max(target.path.length, meant.path.length)) : [];
  const path = meant.path
    .slice(unsaid(meant, found.inline ? undefined : target, tiers.length))
    .map((tier, at) => {
      const like = tiers[at];
      return like && (meant.automatic || areAlike(like, tier)) && tier.suffix === ''
        ? withValue(like, tier.value)
        : tier;
    });
  const written = writeNumber([...path, ...added]);
  return /\.[a-z]/.test(cited.number) ? written.replace(/\((\w+)\)/g, '.$1') : written || undefined;
}

/** How many of a part's first tiers go without saying, such as the article that a reference stands in. */
function unsaid({ label, owner, path }: Part, target: Part | undefined, said: number): number {
  if (label?.word && label.word !== owner?.label?.word) return path.length - label.tiers.length;
  const shared = target?.path.slice(0, -said) ?? [];
  return keyOf(path.slice(0, shared.length)) === keyOf(shared) ? shared.length : 0;
}
