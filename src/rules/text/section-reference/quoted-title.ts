// Whether the title that a reference quotes is that of the section whose number it gives.

import { isScheduleWord } from '../../../text/outline/label.js';
import type { Part } from '../../../text/outline/model.js';
import { areKin, lineage } from '../../../text/outline/outline.js';
import { readNumber, writeNumber } from '../../../text/outline/tiers.js';
import { isTitleCase, titleKey, titleWords } from '../../../text/outline/title.js';
import type { Lookup } from './lookup.js';
import type { Reference } from './references.js';

/** The title is not that of the section. `meant` is the part that has it, if one does. */
interface Disagreement {
  meant?: Part;
  certain: boolean;
}

/** Undefined if the words after the number are no title, or tell nothing. */
export function judgeTitle(reference: Reference, lookup: Lookup): 'agrees' | Disagreement | undefined {
  const { cited, found, mention, from } = reference;
  const { title } = cited;
  if (title === undefined) return undefined;
  const words = titleWords(title);
  const shareIn = (text: string): number => {
    const stems = new Set(titleWords(text).map((word) => word.slice(0, 6)));
    return words.filter((word) => stems.has(word.slice(0, 6))).length / words.length;
  };
  const shareOf = (part: Part): number =>
    shareIn(
      lineage(part)
        .map((each) => each.title ?? '')
        .join(' '),
    );
  const citable = (parts: readonly Part[]): Part[] =>
    parts.filter(({ number, kind }) => number && (kind === 'schedule') === isScheduleWord(mention.word));
  const listed = (cited.vague ? mention.items.slice(0, 20) : []).flatMap(
    ({ number }) => lookup.byNumber(mention.word, number, from).parts,
  );
  const isCited = (part: Part): boolean => [...found.parts, ...listed].some((each) => areKin(each, part));

  // The very title of a part. "Fees: Late Payment" names a section and one within it.
  const whole = lookup.byTitle(title);
  const exact = whole.length > 0 ? whole : lookup.byTitle(title.replace(/(?::|\s[-\u2013\u2014]\s).*/, ''));
  if (exact.some(isCited) || found.parts.some((part) => shareOf(part) === 1)) return 'agrees';
  const [titled, namesake] = citable(exact);
  if (titled) {
    const meant = withItem(titled, reference, lookup);
    return {
      meant: meant ?? titled,
      certain: meant !== undefined && !namesake && !mention.doubtful && !cited.vague,
    };
  }

  // A title in other words.
  const resembles = (part: Part): boolean =>
    shareOf(part) >= 0.5 ||
    Boolean(part.title && titleWords(part.title).every((word) => words.includes(word)));
  if (found.parts.some(resembles)) return 'agrees';
  if (mention.doubtful || (cited.loose && !isTitleCase(title))) return undefined;
  const like = /^\p{Lu}/u.test(title) ? lookup.byWords(title) : [];
  if (like.some(isCited)) return 'agrees';
  const [target] = found.best;
  const described = target && shareIn(target.text.slice(0, 2000)) >= 0.5;
  const [only, rival] = citable(like);
  if (only && !rival && !(described && cited.loose)) return { meant: only, certain: false };

  // A title that no part has.
  const stated =
    !cited.loose &&
    !mention.borrowed &&
    isTitleCase(title) &&
    titleKey(title).length > 3 &&
    !/\d/.test(title);
  return stated && target?.title && !found.inline && !described ? { certain: false } : undefined;
}

/** "Section 2(b) (Payments)" means the (b) of Payments. Undefined if that has none. */
function withItem(titled: Part, { cited, found, mention }: Reference, lookup: Lookup): Part | undefined {
  const [tiers = []] = readNumber(cited.number);
  const rest = tiers.slice(titled.path.length);
  if (rest.length === 0 || titled.kind === 'schedule' || (found.best[0]?.title && !found.inline)) {
    return titled;
  }
  const item = lookup.byNumber(mention.word, writeNumber([...titled.path, ...rest]), titled);
  return item.best[0] && lineage(item.best[0]).includes(titled) && (!item.inline || found.inline)
    ? item.best[0]
    : undefined;
}
