import type { Content } from './content.js';
import { createPassage } from './passage.js';

// `^` also matches after U+2028 and U+2029, so they are excluded, or a run of them would be scanned once for each.
const IGNORED_LINE =
  /^(?:[^\S\n\u2028\u2029]*[-=*_~#]{3,}[^\S\n]*|[^\w\n\u2028\u2029]*editionlint-disable.*)$/gm;

/** Reads plain text as paragraphs between blank lines. Underlines and suppression comments are left out. */
export function readText(source: string): Content {
  const text = source.replace(IGNORED_LINE, (line) => ' '.repeat(line.length));
  const blocks = Array.from(text.matchAll(/\S.*(?:\n[^\S\n]*\S.*)*/g), ({ 0: paragraph, index: start }) => ({
    passage: createPassage(paragraph, { start, end: start + paragraph.length }),
    links: [],
    marks: [],
  }));
  return { fields: [], blocks, listings: [], examples: [] };
}
