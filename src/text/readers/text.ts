import type { Content } from './content.js';
import { passageOf } from './passage.js';

// `^` holds after U+2028 and U+2029 too, so a run of those would be gone through once for each.
const NO_TEXT = /^(?:[^\S\n\u2028\u2029]*[-=*_~#]{3,}[^\S\n]*|[^\w\n\u2028\u2029]*editionlint-disable.*)$/gm;

/** Plain text: paragraphs between blank lines. Underlines and comments are not part of them. */
export function readText(source: string): Content {
  const text = source.replace(NO_TEXT, (line) => ' '.repeat(line.length));
  const blocks = Array.from(text.matchAll(/\S.*(?:\n[^\S\n]*\S.*)*/g), ({ 0: paragraph, index: start }) => ({
    passage: passageOf(paragraph, { start, end: start + paragraph.length }),
    links: [],
    marks: [],
  }));
  return { fields: [], blocks, listings: [], examples: [] };
}
