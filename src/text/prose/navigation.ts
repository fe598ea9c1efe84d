import type { Block } from '../readers/content.js';
import { isInternal } from './words.js';

const WAY_BACK =
  /^(?:[\u2190\u2191\u00ab\u2039].*|\W*(?:home|top|next|previous|index|contents|back(?: to .*)?|(?:all|other|latest|current|previous|next) (?:edition|version)s?)\W*)$/is;
const CONTENTS = /^\W*(?:(?:table of )?contents|on this page)\W*$/i;

/** The blocks that are a text, in order. `page` is set for a web page, whose <main> part then is all of it. */
export function withoutNavigation(blocks: readonly Block[], page: boolean): Block[] {
  const main = page && blocks.some(({ zone }) => zone === 'main');
  let place: 'top' | 'contents' | 'text' = 'top';
  return blocks.filter((block) => {
    const { zone, passage, links, level } = block;
    if (zone === 'navigation' || (page && (main ? zone !== 'main' : zone === 'margin'))) return false;
    if (CONTENTS.test(passage.text)) {
      place = 'contents';
      return false;
    }
    if (!isOnlyLinks(block)) {
      // A table of contents stands under the title, before the first sentence.
      const opening = place !== 'text' && !/[.:]\s*$/.test(passage.text.slice(-5));
      if (zone !== 'header' || level) place = opening ? 'contents' : 'text';
      return true;
    }
    const leadsAway = (link: Block['links'][number]): boolean =>
      (place !== 'text' && isInternal(link)) ||
      WAY_BACK.test(passage.text.slice(link.start, link.end).trim() || 'top');
    return !(zone === 'header' || (place === 'top' && links.length > 1) || links.every(leadsAway));
  });
}

function isOnlyLinks({ passage: { text }, links, level, images, cell }: Block): boolean {
  if (links.length === 0 || level !== undefined || images || cell) return false;
  const between = links.map((link, at) => text.slice(links[at - 1]?.end ?? 0, link.start)).join('');
  return (
    !/\p{L}/u.test(between) && !/[\p{L}\p{N}]/u.test(text.slice(links.at(-1)?.end)) && !/\p{Sc}/u.test(text)
  );
}
