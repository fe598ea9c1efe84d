// This module finds headers, footers and page numbers, which a PDF does not distinguish from its text.

import { groupBy } from '../../../shared/collections.js';
import { findBodyFontSize, type PdfLine } from './lines.js';

export interface Page {
  height: number;
  lines: PdfLine[];
}

const PAGE_NUMBER =
  /^[-\u2013\s]*(?:page\s*)?(?:\d{1,4}|[ivx]{1,5})(?:\s*(?:of|\/)\s*\d{1,4})?[-\u2013\s]*$/i;
const PAGE_WORDS = /\bpage[\s|]*\d+(?:\s*(?:of|\/)\s*\d+)?|(?<![\d/])\b\d{1,3}\s*(?:of|\/)\s*\d{1,3}$/gi;
/**
 * These are fractions of a page's height. A line within the first may be a header or footer, and in a file of one page
 * a line within the second is taken for one.
 */
const MARGIN_BAND = 0.16;
const SINGLE_PAGE_BAND = 0.09;

/** Separates the body from the headers and footers, each of which is returned once and without its page number. */
export function separateMargins(pages: readonly Page[]): { body: PdfLine[]; running: PdfLine[] } {
  const all = pages.flatMap(({ lines }) => lines);
  const size = findBodyFontSize(all);
  const running: PdfLine[] = [];
  const margins = new Set<PdfLine>();
  const key = ({ text, y }: PdfLine): string => `${Math.round(y / 4)} ${text.replace(/\d+/g, '0')}`;
  const outer = pages.flatMap((page) => listOuterLines(page, size));
  for (const group of groupBy(outer, ({ line }) => key(line)).values()) {
    const [{ line: first, depth, apart } = {}] = group;
    const lines = group.map(({ line }) => line);
    const texts = new Set(lines.map(createPageNumberRemover(lines)));
    const often = lines.length >= (apart ? Math.min(3, pages.length - 1) : Math.max(3, pages.length / 2));
    const repeated = texts.size === 1 && lines.length > 1 && often;
    const small = first && first.size <= size + 0.5;
    const atEdge = apart && pages.length === 1 && all.length > 3 && small && (depth ?? 1) < SINGLE_PAGE_BAND;
    const bare =
      apart &&
      lines.every(({ text }) => PAGE_NUMBER.test(text) && Number(/\d+/.exec(text) ?? 0) <= pages.length);
    if (!first || !(bare === true || repeated || atEdge)) continue;
    for (const line of lines) margins.add(line);
    if (!bare) running.push({ ...first, text: [...texts].join(' '), links: [] });
  }
  return { body: all.filter((line) => !margins.has(line)), running };
}

/** Lists the lines near the top and the bottom. A line is `apart` if an empty line separates it from the body. */
function listOuterLines(
  { lines, height }: Page,
  size: number,
): { line: PdfLine; depth: number; apart: boolean }[] {
  const ordered = lines.toSorted((a, b) => a.y - b.y);
  return [ordered, ordered.toReversed()].flatMap((inward, bottom) => {
    const depth = ({ y }: PdfLine): number => (bottom ? height - y : y) / height;
    const near = inward.filter((line) => depth(line) < MARGIN_BAND);
    const last = near.findLastIndex(({ y }, at) => Math.abs(y - (inward[at + 1]?.y ?? 0)) > 1.7 * size);
    return near.map((line, at) => ({ line, depth: depth(line), apart: at <= last }));
  });
}

/**
 * Returns a function that removes the number that rises with the pages, from lines that differ only in their digits.
 */
function createPageNumberRemover(lines: readonly PdfLine[]): (line: PdfLine) => string {
  const numbers = ({ text }: PdfLine): string[] => text.replace(PAGE_WORDS, '').match(/\d+/g) ?? [];
  const getPageOffset = (line: PdfLine, at: number): number => Number(numbers(line)[at]) - line.page;
  return (line) => {
    let at = -1;
    const isPageNumber = (): boolean => {
      at++;
      return (
        lines.length > 1 &&
        lines.slice(0, 3).every((other) => getPageOffset(other, at) === getPageOffset(line, at))
      );
    };
    return line.text
      .replace(PAGE_WORDS, '')
      .replace(/\d+/g, (number) => (isPageNumber() ? '' : number))
      .trim();
  };
}
