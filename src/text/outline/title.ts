import type { Block } from '../readers/content.js';
import { listNearbySpans, type Span } from '../readers/passage.js';

const MAX_TITLE = 120;
const MINOR_WORD =
  /^(?:a|an|and|or|of|the|to|for|in|on|at|by|with|from|as|is|are|its|into|upon|under|not|this|these|that|without|between|about|vs?|etc)$/;
const COMMON_VERB =
  /\b(?:is|are|means?|shall|will|must|may|can|agrees?|has|have|do|does|apply|applies|pays?)\b/;
/** This matches what a site generator or a table of contents appends to a title: `{#anchor}`, "..... 12". */
const TRAILER = /\{[:#][^{}]*\}\s*$|(?:\s?\.){3,}\s*\d*\s*$|[\s.:\u00b6#]+$/;

export function tidyTitle(text: string): string {
  return text.slice(0, 400).replace(/\s+/g, ' ').replace(TRAILER, '').replace(TRAILER, '').trim();
}

/** Tells whether each significant word begins with a capital. */
export function isTitleCase(text: string): boolean {
  const words = text.match(/\p{L}[\p{L}'\u2019-]*/gu) ?? [];
  return (
    words.length <= 14 &&
    /^\p{Lu}/u.test(words[0] ?? '') &&
    words.every((word) => !/^\p{Ll}/u.test(word) || MINOR_WORD.test(word))
  );
}

/** Returns the title that begins a span of a paragraph, if it is set apart by markup or reads like a title. */
export function findRunInTitle(block: Block, span: Span): string | undefined {
  const text = block.passage.text.slice(span.start, Math.min(span.end, span.start + 3 * MAX_TITLE));
  // A term in quotation marks begins its definition.
  if (/^["\u201c]/.test(text)) return undefined;
  const marked = findMarkedTitle(block, span);
  if (marked) return marked;

  const [, head = '', stop] =
    /^(.*?)((?<!\b\p{Lu}\.\p{Lu})[.:](?:\s|$)|\s[-\u2013\u2014]\s|\n|$)/u.exec(text) ?? [];
  if (head.length > MAX_TITLE || /(?:[;,]|\b(?:and|or))\s*$/.test(head)) return undefined;
  const after = text.slice(head.length + (stop?.length ?? 0)).trim();
  if (stop === '\n' && (head.length > 60 || /^\p{Ll}(?![.)])/u.test(after))) return undefined;
  const brief = /^\p{Lu}/u.test(head) && head.split(' ').length <= 5 && !COMMON_VERB.test(head);
  const heads = stop?.startsWith('.') ? after !== '' : stop === '' || stop === '\n';
  return isTitleCase(head) || (brief && heads) ? tidyTitle(head) : undefined;
}

/** Returns the title that begins a span of a paragraph, if it is in bold, italics or an HTML element of its own. */
export function findMarkedTitle(
  { passage: { text }, marks }: Block,
  { start, end }: Span,
): string | undefined {
  const mark = listNearbySpans(marks, start).find(
    (each) => /emphasis|element/.test(each.name) && each.start <= start && each.end > start + 1,
  );
  if (!mark || Math.min(mark.end, end) - start > MAX_TITLE) return undefined;
  const [title, after] = [
    text.slice(start, Math.min(mark.end, end)),
    text.slice(mark.end, Math.min(end, mark.end + 8)),
  ];
  const stopped = /[.:]\s*$/.test(title) || /^\s*(?:[.:\u2013\u2014]|-\s|$)|^[^\S\n]*\n/.test(after);
  const isSentence = COMMON_VERB.test(title) && /\.\s*$/.test(title) && after.trim() === '';
  return (stopped || (mark.strong && /^\s+\p{Lu}/u.test(after))) && !isSentence
    ? tidyTitle(title)
    : undefined;
}

/** Returns the words by which titles are compared, in lower case and without minor words or plural endings. */
export function listTitleWords(title: string): string[] {
  const words =
    title
      .toLowerCase()
      .replace(/['\u2019]s?/g, '')
      .match(/[\p{L}\p{N}]+/gu) ?? [];
  const significant = words.filter((word) => !MINOR_WORD.test(word));
  return (significant.length > 0 ? significant : words).map((word) =>
    word.replace(/ies$/, 'y').replace(/(?<=..)s$/, ''),
  );
}

export function toTitleKey(title: string | undefined): string {
  return listTitleWords(title ?? '').join(' ');
}
