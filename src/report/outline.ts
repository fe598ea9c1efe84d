import { renderNumbering, type NumberingStyle } from '../notation/numbering/abstract.js';
import { toPrintable, toPrintableJson } from '../shared/strings/printable.js';
import { BODY_LEVEL, type Outline, type OutlinePart } from '../text/outline/model.js';
import { listPartAndAncestors } from '../text/outline/outline.js';
import type { Parsed } from '../text/readers/parse.js';
import { createLocator } from '../text/readers/passage.js';

export interface OutlinedFile extends Parsed {
  path: string;
  outline: Outline;
  /** The parts that the user selected, if any. */
  selected?: OutlinePart[];
  /** If a style is set, parts are numbered in it by their positions, whatever numbers the text shows. */
  style?: NumberingStyle;
}

const MAX_PREVIEW_LENGTH = 60;

/** Formats a line for each part, indented under its parent. A part without a title shows its first words. */
export function formatOutline({ outline, style }: OutlinedFile): string {
  const lines = outline.parts.map((part) => {
    const preview = part.text
      .slice(0, 2 * MAX_PREVIEW_LENGTH)
      .replace(/\s+/g, ' ')
      .trim();
    const words =
      part.title ||
      (preview.length > MAX_PREVIEW_LENGTH
        ? `${preview.slice(0, MAX_PREVIEW_LENGTH).replace(/\s+\S*$/, '')}\u2026`
        : preview);
    return (
      '  '.repeat(listPartAndAncestors(part).length - 1) +
      [formatPartNumber(part, style), words].filter(Boolean).join(' ')
    );
  });
  return joinPrintableLines([...(outline.title ? [outline.title, ''] : []), ...lines]);
}

/** Returns the source of the selected parts, or their plain text if the source is not meant to be read. */
export function formatSections({ source, format, outline, selected = [], style }: OutlinedFile): string {
  if (!format.isSource) {
    const texts = selected.map((part) => `${formatPartNumber(part, style)} ${part.text}`.trim());
    return joinPrintableLines(texts.join('\n\n').split('\n'));
  }
  const chosen = new Set(selected);
  const findLineStart = (offset: number): number => source.lastIndexOf('\n', offset - 1) + 1;
  const following = new Map<OutlinePart, OutlinePart>();
  for (const [index, part] of outline.parts.entries()) {
    const ancestry = new Set(listPartAndAncestors(part));
    for (const ended of listPartAndAncestors(outline.parts[index - 1])) {
      if (!ancestry.has(ended)) following.set(ended, part);
    }
  }
  const texts = selected
    .filter(({ parent }) => !parent || !chosen.has(parent))
    .map((part) => {
      const next = following.get(part);
      // Under a heading, the code blocks at the end belong to it too.
      const end =
        part.level < BODY_LEVEL
          ? next && findLineStart(next.span.start)
          : source.indexOf('\n', part.span.end) + 1 || undefined;
      return source.slice(findLineStart(part.span.start), end).trimEnd();
    });
  return joinPrintableLines(texts.join('\n\n').split('\n'));
}

export function formatOutlineJson({ path, source, outline, selected, style }: OutlinedFile): string {
  const locate = createLocator(source);
  const parts = (selected ?? outline.parts).map((part) => ({
    kind: part.kind,
    number: formatPartNumber(part, style) || undefined,
    title: part.title || undefined,
    depth: listPartAndAncestors(part).length,
    numbering: part.numbering,
    line: locate(part.span).line,
    endLine: locate(part.span).endLine,
    text: selected && part.text,
  }));
  return toPrintableJson({ path, title: outline.title, parts });
}

function formatPartNumber({ number, numbering }: OutlinePart, style: NumberingStyle | undefined): string {
  return style && numbering ? renderNumbering(numbering, style) : number;
}

function joinPrintableLines(lines: readonly string[]): string {
  return lines.map((line) => `${toPrintable(line.replaceAll('\t', '    '))}\n`).join('');
}
