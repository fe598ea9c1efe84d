// Whether a section that a text cites by number is there, and is the one that it says.

import { isScheduleWord } from '../../../text/outline/label.js';
import { BODY, type Part } from '../../../text/outline/model.js';
import { areKin, lineage } from '../../../text/outline/outline.js';
import { areAlike, keyOf, readNumber } from '../../../text/outline/tiers.js';
import type { SourceText } from '../../../text/source-text.js';
import { named, nameOf } from '../text.js';
import { located } from './fix.js';
import type { Lookup } from './lookup.js';
import type { BadReference } from './model.js';
import { judgeTitle } from './quoted-title.js';
import type { Reference } from './references.js';

/** It `agrees` if something besides its number confirms it. */
export type Verdict = BadReference | 'agrees' | undefined;

/** Where a link around a reference leads. It is `certain` if it goes by the title, which a renumbering leaves true. */
export interface Linked {
  part: Part;
  certain: boolean;
}

/** A statute's sections run into the hundreds, and a contract's do not. */
const STATUTE = /^\d{3}|^\d+[A-Za-z]|\.\d{3}/;

const MAX_SHIFT = 2;

export function judgeReference(
  reference: Reference,
  text: SourceText,
  lookup: Lookup,
  linked: Linked | undefined,
): Verdict {
  const { mention, cited, found } = reference;
  const name = (part: Part): ReturnType<typeof named> => named(text, part, mention.word);
  const [target] = found.best;

  const titled = judgeTitle(reference, lookup);
  if (titled && titled !== 'agrees') {
    const { meant, certain } = titled;
    const fault = located(reference, text, certain ? meant : undefined);
    return {
      ...fault,
      kind: 'title',
      quoted: cited.title ?? '',
      target: target && name(target),
      meant: meant && name(meant),
    };
  }
  if (linked?.part.number && !found.parts.some((part) => areKin(part, linked.part))) {
    const fault = located(reference, text, linked.certain && !titled ? linked.part : undefined);
    return { ...fault, kind: 'link', meant: name(linked.part) };
  }
  // Under a heading "(b)" that has no number above it, the text does not show all of its numbers.
  if (
    lineage(reference.from).some(({ path, level }) => path.length === 1 && path[0]?.bracketed && level < BODY)
  ) {
    return titled;
  }
  const verdict = titled ?? judgeSelf(reference, text) ?? (target && linked && 'agrees');
  if (verdict ?? mention.doubtful) return verdict;

  if (!target) {
    const within = found.partial && nameOf(found.partial, mention.word);
    return !mention.borrowed && isPlausible(reference, text)
      ? { ...located(reference, text), kind: 'missing', within }
      : undefined;
  }
  const rivals = rivalsOf(target, reference);
  return rivals.length > 1
    ? { ...located(reference, text), kind: 'ambiguous', targets: rivals.map(name) }
    : undefined;
}

/** "This Section 4" must stand in Section 4. */
function judgeSelf(reference: Reference, text: SourceText): Verdict {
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
  const own = lineage(from).filter(({ kind }) => kind === 'section');
  const [tiers = []] = readNumber(cited.number);
  const depth = target?.path.length ?? tiers.length;
  const meant = own.find(({ path }) => path.length === depth) ?? own[0];
  const holds =
    own.some((part) => found.parts.includes(part) || (part.owner === target?.owner && part.implied)) ||
    lineage(target).some((part) => part === own[0]) ||
    // "This Section 3A" within Section 3, and "this Section 2(a) and (b)" within Section 2.
    (tiers.length === 1 &&
      tiers[0]?.suffix !== '' &&
      own.some(({ path }) => path[0]?.value === tiers[0]?.value)) ||
    (mention.items.length > 1 && own.some((part) => part === target?.owner));
  if (!meant || holds) return target && 'agrees';
  // Only a number that the section itself shows, in figures and close to the one that is cited, is beyond doubt.
  const certain =
    meant.label?.tiers.length === tiers.length &&
    /^[\d.]+$/.test(cited.number + meant.number) &&
    meant.path.length === depth &&
    tiers.every(({ value }, at) => Math.abs(value - (meant.path[at]?.value ?? 0)) <= MAX_SHIFT) &&
    !mention.doubtful;
  return {
    ...located(reference, text, certain ? meant : undefined),
    kind: 'self',
    meant: named(text, meant, mention.word),
  };
}

/** The sections that share the number, unless just one of them stands near the reference. */
function rivalsOf(target: Part, { found, from }: Reference): Part[] {
  const rivals = (found.inline ? [] : found.best).filter(
    (part) =>
      (part.title ?? part.level < BODY) &&
      part.owner === target.owner &&
      part.label?.style === target.label?.style,
  );
  const near = rivals.filter(({ parent }) => lineage(from).some((part) => part === parent));
  return near.length === 1 ? near : rivals;
}

/** Whether a number that leads nowhere is written like those of the text. */
function isPlausible(
  { mention: { word }, cited: { number }, found }: Reference,
  { outline }: SourceText,
): boolean {
  const readings = readNumber(number);
  const [tiers = []] = readings;
  if (
    tiers.length === 0 ||
    (STATUTE.test(number) && !found.partial) ||
    outline.strays.has(keyOf(tiers)) ||
    outline.strays.has(keyOf(tiers.slice(0, 1)))
  ) {
    return false;
  }
  if (isScheduleWord(word)) {
    return outline.parts
      .slice(-2000)
      .some(({ label }) => label?.word === word && areAlike(label.tiers[0], tiers[0]));
  }
  if (tiers[0]?.bracketed) return false;
  return (
    found.partial !== undefined ||
    outline.parts
      .slice(0, 2000)
      .some(({ path }) => path.length === 1 && readings.some(([first]) => areAlike(path[0], first)))
  );
}
