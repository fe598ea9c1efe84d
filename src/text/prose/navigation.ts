import type { Block, ReadOptions } from '../readers/content.js';
import { isFragmentLink } from './words.js';

const NAVIGATION_LINK =
  /^(?:[\u2190\u2191\u00ab\u2039].*|\W*(?:home|top|next|previous|index|contents|back(?: to .*)?|(?:all|other|latest|current|previous|next) (?:edition|version)s?)\W*)$/is;
const SITE_NAME = /^\s*\p{Lu}\p{Ll}\p{L}*\s*$/u;
const COPYRIGHT = /^\s*(?:copyright )?(?:\u00a9|(?:\(c\) |(?<=copyright ))\d{4})/i;
const CONTENTS_HEADING = /^\W*(?:(?:table of )?contents|on this page)\W*$/i;

/** Returns the blocks that are not navigation or the site's footer, in order. */
export function removeNavigationBlocks(
  blocks: readonly Block[],
  isWebPage: boolean,
  { legacy }: ReadOptions,
): Block[] {
  const hasMain = isWebPage && blocks.some(({ zone }) => zone === 'main');
  const isBeside = ({ zone }: Block): boolean =>
    isWebPage && (hasMain ? zone !== 'main' : zone === 'margin' || zone === 'sidebar');
  let position: 'top' | 'contents' | 'text' = 'top';
  return blocks.filter((block, at) => {
    const { zone, passage, links, level } = block;
    if (zone === 'navigation' || (!legacy && (isGeneratedContents(block) || isLogo(block)))) return false;
    if (isBeside(block)) return !legacy && zone !== 'margin' && hasOwnContent(block, blocks[at + 1]);
    if (CONTENTS_HEADING.test(passage.text) && !block.objects) {
      position = 'contents';
      return false;
    }
    if (!isOnlyLinks(block)) {
      // A table of contents comes under the title, before the first sentence.
      const isBeforeText = position !== 'text' && !/[.:]\s*$/.test(passage.text.slice(-5));
      if (zone !== 'header' || level) position = isBeforeText ? 'contents' : 'text';
      return true;
    }
    const isNavigationLink = (link: Block['links'][number]): boolean =>
      (position !== 'text' && isFragmentLink(link)) ||
      NAVIGATION_LINK.test(passage.text.slice(link.start, link.end).trim() || 'top');
    return !(zone === 'header' || (position === 'top' && links.length > 1) || links.every(isNavigationLink));
  });
}

/** Kramdown replaces a list that has this tag with a table of contents, as others replace a tag by itself. */
function isGeneratedContents({ label, passage: { text } }: Block): boolean {
  return (
    label === undefined
      ? /^(?:\[\[?_?toc_?\]\]?|\{\{[<%] ?toc ?[>%]\}\})\s*$/i
      : /^[^]{0,120}\{:\s*toc\s*\}\s*$/
  ).test(text);
}

function isLogo({ zone, links, images, passage }: Block): boolean {
  return zone === 'header' && images !== undefined && links.length > 0 && passage.text.trim() === '';
}

/** Tells whether a block beside the text says something itself, unlike a link, a control or the heading of a menu. */
function hasOwnContent(block: Block, next: Block | undefined): boolean {
  const isMenu = (each: Block): boolean =>
    each.zone === 'navigation' || isOnlyLinks({ ...each, level: undefined, images: undefined });
  const isSiteName =
    block.zone === 'header' && block.level === undefined && SITE_NAME.test(block.passage.text);
  const headsMenu = block.level !== undefined && block.level > 1 && next !== undefined && isMenu(next);
  return (
    /[\p{L}\p{N}]/u.test(block.passage.text) &&
    !isMenu(block) &&
    !headsMenu &&
    !isSiteName &&
    !COPYRIGHT.test(block.passage.text) &&
    !CONTENTS_HEADING.test(block.passage.text)
  );
}

function isOnlyLinks({ passage: { text }, links, level, images, objects, cell }: Block): boolean {
  if (links.length === 0 || level !== undefined || images || objects || cell) return false;
  const between = links.map((link, at) => text.slice(links[at - 1]?.end ?? 0, link.start)).join('');
  return (
    !/\p{L}/u.test(between) && !/[\p{L}\p{N}]/u.test(text.slice(links.at(-1)?.end)) && !/\p{Sc}/u.test(text)
  );
}
