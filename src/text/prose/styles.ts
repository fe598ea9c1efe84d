// This module records how words are set. That is never compared, but a redline shows it.

import type { Block, Mark, TextStyle } from '../readers/content.js';
import { createSpanLookup } from '../readers/passage.js';
import type { Word } from './model.js';

const TEXT_STYLES: readonly TextStyle[] = ['bold', 'italic', 'code'];
const MAX_INDENT = 80;

/** Sets the styles of a block's words, whose spans still refer to its passage. */
export function markStyles(words: readonly Word[], { marks, passage, fenced }: Block): void {
  for (const style of marks.length > 0 ? TEXT_STYLES : []) {
    const findMark = createSpanLookup(marks.filter((mark) => getStyle(mark) === style));
    for (const word of words) if (findMark(word.start)) (word.styles ??= []).push(style);
  }
  for (const [at, word] of fenced ? words.entries() : []) {
    const gap = passage.text.slice(words[at - 1]?.end ?? word.start, word.start);
    const lineStart = gap.lastIndexOf('\n') + 1;
    if (lineStart > 0) word.indent = Math.min(gap.length - lineStart, MAX_INDENT);
  }
}

function getStyle({ name, strong, style }: Mark): TextStyle | undefined {
  if (name === 'code') return 'code';
  return style ?? (name === 'emphasis' ? (strong ? 'bold' : 'italic') : undefined);
}
