// This module gives each picture, and each line through words, its place in the text.

import { groupBy } from '../../../shared/collections.js';
import type { Span } from '../passage.js';
import type { ObjectDraft } from '../transcript.js';
import { measure, type Box } from './geometry.js';
import type { PdfLine } from './lines.js';

export interface Figure extends ObjectDraft {
  box: Box;
}

/** A level line. Unless an annotation says that it strikes words out, it may just as well be a border. */
export interface Strike {
  box: Box;
  digest: string;
  isCertain?: boolean;
}

export interface Overlay {
  figures: Figure[];
  strikes: Strike[];
}

interface PlacedWord extends Span {
  left: number;
  right: number;
  y: number;
  size: number;
}

/** A figure of at most this many times the size of the text stands within a line. */
const INLINE_HEIGHT = 2.5;
/** A word that begins within a mark is struck as a whole, so "3.0" and "it's" must be one word here too. */
const WORD = /(?:(?!\p{Ideographic})[\p{L}\p{N}\p{M}]|(?<=\d)[.,:](?=\d)|(?<=\p{L})['\u2019](?=\p{L}))+|\S/gu;

/**
 * Adds marks and objects to the lines of the body. What recurs on the pages, such as a logo, is added once at the end
 * with the `extras`, so that it does not matter where the pages break.
 */
export function placeOverlays(
  body: readonly PdfLine[],
  pages: readonly Overlay[],
  extras: readonly ObjectDraft[],
): void {
  const toKey = ({ digest, box }: Figure): string =>
    `${digest} ${Math.round(box.left)} ${Math.round(box.top)}`;
  const recurring = groupBy(
    pages.flatMap(({ figures }) => [...new Map(figures.map((figure) => [toKey(figure), figure])).values()]),
    toKey,
  );
  for (const [key, { length }] of recurring) {
    if (length < Math.max(2, pages.length / 2)) recurring.delete(key);
  }

  const linesByPage = groupBy(body, ({ page }) => page);
  let [previous] = body;
  for (const [at, { figures, strikes }] of pages.entries()) {
    const lines = linesByPage.get(at + 1) ?? [];
    const unmatched = strikes.flatMap((strike): Figure[] =>
      strikeWords(strike, lines) ? [] : [{ noun: 'strike-out', digest: strike.digest, box: strike.box }],
    );
    for (const figure of [...figures, ...unmatched]) {
      // Ticks in a table may be at one place on every page too.
      if (!placeInline(figure, lines) && !recurring.has(toKey(figure))) {
        appendPart(lines.findLast(({ y }) => y <= figure.box.top) ?? previous, figure);
      }
    }
    previous = lines.at(-1) ?? previous;
  }
  for (const part of [...[...recurring.values()].flatMap((group) => group.slice(0, 1)), ...extras]) {
    appendPart(previous, part);
  }
}

function appendPart(line: PdfLine | undefined, { noun, digest }: ObjectDraft): void {
  line?.following.push({ noun, digest });
}

function placeInline({ noun, digest, box }: Figure, lines: readonly PdfLine[]): boolean {
  const middle = (box.top + box.bottom) / 2;
  const beside = lines.filter(
    ({ y, size }) => measure(box).height < INLINE_HEIGHT * size && middle > y - size && middle < y + size / 4,
  );
  const line = beside.findLast(({ left }) => left <= box.left) ?? beside[0];
  if (!line) return false;
  const offset = listWords(line).findLast(({ left, right }) => (left + right) / 2 < box.left)?.end ?? 0;
  line.objects.push({ noun, digest, start: offset, end: offset });
  return true;
}

/** Marks the words under a line as struck. Returns false if it strikes something that the marks do not express. */
function strikeWords({ box, isCertain = false }: Strike, lines: readonly PdfLine[]): boolean {
  const middle = (box.top + box.bottom) / 2;
  const [lowest, highest] = isCertain ? [0, 0.7] : [0.15, 0.45];
  const isCrossed = ({ y, size }: Pick<PdfLine, 'y' | 'size'>): boolean =>
    y - middle > lowest * size && y - middle < highest * size;
  const isAlong = ({ left, right, size }: PdfLine): boolean =>
    isCertain ? box.left < right && box.right > left : box.left > left - size && box.right < right + size;
  const line = lines.find((each) => isCrossed(each) && isAlong(each));
  if (!line) return !isCertain;
  const words = listWords(line);
  const touched = words.filter(
    ({ left, right }) => Math.min(right, box.right) - Math.max(left, box.left) > line.size / 4,
  );
  const covered = words.filter(
    ({ left, right }) => (left + right) / 2 > box.left && (left + right) / 2 < box.right,
  );
  // The bar of a fraction and the underline of a footnote mark are at the same height, but pass between the letters.
  if (!isCertain && !touched.some(isCrossed)) return true;
  const [first, last] = [covered[0], covered.at(-1)];
  if (!first || !last) return false;
  const [left, right] = [Math.max(box.left, line.left), Math.min(box.right, line.right)];
  const fits = Math.max(Math.abs(first.left - left), Math.abs(last.right - right)) < line.size;
  if (fits || isCertain) line.marks.push({ name: 'struck', start: first.start, end: last.end });
  return fits;
}

/** Lists the words and signs of a line. PDF.js gives only the width of a whole piece, so their places are estimates. */
function listWords({ pieces }: PdfLine): PlacedWord[] {
  return pieces.flatMap(({ text, offset, left, right, y, size, isMonospaced }) => {
    const edges = [0];
    for (const unit of text.split('')) {
      edges.push((edges.at(-1) ?? 0) + (isMonospaced ? 1 : estimateWidth(unit)));
    }
    const locate = (at: number): number => left + ((right - left) * (edges[at] ?? 0)) / (edges.at(-1) ?? 1);
    return [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
      start: offset + index,
      end: offset + index + word.length,
      left: locate(index),
      right: locate(index + word.length),
      y,
      size,
    }));
  });
}

/** Returns the width that a character has in common fonts, as a fraction of their size. */
function estimateWidth(character: string): number {
  if (/[ ijlI.,:;'!|/\u2019]/.test(character)) return 0.27;
  if (/[ftr()[\]-]/.test(character)) return 0.32;
  if (/[mwMW%@]/.test(character)) return 0.82;
  return /\p{Lu}/u.test(character) ? 0.68 : character >= '\u2e80' ? 1 : 0.52;
}
