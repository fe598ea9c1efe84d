import type { Edit, Location } from '../../shared/finding.js';
import type { Outline, Part } from '../../text/outline/model.js';
import { outlineOf } from '../../text/outline/outline.js';
import { writeNumber } from '../../text/outline/tiers.js';
import type { Block } from '../../text/readers/content.js';
import { isOffice } from '../../shared/formats.js';
import type { Parsed } from '../../text/readers/parse.js';
import { locator, nearby, sourceSpan, type Span } from '../../text/readers/passage.js';
import { capitalise } from '../../shared/strings/phrases.js';
import type { Named } from './model.js';

/** A file that is being proofread. */
export interface SourceText extends Parsed {
  path: string;
  outline: Outline;
  /** Takes a span in the source or, with a block, in that. */
  at(span: Span, block?: Block): Required<Location>;
  /** Undefined where markup stands within the words or the new ones would need escapes, and in a file that is not text. */
  edit(span: Span, was: string, text: string): Edit | undefined;
}

const REACH = 300;

export function createSourceText(path: string, parsed: Parsed): SourceText {
  const region = locator(parsed.source);
  const at: SourceText['at'] = (span, block) => ({
    path,
    region: region(block ? sourceSpan(block.passage, span) : span),
  });
  return {
    ...parsed,
    path,
    outline: outlineOf(path, parsed),
    at,
    edit: (span, was, text) =>
      !isOffice(parsed.syntax) &&
      text !== was &&
      !/["\\<>{}[\]]|\p{Cc}/u.test(text) &&
      parsed.source.slice(span.start, span.end) === was
        ? { location: at(span), was, text }
        : undefined,
  };
}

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
