// This module knows which parts of a site's template never reach a reader as text.

import { replaceSpans, type Span } from './passage.js';

/** Each comment begins with the first expression, and ends with the next match of the second. */
const COMMENTS: readonly (readonly [opening: string, closing: RegExp])[] = [
  [String.raw`\{%-?\s*comment\b[^%]{0,200}%\}`, /\{%-?\s*(end)?comment\b[^%]{0,200}%\}/g],
  [String.raw`\{::comment\}`, /\{:\/(comment|)\}/g],
  [String.raw`\{%-?\s*#`, /%(\})/g],
  [String.raw`\{#[\s-]`, /#(\})/g],
  [String.raw`\{\{-?\s?\/\*`, /\*\/\s?-?(\})\}/g],
  [String.raw`\{\{[<%]\s*comment\s*[>%]\}\}`, /\{\{[<%]\s*(\/)\s*comment\s*[>%]\}\}/g],
  [String.raw`\{\{!--`, /--(\})\}/g],
  [String.raw`\{\/\*`, /\*\/(\})/g],
  [String.raw`<%#`, /%(>)/g],
];
const OPENING = new RegExp(COMMENTS.map(([opening]) => `(${opening})`).join('|'), 'g');

const SITE_PART =
  /^(?:site[-_]?)?(?:nav(?:bar|igation)?|menu|breadcrumbs?|toc(?:inline)?|table[-_]?of[-_]?contents|head(?:er)?|foot(?:er)?|sidebar|analytics|scripts?|styles?)$/i;
const SILENT_TAG = /^\{%-?\s*(?:end)?raw\s*-?%\}$/;
const INCLUDE = /^\{%-?\s*(?:include\w*|render)\s+["']?(?:\S*\/)?([\w-]+)/;
/** Kramdown's attributes are mostly classes and anchors, but these change what is shown. */
const SHOWING_ATTRIBUTE = /^\{:.*(?:\bhidden\b|display\s*:\s*none|\bstart\s*=)/;

/** Replaces the comments of template languages with spaces, so that all else keeps its offset. */
export function blankTemplateComments(source: string): string {
  const comments: Span[] = [];
  const unclosed = new Set<RegExp>();
  for (const { 0: opening, index: start, ...groups } of source.matchAll(OPENING)) {
    const [, closing] = COMMENTS.find((_, at) => groups[at + 1] !== undefined) ?? [];
    if (!closing || unclosed.has(closing) || start < (comments.at(-1)?.end ?? 0)) continue;
    const end = findCommentEnd(source, start + opening.length, closing);
    if (end === undefined) unclosed.add(closing);
    else comments.push({ start, end });
  }
  if (comments.length === 0) return source;
  const blanked = replaceSpans(source, comments, (comment) => comment.replace(/./g, ' '));
  // The text after a comment must not look indented, which in Markdown makes it code.
  const indents = comments.flatMap(({ start, end }) => {
    const from = start + source.slice(start, end).lastIndexOf('\n') + 1;
    const isIndent = /(?:^|\n) {0,40}$/.test(source.slice(Math.max(0, from - 41), from));
    return isIndent && /^ *\S/.test(blanked.slice(end, end + 40)) ? { start: from, end: from + 1 } : [];
  });
  return replaceSpans(blanked, indents, () => '\u200b');
}

/** Liquid's comments may nest. A match without its first group opens another one. */
function findCommentEnd(source: string, from: number, closing: RegExp): number | undefined {
  const expression = new RegExp(closing);
  expression.lastIndex = from;
  let depth = 1;
  for (let match = expression.exec(source); match; match = expression.exec(source)) {
    depth += match[1] === undefined ? 1 : -1;
    if (depth === 0) return expression.lastIndex;
  }
  return undefined;
}

/** Tells whether the name of a component or an included file is that of a part which every page of a site has. */
export function isSitePart(name: string): boolean {
  return SITE_PART.test(name);
}

/** Tells whether a piece of a generator's markup may change the text that readers get. */
export function affectsText(markup: string): boolean {
  return markup.startsWith('{%')
    ? !SILENT_TAG.test(markup) && !isSitePart(INCLUDE.exec(markup)?.[1] ?? '')
    : SHOWING_ATTRIBUTE.test(markup);
}

/** Returns a tag without the spaces, quotation marks and separators that a formatter may choose. */
export function toTagKey(tag: string): string {
  return tag
    .replace(/\s+/g, '')
    .replace(/^\{%-|-%\}$/g, (delimiter) => delimiter.replace('-', ''))
    .replace(/['\u2018\u2019\u201c\u201d]/g, '"')
    .replace(/,(?=[\]})])|;$|\/(?=>$)/g, '');
}
