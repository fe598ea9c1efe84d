import type { Location } from '../../shared/finding.js';
import { capitalise } from '../../shared/strings/phrases.js';
import type { Part } from '../../text/outline/model.js';
import { writeNumber } from '../../text/outline/tiers.js';
import type { Block } from '../../text/readers/content.js';
import { nearby, type Span } from '../../text/readers/passage.js';
import type { SourceText } from '../../text/source-text.js';

const REACH = 300;

/** `word` is what the text calls its sections, where the part's own label does not say. */
export function nameOf(
  { kind, label, title, path }: Part,
  word = 'section',
  written = writeNumber(kind === 'schedule' ? (label?.tiers ?? []) : path),
): string {
  if (kind === 'heading') return '';
  const item = path.length === 1 && path[0]?.bracketed && !title;
  return `${capitalise(item ? 'item' : (label?.word ?? word))} ${written}`.trim();
}

export function named(text: SourceText, part: Part, word?: string): Named {
  return { name: text.outline.numbered ? nameOf(part, word) : '', title: part.title, at: text.at(part.at) };
}

/** Whether a stretch of a block lies within quotation marks, together with other words. */
export function isInQuotation({ passage: { text } }: Block, { start, end }: Span): boolean {
  const [before, after] = [text.slice(Math.max(0, start - REACH), start), text.slice(end, end + REACH)];
  const lead = /(?:\u201c|(?:^|[\s(])")((?!\s)[^"\u201c\u201d]+)$/.exec(before)?.[1];
  return lead !== undefined && /^[^"\u201c\u201d]*(?:\u201d|(?<!\s)")/.test(after);
}

/** Whether a stretch of a block is shown as code, or struck out, and so says nothing. */
export function isSetAside({ marks }: Block, offset: number): boolean {
  return nearby(marks, offset).some(
    ({ name, start, end }) => (name === 'code' || name === 'struck') && start <= offset && offset < end,
  );
}

/** A part of a document, as a message names it. */
export interface Named {
  /** "Section 8.1(a)", "Schedule 2". Empty for a heading without a number. */
  name: string;
  title?: string;
  at: Location;
}
