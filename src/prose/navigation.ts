import type { Block } from '../readers/content.js';
import { isInternal } from './words.js';

const WAY_BACK =
  /^(?:[\u2190-\u2193\u00ab\u2039<].*|.*[\u2192\u00bb\u203a>]|home|top|next|previous|index|contents|back(?: to .*)?|(?:all|other|latest|current|previous|next) (?:edition|version)s?)$/is;

/** The blocks that are a page's text. `whole` is set for a web page, whose <main> part then is all of it. */
export function withoutNavigation(blocks: readonly Block[], whole: boolean): Block[] {
  const main = whole && blocks.some(({ area }) => area === 'main');
  return blocks.filter(
    (block) => (main ? block.area === 'main' : block.area !== 'aside') && !leadsAway(block),
  );
}

/** Whether a block is only a way to get somewhere: a line in a table of contents, or "Back to the index". */
function leadsAway({ passage: { text }, links, level, images }: Block): boolean {
  if (links.length === 0 || level !== undefined || images) return false;
  let rest = '';
  let at = 0;
  for (const link of links) {
    const words = text.slice(link.start, link.end).trim();
    if (words !== '' && !isInternal(link) && !WAY_BACK.test(words)) return false;
    rest += text.slice(at, link.start);
    at = link.end;
  }
  return !/\p{L}/u.test(rest + text.slice(at));
}
