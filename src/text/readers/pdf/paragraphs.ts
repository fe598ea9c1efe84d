import type { Span } from '../passage.js';
import type { ParagraphDraft } from '../transcript.js';
import { findBodyFontSize, findWeightedMode, type PdfLine } from './lines.js';

const ITEM = /^(?:\u2022|\(?(?:\d{1,3}|[a-z]|[ivx]{2,5})[.)]\s|\d{1,3}(?:\.\d{1,3})+\.?\s)/i;
const ENDED = /[.:;!?]["'\u201d\u2019)]*$|[;,] (?:and|or)$/;
const MAX_HEADING = 150;

/** Joins lines into paragraphs, by the spacing between them and the room left at their ends. */
export function buildPdfParagraphs(lines: readonly PdfLine[]): ParagraphDraft[] {
  const size = findBodyFontSize(lines);
  const margin = lines.reduce((widest, { right }) => Math.max(widest, right), 0);
  // Only a full line shows how far apart the lines of one paragraph are.
  const steps = lines.flatMap((line, at) => {
    const next = lines[at + 1];
    const wraps =
      next?.page === line.page && next.y > line.y && !ENDED.test(line.text) && isFull(line, next, margin);
    return wraps ? [[Math.round((10 * (next.y - line.y)) / line.size) / 10, 1] as const] : [];
  });
  const leading = steps.length > 2 ? (findWeightedMode(steps) ?? 0) : 1.3;
  const words = new Set(lines.flatMap(({ text }) => text.toLowerCase().match(/\p{L}+/gu) ?? []));

  const continuesParagraph = (line: PdfLine, next: PdfLine): boolean => {
    if (Math.abs(line.size - next.size) > 0.5) return false;
    const [ended, lower] = [ENDED.test(line.text), /^\p{Ll}/u.test(next.text)];
    if (ITEM.test(next.text) && (ended || next.text.startsWith('\u2022'))) return false;
    if (next.page !== line.page) return !ended && (lower || isFull(line, next, margin));
    const step = (next.y - line.y) / line.size;
    if (step < 0) return !ended && lower;
    return step < 1.2 * leading && (isFull(line, next, margin) || (lower && !ended));
  };

  const drafts: ParagraphDraft[] = [];
  const following = new Map<ParagraphDraft, PdfLine['following']>();
  for (const [at, line] of lines.entries()) {
    const previous = lines[at - 1];
    let draft = drafts.at(-1);
    if (previous && draft && continuesParagraph(previous, line)) appendLine(draft, previous, line, words);
    else {
      const level = line.size > 1.1 * size ? (at === 0 ? 1 : 2) : undefined;
      draft = { text: line.text, links: line.links, marks: [], level, page: line.page };
      drafts.push(draft);
    }
    const offset = draft.text.length - line.text.length;
    for (const mark of line.marks.toSorted((a, b) => a.end - b.end)) {
      draft.marks.push(shiftSpan(mark, offset));
    }
    for (const object of line.objects) (draft.objects ??= []).push(shiftSpan(object, offset));
    if (line.following.length > 0) following.set(draft, [...(following.get(draft) ?? []), ...line.following]);
  }
  for (const [draft, parts] of following) {
    const { length } = draft.text;
    for (const part of parts) (draft.objects ??= []).push({ ...part, start: length, end: length });
  }
  return drafts.map((draft) => ({
    ...draft,
    links: mergeLinks(draft),
    level: draft.text.length > MAX_HEADING ? undefined : draft.level,
  }));
}

function shiftSpan<Spanned extends Span>(span: Spanned, offset: number): Spanned {
  return { ...span, start: span.start + offset, end: span.end + offset };
}

/** Tells whether the first word of the next line would not have fitted on this one. */
function isFull(line: PdfLine, next: PdfLine, margin: number): boolean {
  const letters = /^\S*/.exec(next.text)?.[0].length ?? 0;
  return (
    line.right + ((letters + 1) * 1.25 * (next.right - next.left)) / next.text.length + line.size > margin
  );
}

/** Appends a line to a paragraph. A hyphen at the break stays, unless the text has the word elsewhere without one. */
function appendLine(
  draft: ParagraphDraft,
  previous: PdfLine,
  { text, links }: PdfLine,
  words: ReadonlySet<string>,
): void {
  const tail = previous.text.slice(-200);
  const head = /(\p{L}{1,40})[-\u00ad\u2010]$/u.exec(tail)?.[1];
  const whole = head && `${head}${/^\p{L}*/u.exec(text)?.[0] ?? ''}`.toLowerCase();
  if (whole && (words.has(whole) || tail.endsWith('\u00ad'))) draft.text = draft.text.slice(0, -1);
  else if (!head && !/(?:https?:|www\.)\S*[/=_-]$|https?:$/.test(tail)) draft.text += '\n';
  const offset = draft.text.length;
  for (const link of links) draft.links.push(shiftSpan(link, offset));
  draft.text += text;
}

/** Merges adjacent links to one target. A link that is wrapped, or set in several pieces, has an area for each. */
function mergeLinks({ links, text }: ParagraphDraft): ParagraphDraft['links'] {
  const whole: ParagraphDraft['links'] = [];
  for (const link of links) {
    const last = whole.at(-1);
    if (last?.target === link.target && text.slice(last.end, link.start).trim() === '') last.end = link.end;
    else whole.push({ ...link });
  }
  return whole;
}
