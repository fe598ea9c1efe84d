// This module checks that a section cited by number exists, and is the one that the reference describes.

import { isScheduleWord } from '../../../text/outline/label.js';
import { BODY_LEVEL, type OutlinePart } from '../../../text/outline/model.js';
import { arePartsNested, listPartAndAncestors } from '../../../text/outline/outline.js';
import { haveCompatibleNumerals, toSectionKey, parseSectionNumber } from '../../../text/outline/tiers.js';
import type { SourceText } from '../../../text/source-text.js';
import { toNamedPart, formatPartName } from '../parts-and-spans.js';
import { locateReference } from './fix.js';
import type { PartLookup } from './lookup.js';
import type { BadReference } from './model.js';
import { checkQuotedTitle } from './quoted-title.js';
import type { ResolvedReference } from './references.js';

/** The result of checking a reference. It is "agrees" if something besides the number confirms the reference. */
export type ReferenceVerdict = BadReference | 'agrees' | undefined;

/** The target of a link around a reference. It is `certain` if the link uses the title, which survives renumbering. */
export interface LinkedPart {
  part: OutlinePart;
  certain: boolean;
}

/** A statute's sections run into the hundreds, and a contract's do not. */
const STATUTE_NUMBER = /^\d{3}|^\d+[A-Za-z]|\.\d{3}/;

const MAX_NUMBER_SHIFT = 2;

export function checkNumberedReference(
  reference: ResolvedReference,
  text: SourceText,
  lookup: PartLookup,
  linked: LinkedPart | undefined,
): ReferenceVerdict {
  const { mention, cited, found } = reference;
  const toNamed = (part: OutlinePart): ReturnType<typeof toNamedPart> =>
    toNamedPart(text, part, mention.word);
  const [target] = found.best;

  const titleVerdict = checkQuotedTitle(reference, lookup);
  if (titleVerdict && titleVerdict !== 'agrees') {
    const { meant, certain } = titleVerdict;
    const common = locateReference(reference, text, certain ? meant : undefined);
    return {
      ...common,
      kind: 'title',
      quoted: cited.title ?? '',
      target: target && toNamed(target),
      meant: meant && toNamed(meant),
    };
  }
  if (linked?.part.number && !found.parts.some((part) => arePartsNested(part, linked.part))) {
    const common = locateReference(
      reference,
      text,
      linked.certain && !titleVerdict ? linked.part : undefined,
    );
    return { ...common, kind: 'link', meant: toNamed(linked.part) };
  }
  // Under a heading "(b)" that has no number above it, the text does not show all of its numbers.
  if (
    listPartAndAncestors(reference.from).some(
      ({ path, level }) => path.length === 1 && path[0]?.bracketed && level < BODY_LEVEL,
    )
  ) {
    return titleVerdict;
  }
  const verdict = titleVerdict ?? checkSelfReference(reference, text) ?? (target && linked && 'agrees');
  if (verdict ?? mention.doubtful) return verdict;

  if (!target) {
    const within = found.partial && formatPartName(found.partial, mention.word);
    return !mention.citedAsExternal && isPlausible(reference, text)
      ? { ...locateReference(reference, text), kind: 'missing', within }
      : undefined;
  }
  const sameNumbered = findSameNumbered(target, reference);
  return sameNumbered.length > 1
    ? { ...locateReference(reference, text), kind: 'ambiguous', targets: sameNumbered.map(toNamed) }
    : undefined;
}

/** Checks that a reference such as "this Section 4" appears in Section 4. */
function checkSelfReference(reference: ResolvedReference, text: SourceText): ReferenceVerdict {
  const { mention, cited, found, from } = reference;
  if (
    !mention.self ||
    cited !== mention.items[0] ||
    isScheduleWord(mention.word) ||
    cited.number.startsWith('(')
  ) {
    return undefined;
  }
  const [target] = found.best;
  const enclosing = listPartAndAncestors(from).filter(({ kind }) => kind === 'section');
  const [tiers = []] = parseSectionNumber(cited.number);
  const depth = target?.path.length ?? tiers.length;
  const meant = enclosing.find(({ path }) => path.length === depth) ?? enclosing[0];
  const isCorrect =
    enclosing.some((part) => found.parts.includes(part) || (part.owner === target?.owner && part.implied)) ||
    listPartAndAncestors(target).some((part) => part === enclosing[0]) ||
    // "This Section 3A" is correct within Section 3, and so is "this Section 2(a) and (b)" within Section 2.
    (tiers.length === 1 &&
      tiers[0]?.suffix !== '' &&
      enclosing.some(({ path }) => path[0]?.value === tiers[0]?.value)) ||
    (mention.items.length > 1 && enclosing.some((part) => part === target?.owner));
  if (!meant || isCorrect) return target && 'agrees';
  // A fix is safe only if the section itself shows its number, in digits, and that is close to the cited one.
  const certain =
    meant.label?.tiers.length === tiers.length &&
    /^[\d.]+$/.test(cited.number + meant.number) &&
    meant.path.length === depth &&
    tiers.every(({ value }, at) => Math.abs(value - (meant.path[at]?.value ?? 0)) <= MAX_NUMBER_SHIFT) &&
    !mention.doubtful;
  return {
    ...locateReference(reference, text, certain ? meant : undefined),
    kind: 'self',
    meant: toNamedPart(text, meant, mention.word),
  };
}

/** Finds the sections that share the target's number. If just one is near the reference, only that one is returned. */
function findSameNumbered(target: OutlinePart, { found, from }: ResolvedReference): OutlinePart[] {
  const sameNumbered = (found.inline ? [] : found.best).filter(
    (part) =>
      (part.title ?? part.level < BODY_LEVEL) &&
      part.owner === target.owner &&
      part.label?.style === target.label?.style,
  );
  const near = sameNumbered.filter(({ parent }) =>
    listPartAndAncestors(from).some((part) => part === parent),
  );
  return near.length === 1 ? near : sameNumbered;
}

/** Tells whether a number that leads nowhere is written like the text's own numbers. */
function isPlausible(
  { mention: { word }, cited: { number }, found }: ResolvedReference,
  { outline }: SourceText,
): boolean {
  const readings = parseSectionNumber(number);
  const [tiers = []] = readings;
  if (
    tiers.length === 0 ||
    (STATUTE_NUMBER.test(number) && !found.partial) ||
    outline.unmatchedNumbers.has(toSectionKey(tiers)) ||
    outline.unmatchedNumbers.has(toSectionKey(tiers.slice(0, 1)))
  ) {
    return false;
  }
  if (isScheduleWord(word)) {
    return outline.parts
      .slice(-2000)
      .some(({ label }) => label?.word === word && haveCompatibleNumerals(label.tiers[0], tiers[0]));
  }
  if (tiers[0]?.bracketed) return false;
  return (
    found.partial !== undefined ||
    outline.parts
      .slice(0, 2000)
      .some(
        ({ path }) => path.length === 1 && readings.some(([first]) => haveCompatibleNumerals(path[0], first)),
      )
  );
}
