import { decode } from '../shared/encoding.js';
import type { Block } from '../text/readers/content.js';
import type { Passage, Span } from '../text/readers/passage.js';

const MAX_FIRST_BLOCKS = 8;

/** Lists the blocks at the top of a text, and of a page's main part, up to the first sentence. */
export function listFirstBlocks(blocks: readonly Block[]): Block[] {
  const visible = blocks.filter(({ area, passage }) => area !== 'aside' && /\S/.test(passage.text));
  const takeFrom = (start: number): Block[] => {
    const top = visible.slice(start, start + MAX_FIRST_BLOCKS);
    const sentence = top.findIndex(
      ({ level, passage }) => !level && /\p{Ll}{2}[.:]\s*$/u.test(passage.text.slice(-20)),
    );
    return sentence < 0 ? top : top.slice(0, sentence + 1);
  };
  const main = visible.findIndex(({ area }) => area === 'main');
  return [...new Set([...takeFrom(0), ...(main < 0 ? [] : takeFrom(main))])];
}

/** Finds the titles among the first blocks. A page may have one for its site and one for its text. */
export function findTitleBlocks(firstBlocks: readonly Block[]): Block[] {
  const headings = firstBlocks.filter(({ level }) => level === 1);
  const main = headings.find(({ area }) => area === 'main');
  if (headings.length > 0) return headings.filter((heading, index) => index === 0 || heading === main);
  return firstBlocks.slice(0, 1).filter(({ level, passage }) => {
    const line = passage.text.slice(0, getFirstLineSpan(passage).end);
    // A first line that runs on into a sentence is not a title.
    return (
      level !== undefined ||
      (line.length < 120 &&
        !/[.:,]\s*$|^\s*this\b/i.test(line) &&
        !/^\s*\p{Ll}/u.test(passage.text.slice(line.length)))
    );
  });
}

export function getFirstLineSpan({ text }: Passage): Span {
  return { start: 0, end: text.includes('\n') ? text.indexOf('\n') : text.length };
}

/** The number of bytes that discovery reads from the start of each prose file. */
export const DISCOVERY_HEAD_BYTES = 4096;

/** Decodes the start of a file. One that contains NUL bytes is not read, but must be reported if it seems a copy. */
export function decodeHead(head: Uint8Array): string {
  return decode(head) ?? decode(head.filter(Boolean)) ?? '';
}
