// A text states its version or date on a short line of its own, most often near the top and sometimes at the end.

import { MAY_HOLD_DATE } from '../../notation/date/find.js';
import type { Block, Content } from '../../text/readers/content.js';
import { overlaps, toSourceSpan, type Passage, type Span } from '../../text/readers/passage.js';
import type { DeclarationPlace } from '../model.js';
import type { PlainStatement } from './model.js';

/** The `masthead` ends at the first long paragraph. The `opening` goes on past a summary or a table of contents. */
export type Zone = 'masthead' | 'opening' | 'body' | 'end';

export interface Line {
  block: Block;
  /** The offset of the line in its block's passage. */
  start: number;
  text: string;
  zone: Zone;
  /** The text that may label this line: the cell to its left, or else the line above. */
  above: string;
  /** This is true if the line only continues a sentence that was wrapped. */
  isWrapped: boolean;
  /** This is true under a heading such as "Revision history", where versions and dates are those of the past. */
  isHistory: boolean;
}

const MAX_LINE_LENGTH = 200;
const MAX_BODY_LINE = 70;
const LONG_PARAGRAPH = 240;
const MASTHEAD_BLOCKS = 16;
const OPENING_BLOCKS = 120;
const END_BLOCKS = 6;

const HISTORY_HEADING =
  /\b(?:history|revisions|change ?log|(?:previous|prior|past|earlier|older|archived) versions|(?:version|document|change) control|record of (?:changes|amendments))\b/i;

export function isHistoryHeading(text: string): boolean {
  return text.length < 80 && HISTORY_HEADING.test(text);
}

/** Lists the blocks of the text itself, without a page's navigation and without all but the last of what tops its title. */
export function listOwnBlocks({ blocks }: Content): Block[] {
  const visible = blocks.filter(({ area, zone }) => area !== 'aside' && zone !== 'note');
  const own = visible.some(({ area }) => area === 'main')
    ? visible.findIndex(({ area, level }) => area === 'main' || level === 1)
    : 0;
  return visible.slice(Math.max(0, own - 2));
}

/** Lists the short lines near either end of a text, and those in its body that may be a date with its label. */
export function listShortLines(blocks: readonly Block[]): Line[] {
  const lines: Line[] = [];
  let [inMasthead, historyLevel] = [true, Infinity];
  let previous: Block | undefined;
  for (const [index, block] of blocks.entries()) {
    const { passage, level, cell } = block;
    inMasthead &&= index < MASTHEAD_BLOCKS;
    if (level !== undefined && level <= historyLevel) {
      historyLevel = isHistoryHeading(passage.text) ? level : Infinity;
    }
    const isHistory = historyLevel < Infinity;
    const zone = inMasthead
      ? 'masthead'
      : index >= blocks.length - END_BLOCKS
        ? 'end'
        : index < OPENING_BLOCKS
          ? 'opening'
          : 'body';
    if (
      zone !== 'body' ||
      isHistory ||
      (passage.text.length < MAX_BODY_LINE && MAY_HOLD_DATE.test(passage.text))
    ) {
      let above =
        previous?.cell?.row === cell?.row ? (previous?.passage.text.slice(-MAX_LINE_LENGTH) ?? '') : '';
      let start = 0;
      for (const text of passage.text.slice(0, 10 * MAX_LINE_LENGTH).split(/[\n\u2028]/)) {
        const isWrapped = start > 0 && /[\p{Ll},]\s*$/u.test(above) && above.length > 50;
        if (text.length <= MAX_LINE_LENGTH) {
          lines.push({ block, start, text, zone, above, isWrapped, isHistory });
        }
        [above, start] = [text, start + text.length + 1];
      }
    }
    inMasthead &&= passage.text.length < LONG_PARAGRAPH;
    previous = block;
  }
  return lines;
}

/** Treats the value of a key as a line of the masthead. */
export function toLine(passage: Passage): Line {
  const block = { passage, links: [], marks: [] };
  const text = passage.text.slice(0, MAX_LINE_LENGTH);
  return { block, start: 0, text, zone: 'masthead', above: '', isWrapped: false, isHistory: false };
}

export function isInLink({ block, start }: Pick<Line, 'block' | 'start'>, span: Span): boolean {
  return block.links.some((link) => overlaps(link, { start: start + span.start, end: start + span.end }));
}

/** Creates a statement from a span of a line. */
export function toStatement(
  { block: { passage }, start }: Pick<Line, 'block' | 'start'>,
  span: Span,
  place: DeclarationPlace,
): PlainStatement {
  const inPassage = { start: start + span.start, end: start + span.end };
  return {
    place,
    text: passage.text.slice(inPassage.start, inPassage.end),
    span: toSourceSpan(passage, inPassage),
  };
}
