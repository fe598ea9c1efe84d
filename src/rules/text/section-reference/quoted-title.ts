// This module checks that the title quoted in a reference belongs to the section whose number it gives.

import { isScheduleWord } from '../../../text/outline/label.js';
import type { OutlinePart } from '../../../text/outline/model.js';
import { arePartsNested, listPartAndAncestors } from '../../../text/outline/outline.js';
import { parseSectionNumber, formatSectionNumber } from '../../../text/outline/tiers.js';
import { isTitleCase, toTitleKey, listTitleWords } from '../../../text/outline/title.js';
import type { PartLookup } from './lookup.js';
import type { ResolvedReference } from './references.js';

/** A quoted title that is not the cited section's. `meant` is the part that has the title, if there is one. */
interface TitleMismatch {
  meant?: OutlinePart;
  certain: boolean;
}

/** Compares a quoted title with the cited section. Returns undefined if there is no title, or it is inconclusive. */
export function checkQuotedTitle(
  reference: ResolvedReference,
  lookup: PartLookup,
): 'agrees' | TitleMismatch | undefined {
  const { cited, found, mention, from } = reference;
  const { title } = cited;
  if (title === undefined) return undefined;
  const words = listTitleWords(title);
  const measureOverlap = (text: string): number => {
    const stems = new Set(listTitleWords(text).map((word) => word.slice(0, 6)));
    return words.filter((word) => stems.has(word.slice(0, 6))).length / words.length;
  };
  const measureTitleOverlap = (part: OutlinePart): number =>
    measureOverlap(
      listPartAndAncestors(part)
        .map((each) => each.title ?? '')
        .join(' '),
    );
  const keepCitable = (parts: readonly OutlinePart[]): OutlinePart[] =>
    parts.filter(({ number, kind }) => number && (kind === 'schedule') === isScheduleWord(mention.word));
  const listed = (cited.vague ? mention.items.slice(0, 20) : []).flatMap(
    ({ number }) => lookup.byNumber(mention.word, number, from).parts,
  );
  const isCited = (part: OutlinePart): boolean =>
    [...found.parts, ...listed].some((each) => arePartsNested(each, part));

  // The title may be exactly that of a part. "Fees: Late Payment" names a section and one within it.
  const whole = lookup.byTitle(title);
  const exact = whole.length > 0 ? whole : lookup.byTitle(title.replace(/(?::|\s[-\u2013\u2014]\s).*/, ''));
  if (exact.some(isCited) || found.parts.some((part) => measureTitleOverlap(part) === 1)) return 'agrees';
  const [titled, otherTitled] = keepCitable(exact);
  if (titled) {
    const meant = findItemUnderTitle(titled, reference, lookup);
    return {
      meant: meant ?? titled,
      certain: meant !== undefined && !otherTitled && !mention.doubtful && !cited.vague,
    };
  }

  // The title may paraphrase that of a part.
  const resembles = (part: OutlinePart): boolean =>
    measureTitleOverlap(part) >= 0.5 ||
    Boolean(part.title && listTitleWords(part.title).every((word) => words.includes(word)));
  if (found.parts.some(resembles)) return 'agrees';
  if (mention.doubtful || (cited.loose && !isTitleCase(title))) return undefined;
  const similar = /^\p{Lu}/u.test(title) ? lookup.byWords(title) : [];
  if (similar.some(isCited)) return 'agrees';
  const [target] = found.best;
  const matchesBody = target && measureOverlap(target.text.slice(0, 2000)) >= 0.5;
  const [only, otherSimilar] = keepCitable(similar);
  if (only && !otherSimilar && !(matchesBody && cited.loose)) return { meant: only, certain: false };

  // No part has the title.
  const isClearlyTitle =
    !cited.loose &&
    !mention.citedAsExternal &&
    isTitleCase(title) &&
    toTitleKey(title).length > 3 &&
    !/\d/.test(title);
  return isClearlyTitle && target?.title && !found.inline && !matchesBody ? { certain: false } : undefined;
}

/** Finds item (b) of Payments for "Section 2(b) (Payments)". Returns undefined if the titled part has no such item. */
function findItemUnderTitle(
  titled: OutlinePart,
  { cited, found, mention }: ResolvedReference,
  lookup: PartLookup,
): OutlinePart | undefined {
  const [tiers = []] = parseSectionNumber(cited.number);
  const rest = tiers.slice(titled.path.length);
  if (rest.length === 0 || titled.kind === 'schedule' || (found.best[0]?.title && !found.inline)) {
    return titled;
  }
  const item = lookup.byNumber(mention.word, formatSectionNumber([...titled.path, ...rest]), titled);
  return item.best[0] && listPartAndAncestors(item.best[0]).includes(titled) && (!item.inline || found.inline)
    ? item.best[0]
    : undefined;
}
