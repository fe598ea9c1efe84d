// This module compares addresses, and the targets of links.

import { findCommonSubsequence, listGaps } from '../../diff/sequences.js';
import type { Word } from '../../prose/model.js';
import { findEditionMentions } from '../../prose/words.js';
import { replaceSpans } from '../../readers/passage.js';
import { toTagKey } from '../../readers/templates.js';
import { squash } from '../word-filters.js';

type IsOwnEdition = (word: Pick<Word, 'key'>) => boolean;

/** A link, with the index of its target among the words of its paragraph. */
interface PlacedLink {
  at: number;
  address: string;
  /** The letters of the last words before the target, which end with the link's own. */
  lead: string;
}

/** A link that was changed, added or removed. An absent side is -1. */
export type LinkChange = readonly [before: number, after: number];

const LEAD_WORDS = 40;
/** This matches the link of a footnote's mark, and the one back to it. They are compared by the number of the mark. */
export const NOTE_ANCHOR = /^#(?:user-content-)?_?(?:fn|ftn|footnote|endnote)[a-z]*[-_:]?\d+$/i;

/** Returns an address without what leads to the same page either way, and without the editions that it names. */
export function normaliseAddress(typed: string, isOwnEdition: IsOwnEdition): string {
  const [, host = '', rest = ''] =
    /^\(?(?:mailto:|(?:https?:)?\/\/|(?=www\.)|(?=[^/]*@))([^/?#]*)(.*)$/is.exec(typed) ?? [];
  const path = host ? rest : typed.replace(/^\.\//, '');
  const editions = findEditionMentions(path).filter(({ start }) => path[start - 1] !== '%');
  return (
    host.toLowerCase().replace(/^www\./, '') +
    replaceSpans(path, editions, () => '{edition}')
      .replace(/\d+(?:\.\d+){2}/g, (key) => (isOwnEdition({ key }) ? '{edition}' : key))
      .replace(/\{\{[^{}]*\}\}/g, toTagKey)
      .replaceAll('%20', ' ')
      .replace(/(?:(?:\/index)?\.(?:md|html)|\/)(?=[?#]|$)/, '')
  );
}

/** Takes an address in brackets for the target of the words before it, as in a link whose markup is broken. */
export function markBracketedAddresses(words: readonly Word[]): Word[] {
  return words.map((word, at) => {
    if (word.key === 'mailto' && words[at + 2]?.role === 'address') return { ...word, key: '' };
    const opening = words[at - (words[at - 2]?.key === 'mailto' ? 3 : 1)];
    const isBracketed = word.role === 'address' && opening?.key === '(' && words[at + 1]?.key === ')';
    return isBracketed ? { ...word, role: 'target' } : word;
  });
}

/** Lists the links that lead elsewhere than before. `wasHeading` and `isHeading` look up the letters of a heading. */
export function findLinkChanges(
  sides: readonly [readonly Word[], readonly Word[]],
  isOwnEdition: IsOwnEdition,
  [wasHeading, isHeading]: readonly [(letters: string) => boolean, (letters: string) => boolean],
): LinkChange[] {
  const [before = [], after = []] = sides.map((words) =>
    listLinks(markBracketedAddresses(words), isOwnEdition),
  );
  const [earlier = [], later = []] = [before, after].map((links) => links.map(({ address }) => address));
  const gaps = listGaps(findCommonSubsequence(earlier, later, 1), [before.length, after.length]);
  return gaps.flatMap(({ removed, added }) => {
    const [lost, gained] = [before.slice(removed.start, removed.end), after.slice(added.start, added.end)];
    const isPaired = lost.length === gained.length;
    const pairs = isPaired
      ? lost.map((link, at) => [link, gained[at]])
      : [...lost.map((link) => [link, undefined]), ...gained.map((link) => [undefined, link])];
    return pairs.flatMap(([was, is]): LinkChange[] => {
      const [from, to] = [was, is].map((link) => link && getAnchorLetters(link));
      const isHarmless =
        was && is
          ? // The link follows a heading that was renumbered or corrected, or is put right by its words or where it was dead.
            from !== undefined &&
            to !== undefined &&
            (squash(was.address) === squash(is.address) ||
              (from === to && isHeading(to)) ||
              showsTarget(is) ||
              (isHeading(to) && (!wasHeading(from) || (!isHeading(from) && !wasHeading(to)))))
          : [was, is].some((link) => link && showsTarget(link));
      return isHarmless ? [] : [[was?.at ?? -1, is?.at ?? -1]];
    });
  });
}

function listLinks(words: readonly Word[], isOwnEdition: IsOwnEdition): PlacedLink[] {
  return words.flatMap(({ role, text }, at) => {
    if (role !== 'target' || words[at - 1]?.role === 'masthead' || NOTE_ANCHOR.test(text)) return [];
    const shown = words.slice(Math.max(0, at - LEAD_WORDS), at).filter((word) => word.role !== 'target');
    return {
      at,
      address: normaliseAddress(text, isOwnEdition),
      lead: squash(shown.map((word) => word.text).join('')),
    };
  });
}

/** Returns the letters of a link to a place in the same text, without the number of its section. */
function getAnchorLetters({ address }: PlacedLink): string | undefined {
  return address.startsWith('#') ? squash(address).replace(/\d/g, '') : undefined;
}

/** Tells whether the words of a link say where it leads, so that making them a link is only markup. */
function showsTarget(link: PlacedLink): boolean {
  const [target, letters] = [squash(link.address), getAnchorLetters(link)];
  return (
    (target !== '' && link.lead.endsWith(target)) ||
    (letters !== undefined &&
      letters.length > 3 &&
      link.lead.replace(/\d/g, '').endsWith(letters) &&
      letters !== 'section')
  );
}
