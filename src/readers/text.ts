import type { Content } from './content.js';
import { passageOf } from './passage.js';

/** Plain text: paragraphs between blank lines. Underlines and comments are not part of them. */
export function readText(source: string): Content {
  const text = source.replace(/^(?:[^\S\n]*[-=*_~#]{3,}[^\S\n]*|[^\w\n]*editionlint-disable.*)$/gm, (line) =>
    ' '.repeat(line.length),
  );
  const blocks = Array.from(text.matchAll(/\S.*(?:\n[^\S\n]*\S.*)*/g), ({ 0: paragraph, index: start }) => ({
    passage: passageOf(paragraph, { start, end: start + paragraph.length }),
    links: [],
    marks: [],
  }));
  return { fields: [], blocks, listings: [], examples: [] };
}
