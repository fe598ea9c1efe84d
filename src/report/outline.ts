import { renderNumbering, type NumberingStyle } from '../notation/numbering/abstract.js';
import { toPrintable, toPrintableJson } from '../shared/strings/printable.js';
import { BODY_LEVEL, type Outline, type OutlinePart } from '../text/outline/model.js';
import { listPartAndAncestors } from '../text/outline/outline.js';
import type { Parsed } from '../text/readers/parse.js';
import { createLocator } from '../text/readers/passage.js';

export interface Outlined extends Parsed {
  path: string;
  outline: Outline;
  /** Those that were selected, if any were. */
  selected?: OutlinePart[];
  /** To number the parts by their places, whatever the text shows. */
  style?: NumberingStyle;
}

const MAX_OPENING = 60;

/** A line for each part, indented under its parent. One without a title shows its first words. */
export function formatOutline({ outline, style }: Outlined): string {
  const lines = outline.parts.map((part) => {
    const opening = part.text
      .slice(0, 2 * MAX_OPENING)
      .replace(/\s+/g, ' ')
      .trim();
    const words =
      part.title ||
      (opening.length > MAX_OPENING
        ? `${opening.slice(0, MAX_OPENING).replace(/\s+\S*$/, '')}\u2026`
        : opening);
    return (
      '  '.repeat(listPartAndAncestors(part).length - 1) +
      [numberOf(part, style), words].filter(Boolean).join(' ')
    );
  });
  return asLines([...(outline.title ? [outline.title, ''] : []), ...lines]);
}

/** The text of the selected parts: as it is typed or, where that is not made for reading, without its markup. */
export function formatSections({ source, format, outline, selected = [], style }: Outlined): string {
  if (!format.isSource) {
    const texts = selected.map((part) => `${numberOf(part, style)} ${part.text}`.trim());
    return asLines(texts.join('\n\n').split('\n'));
  }
  const chosen = new Set(selected);
  const lineStart = (offset: number): number => source.lastIndexOf('\n', offset - 1) + 1;
  const following = new Map<OutlinePart, OutlinePart>();
  for (const [index, part] of outline.parts.entries()) {
    const own = new Set(listPartAndAncestors(part));
    for (const ended of listPartAndAncestors(outline.parts[index - 1])) {
      if (!own.has(ended)) following.set(ended, part);
    }
  }
  const texts = selected
    .filter(({ parent }) => !parent || !chosen.has(parent))
    .map((part) => {
      const next = following.get(part);
      // Under a heading, the code blocks at the end belong to it too.
      const end =
        part.level < BODY_LEVEL
          ? next && lineStart(next.span.start)
          : source.indexOf('\n', part.span.end) + 1 || undefined;
      return source.slice(lineStart(part.span.start), end).trimEnd();
    });
  return asLines(texts.join('\n\n').split('\n'));
}

export function formatOutlineJson({ path, source, outline, selected, style }: Outlined): string {
  const region = createLocator(source);
  const parts = (selected ?? outline.parts).map((part) => ({
    kind: part.kind,
    number: numberOf(part, style) || undefined,
    title: part.title || undefined,
    depth: listPartAndAncestors(part).length,
    numbering: part.numbering,
    line: region(part.span).line,
    endLine: region(part.span).endLine,
    text: selected && part.text,
  }));
  return toPrintableJson({ path, title: outline.title, parts });
}

function numberOf({ number, numbering }: OutlinePart, style: NumberingStyle | undefined): string {
  return style && numbering ? renderNumbering(numbering, style) : number;
}

function asLines(lines: readonly string[]): string {
  return lines.map((line) => `${toPrintable(line.replaceAll('\t', '    '))}\n`).join('');
}
