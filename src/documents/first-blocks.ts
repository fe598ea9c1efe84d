import type { Block } from '../text/readers/content.js';
import type { Passage, Span } from '../text/readers/passage.js';

const OPENING_BLOCKS = 8;

/** The blocks at the top of a text, and of a page's main part, as far as the first sentence. */
export function openingOf(blocks: readonly Block[]): Block[] {
  const shown = blocks.filter(({ area, passage }) => area !== 'aside' && /\S/.test(passage.text));
  const from = (start: number): Block[] => {
    const top = shown.slice(start, start + OPENING_BLOCKS);
    const sentence = top.findIndex(
      ({ level, passage }) => !level && /\p{Ll}{2}[.:]\s*$/u.test(passage.text.slice(-20)),
    );
    return sentence < 0 ? top : top.slice(0, sentence + 1);
  };
  const main = shown.findIndex(({ area }) => area === 'main');
  return [...new Set([...from(0), ...(main < 0 ? [] : from(main))])];
}

/** Which of the opening blocks are titles: a page may have one for its site and one for its text. */
export function titlesIn(opening: readonly Block[]): Block[] {
  const headings = opening.filter(({ level }) => level === 1);
  const main = headings.find(({ area }) => area === 'main');
  if (headings.length > 0) return headings.filter((heading, index) => index === 0 || heading === main);
  return opening.slice(0, 1).filter(({ level, passage }) => {
    const line = passage.text.slice(0, firstLine(passage).end);
    // A first line that runs on into a sentence is no title.
    return (
      level !== undefined ||
      (line.length < 120 &&
        !/[.:,]\s*$|^\s*this\b/i.test(line) &&
        !/^\s*\p{Ll}/u.test(passage.text.slice(line.length)))
    );
  });
}

export function firstLine({ text }: Passage): Span {
  return { start: 0, end: text.includes('\n') ? text.indexOf('\n') : text.length };
}

/** The bytes of each prose file that discovery looks at. */
export const HEAD_BYTES = 4096;
