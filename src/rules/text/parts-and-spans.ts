import type { Location } from '../../shared/finding.js';
import { capitalise } from '../../shared/strings/phrases.js';
import type { OutlinePart } from '../../text/outline/model.js';
import { formatSectionNumber } from '../../text/outline/tiers.js';
import type { Block } from '../../text/readers/content.js';
import { listNearbySpans, type Span } from '../../text/readers/passage.js';
import type { SourceText } from '../../text/source-text.js';

const MAX_QUOTATION_DISTANCE = 300;

/** Formats a name such as "Section 8.1". `word` is the text's word for a section, used if the label has none. */
export function formatPartName(
  { kind, label, title, path }: OutlinePart,
  word = 'section',
  written = formatSectionNumber(kind === 'schedule' ? (label?.tiers ?? []) : path),
): string {
  if (kind === 'heading') return '';
  const isListItem = path.length === 1 && path[0]?.bracketed && !title;
  return `${capitalise(isListItem ? 'item' : (label?.word ?? word))} ${written}`.trim();
}

export function toNamedPart(text: SourceText, part: OutlinePart, word?: string): NamedPart {
  return {
    name: text.outline.numbered ? formatPartName(part, word) : '',
    title: part.title,
    at: text.at(part.at),
  };
}

/** Tells whether a span of a block lies within quotation marks, together with other words. */
export function isInQuotation({ passage: { text } }: Block, { start, end }: Span): boolean {
  const [before, after] = [
    text.slice(Math.max(0, start - MAX_QUOTATION_DISTANCE), start),
    text.slice(end, end + MAX_QUOTATION_DISTANCE),
  ];
  const quotedBefore = /(?:\u201c|(?:^|[\s(])")((?!\s)[^"\u201c\u201d]+)$/.exec(before)?.[1];
  return quotedBefore !== undefined && /^[^"\u201c\u201d]*(?:\u201d|(?<!\s)")/.test(after);
}

/** Tells whether an offset in a block is in code or struck-out text, neither of which counts as wording. */
export function isCodeOrStruck({ marks }: Block, offset: number): boolean {
  return listNearbySpans(marks, offset).some(
    ({ name, start, end }) => (name === 'code' || name === 'struck') && start <= offset && offset < end,
  );
}

/** A part of a document, as a message names it. */
export interface NamedPart {
  /** The name is "Section 8.1(a)" or "Schedule 2", for example. It is empty for a heading without a number. */
  name: string;
  title?: string;
  at: Location;
}
