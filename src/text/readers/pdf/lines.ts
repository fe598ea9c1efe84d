// A PDF holds pieces of text at positions on a page. Pieces that lie side by side form a line.

import { BULLET, type EmbeddedObject, type Mark, type ReadOptions } from '../content.js';
import { shiftDigits } from '../symbols.js';
import type { ObjectDraft, ParagraphDraft } from '../transcript.js';
import type { Box } from './geometry.js';
import { normaliseBullet } from './symbols.js';

/** A piece of text, measured in points from the top left of the page. `y` is the baseline. */
export interface PdfTextPiece {
  text: string;
  left: number;
  right: number;
  y: number;
  size: number;
  isMonospaced?: boolean;
}

export interface PdfLine extends PdfTextPiece {
  page: number;
  links: ParagraphDraft['links'];
  /** The pieces, each with its offset in the text of the line. */
  pieces: (PdfTextPiece & { offset: number })[];
  marks: Mark[];
  /** The objects within the line. Those that are `following` belong at the end of its paragraph. */
  objects: EmbeddedObject[];
  following: ObjectDraft[];
}

/** An area of a page that links to an address. */
export interface LinkArea extends Box {
  target: string;
}

/** Groups pieces into lines. They are taken in the order of the file, which keeps columns and table cells apart. */
export function buildPdfLines(
  pieces: readonly PdfTextPiece[],
  areas: readonly LinkArea[],
  page: number,
  { legacy }: ReadOptions,
): PdfLine[] {
  const lines: PdfLine[] = [];
  for (const piece of pieces) {
    let line = lines.at(-1);
    const size = Math.max(piece.size, line?.size ?? 0);
    if (!line || Math.abs(piece.y - line.y) > 0.6 * size || piece.right < line.left) {
      if (piece.text.trim() === '') continue;
      line = { ...piece, text: '', page, links: [], pieces: [], marks: [], objects: [], following: [] };
      lines.push(line);
    }
    if (piece.text.trim() === '') {
      line.text += ' ';
      continue;
    }
    const text = legacy ? getLegacyText(piece, line) : getShownText(piece, line);
    if (text === '') continue;
    if (piece.left - line.right > 0.2 * size && !line.text.endsWith(' ')) line.text += ' ';
    for (const area of areas) addLink(piece, area, line);
    if (piece.text.length > line.text.length) Object.assign(line, { size: piece.size, y: piece.y });
    line.pieces.push({ ...piece, offset: line.text.length });
    line.text += text;
    line.right = Math.max(line.right, piece.right);
  }
  // Some programs draw the bullets of a page after all its text.
  return lines.map((line) => ({ ...line, text: line.text.trimEnd() })).filter(({ text }) => text !== BULLET);
}

function getShownText(piece: PdfTextPiece, line: PdfLine): string {
  if (line.text === '') return normaliseBullet(piece.text);
  const isAttached = Math.abs(piece.left - line.right) < 0.1 * line.size;
  const isRaised = isSmallAndRaised(piece, line) || (isAttached && piece.y < line.y - line.size / 4);
  return isRaised && /^[-+\u2212(]?\d[-\d\u2212,() ]*$/.test(piece.text)
    ? shiftDigits(piece.text, 'raised')
    : piece.text;
}

/** The legacy reading takes every raised number for a footnote mark, and every symbol for a bullet. */
function getLegacyText(piece: PdfTextPiece, line: PdfLine): string {
  if (/^\d{1,3}$/.test(piece.text) && isSmallAndRaised(piece, line)) return '';
  return piece.text.replace(/[\uf020-\uf0ff\u25aa\u25cf\u25e6]/g, BULLET);
}

function isSmallAndRaised(piece: PdfTextPiece, line: PdfLine): boolean {
  return piece.size < 0.85 * line.size && piece.y < line.y - 1;
}

/** Adds a link for the words of a piece whose centres lie in an area, assuming letters of equal width. */
function addLink({ text, left, right, y, size }: PdfTextPiece, area: LinkArea, line: PdfLine): void {
  if (y - size / 3 < area.top || y - size / 3 > area.bottom) return;
  const words = [...text.matchAll(/\S+/g)].filter(({ 0: word, index }) => {
    const middle = left + ((right - left) * (index + word.length / 2)) / text.length;
    return middle >= area.left && middle <= area.right;
  });
  const [first, last] = [words[0], words.at(-1)];
  if (!first || !last) return;
  const offset = line.text.length;
  line.links.push({
    start: offset + first.index,
    end: offset + last.index + last[0].length,
    target: area.target,
  });
}

/** Returns the value with the greatest total weight. */
export function findWeightedMode(
  weighted: readonly (readonly [value: number, weight: number])[],
): number | undefined {
  const totals = new Map<number, number>();
  for (const [value, weight] of weighted) totals.set(value, (totals.get(value) ?? 0) + weight);
  return [...totals].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** Returns the font size of the body text. */
export function findBodyFontSize(lines: readonly PdfLine[]): number {
  return findWeightedMode(lines.map(({ size, text }) => [Math.round(size * 2) / 2, text.length])) ?? 1;
}
