import { eastAsianWidth } from 'get-east-asian-width';
import type { Region } from '../shared/finding.js';
import { toPrintable } from '../shared/strings/printable.js';

const MAX_WIDTH = 100;
const CONTEXT_BEFORE = 40;

/** Returns the part of a line around a region, and the carets that go under it. Contracts have very long lines. */
export function createLineExcerpt(line: string, region: Region): { text: string; carets: string } {
  const start = Math.min(region.column - 1, line.length);
  const end = region.endLine === region.line ? region.endColumn - 1 : line.length;
  const from = line.length > MAX_WIDTH && end > MAX_WIDTH - 10 ? Math.max(0, start - CONTEXT_BEFORE) : 0;
  const to = from + MAX_WIDTH;
  // A cut may fall within a character that takes two code units.
  const slice = (a: number, b: number): string =>
    line.slice(a, b).replace(/^[\udc00-\udfff]|[\ud800-\udbff]$/g, '');

  const before = (from > 0 ? '…' : '') + slice(from, start);
  const marked = slice(start, Math.min(end, to));
  const after = slice(Math.min(end, to), to) + (to < line.length ? '…' : '');
  return {
    text: toPrintable(before + marked + after).trimEnd(),
    carets:
      ' '.repeat(measureWidth(toPrintable(before))) +
      '^'.repeat(Math.max(1, measureWidth(toPrintable(marked)))),
  };
}

function measureWidth(text: string): number {
  const visible = Array.from(text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, ''));
  return visible.reduce((sum, character) => sum + eastAsianWidth(character.codePointAt(0) ?? 0), 0);
}
