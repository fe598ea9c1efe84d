// The comments of a site's template are private, and never reach a reader.

import { lazy } from '../../shared/collections.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import { createSpanLookup, replaceSpans, type Span } from './passage.js';

interface TemplateFormat {
  allowsHtml?: boolean;
  isMarkdown?: boolean;
  syntaxFamily?: string;
}

interface CommentSyntax {
  opening: string;
  /** A match without the first group opens a comment within the comment. */
  closing: RegExp;
  /** The same characters mean something else in other formats. */
  only?: 'pages' | 'mdx';
}

const COMMENTS: readonly CommentSyntax[] = [
  { opening: String.raw`\{%-?\s*comment\b[^%]{0,200}%\}`, closing: /\{%-?\s*(end)?comment\b[^%]{0,200}%\}/g },
  { opening: String.raw`\{::comment\}`, closing: /\{:\/(comment|)\}/g },
  { opening: String.raw`\{%-?\s*#`, closing: /%(\})/g, only: 'pages' },
  // `{#anchor}` is the id of a heading.
  { opening: String.raw`\{#(?![^{}#\n]{0,200}\})`, closing: /#(\})/g, only: 'pages' },
  { opening: String.raw`\{\{-?\s?\/\*`, closing: /\*\/\s?-?(\})\}/g, only: 'pages' },
  { opening: String.raw`\{\{[<%]\s*comment\s*[>%]\}\}`, closing: /\{\{[<%]\s*(\/)\s*comment\s*[>%]\}\}/g },
  { opening: String.raw`\{\{!--`, closing: /--(\})\}/g },
  { opening: String.raw`<%#`, closing: /%(>)/g, only: 'pages' },
  { opening: String.raw`\{\s{0,20}\/\*`, closing: /\*\/\s{0,20}(\})/g, only: 'mdx' },
  { opening: String.raw`\{\s{0,20}\/\/`, closing: /\n\s{0,20}(\})/g, only: 'mdx' },
];
const OPENING = new RegExp(COMMENTS.map(({ opening }) => `(${opening})`).join('|'), 'g');
/** Within `{% liquid %}`, each line is a tag without its braces. */
const LIQUID_BLOCK = /\{%-?\s*liquid\b[^]{0,5000}?%\}/g;
const LIQUID_LINE_COMMENT = /^[ \t]*(?:#[^\n%]*|comment\b[^]*?\bendcomment)/gm;
/** A tag in code, or in a raw block, is shown as it is typed. */
const INLINE_CODE = /`[^`\n]{1,500}`/g;
const RAW_TAG = /\{%-?\s*(?:end)?raw\s*-?%\}/g;
const FENCE = /^[ \t>]{0,20}(?:```|~~~)/gm;

/** Replaces the comments of template languages with spaces, so that all else keeps its offset. */
export function blankTemplateComments(
  typed: string,
  { allowsHtml, syntaxFamily, isMarkdown }: TemplateFormat,
): string {
  if (!/\{|<%#/.test(typed)) return typed;
  const source = typed.replace(LIQUID_BLOCK, (tag) => tag.replace(LIQUID_LINE_COMMENT, blank));
  const getExampleLookup = lazy(() => createExampleLookup(source, isMarkdown === true));
  const comments: Span[] = [];
  const unclosed = new Set<RegExp>();
  for (const { 0: opening, index: start, ...groups } of source.matchAll(OPENING)) {
    const { closing, only } = COMMENTS.find((_, at) => groups[at + 1] !== undefined) ?? {};
    const applies = only === undefined || (only === 'mdx' ? syntaxFamily === 'mdx' : allowsHtml);
    if (
      !closing ||
      !applies ||
      unclosed.has(closing) ||
      start < (comments.at(-1)?.end ?? 0) ||
      getExampleLookup()(start)
    ) {
      continue;
    }
    const end = findCommentEnd(source, start + opening.length, closing);
    if (end === undefined) unclosed.add(closing);
    else comments.push({ start, end });
  }
  if (comments.length === 0) return source;
  const blanked = replaceSpans(source, comments, blank);
  if (!isMarkdown) return blanked;
  // The text after a comment must not look indented, which in Markdown makes it code.
  const indents = comments.flatMap(({ start, end }) => {
    const from = start + source.slice(start, end).lastIndexOf('\n') + 1;
    const isIndent = /(?:^|\n) {0,40}$/.test(source.slice(Math.max(0, from - 41), from));
    return isIndent && /^ *\S/.test(blanked.slice(end, end + 40)) ? { start: from, end: from + 1 } : [];
  });
  return replaceSpans(blanked, indents, () => '\u200b');
}

/** Returns a test of whether an offset is in inline code, a raw block or, with `inFences`, fenced code. */
export function createExampleLookup(source: string, inFences: boolean): (offset: number) => boolean {
  const pair = (marks: readonly RegExpExecArray[]): Span[] =>
    marks.flatMap(({ index: start }, at) =>
      at % 2 === 0 ? { start, end: marks[at + 1]?.index ?? start } : [],
    );
  const lookups = [
    findAllMatches(source, INLINE_CODE).map(({ 0: code, index: start }) => ({
      start,
      end: start + code.length,
    })),
    pair(findAllMatches(source, RAW_TAG)),
    inFences ? pair(findAllMatches(source, FENCE)) : [],
  ].map(createSpanLookup);
  return (offset) => lookups.some((find) => find(offset));
}

function blank(text: string): string {
  return text.replace(/./g, ' ');
}

/** Removes the comments from JavaScript, but not the slashes of an address. */
export function stripScriptComments(code: string): string {
  return code.replace(/("[^"\n]*"|'[^'\n]*')|\/\*[^]{0,5000}?\*\/|(?<=\s)\/\/.*/g, '$1');
}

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
