// The comments of a site's template are private, and never reach a reader.

import { lazy } from '../../shared/collections.js';
import { findAllMatches } from '../../shared/strings/matches.js';
import { createSpanLookup, replaceSpans, type Span } from './passage.js';

interface CommentSyntax {
  opening: string;
  /** A match without the first group opens a comment within the comment. */
  closing: RegExp;
  /** The formats in which these characters begin a comment. */
  families: RegExp;
  /** The build removes the comment before it looks for code, and nothing else is written like it. */
  isRemovedFromCode?: boolean;
}

const PAGES = /^(?:markdown|mdx|html)$/;
const COMMENTS: readonly CommentSyntax[] = [
  {
    opening: String.raw`\{%-?\s*comment\b[^%]{0,200}%\}`,
    closing: /\{%-?\s*(end)?comment\b[^%]{0,200}%\}/g,
    families: /^(?:markdown|mdx|html|plain)$/,
    isRemovedFromCode: true,
  },
  { opening: String.raw`\{::comment\s?\}`, closing: /\{:\/(comment|)\s?\}/g, families: PAGES },
  { opening: String.raw`\{%-?\s*#`, closing: /%(\})/g, families: PAGES, isRemovedFromCode: true },
  // `{#anchor}` is the id of a heading, and `{#nav{` is in a style sheet.
  { opening: String.raw`\{#(?![^{}#\n]{0,200}[{}])`, closing: /#(\})/g, families: PAGES },
  { opening: String.raw`\{\{-?\s?\/\*`, closing: /\*\/\s?-?(\})\}/g, families: /^html$/ },
  {
    opening: String.raw`\{\{[<%]\s*comment\s*[>%]\}\}`,
    closing: /\{\{[<%]\s*(\/)\s*comment\s*[>%]\}\}/g,
    families: PAGES,
  },
  { opening: String.raw`\{\{!--`, closing: /--(\})\}/g, families: PAGES },
  { opening: String.raw`\{\{! `, closing: /(\})\}/g, families: PAGES },
  { opening: String.raw`<%#`, closing: /%(>)/g, families: PAGES },
  { opening: String.raw`\/\*(?<=\{\s{0,20}..)`, closing: /\*(\/)/g, families: /^mdx$/ },
  { opening: String.raw`\/\/(?<=\{\s{0,20}..)`, closing: /()$/gm, families: /^mdx$/ },
];
const OPENING = new RegExp(COMMENTS.map(({ opening }) => `(${opening})`).join('|'), 'g');
/** Within `{% liquid %}`, each line is a tag without its braces. */
const LIQUID_BLOCK = /\{%-?\s*liquid\b(?:[^%]|%(?!\})){0,2000}/g;
const LIQUID_LINE_COMMENT = /^[ \t]*(?:#.*|comment\b[^]*?\bendcomment)/gm;
const RAW_TAG = /\{%-?\s*(?:end)?raw\s*-?%\}/g;
export const CODE =
  /^[ \t>-]{0,20}(?<fence>`{3,}|~{3,})[^`\n]*\n[^]{0,20000}?^[ \t>]{0,20}\k<fence>|(?<ticks>`{1,3})[^`\n]{1,500}\k<ticks>/gm;

/** Replaces the comments of template languages with spaces, so that all else keeps its offset. */
export function blankTemplateComments(typed: string, family = ''): string {
  if (!/\{|<%#/.test(typed)) return typed;
  const isRaw = createRawLookup(typed);
  const source = typed.replace(LIQUID_BLOCK, (tag, at: number) =>
    isRaw(at) ? tag : tag.replace(LIQUID_LINE_COMMENT, blank),
  );
  const getCodeLookup = lazy(() =>
    createSpanLookup(
      findAllMatches(source, CODE).map(({ 0: code, index: start }) => ({ start, end: start + code.length })),
    ),
  );
  const comments: Span[] = [];
  const unclosed = new Set<CommentSyntax>();
  for (const { 0: opening, index: start, ...groups } of source.matchAll(OPENING)) {
    const syntax = COMMENTS.find((_, at) => groups[at + 1] !== undefined);
    if (!syntax?.families.test(family) || unclosed.has(syntax) || start < (comments.at(-1)?.end ?? 0)) {
      continue;
    }
    // A text may show how a comment is written.
    const isExample = syntax.isRemovedFromCode
      ? source[start - 1] === '`'
      : getCodeLookup()(start) !== undefined;
    if (isExample || isRaw(start)) continue;
    const end = findCommentEnd(source, start + opening.length, syntax.closing);
    if (end === undefined) unclosed.add(syntax);
    else comments.push(opening.startsWith('/') ? includeEmptyBraces(source, { start, end }) : { start, end });
  }
  const blanked = comments.length > 0 ? replaceSpans(source, comments, blank) : source;
  if (family !== 'markdown') return blanked;
  // The text after a comment must not look indented, which in Markdown makes it code.
  const indents = comments.flatMap(({ start, end }) => {
    const from = start + source.slice(start, end).lastIndexOf('\n') + 1;
    const isIndent = /(?:^|\n) {0,40}$/.test(source.slice(Math.max(0, from - 41), from));
    return isIndent && /^ *\S/.test(blanked.slice(end, end + 40)) ? { start: from, end: from + 1 } : [];
  });
  return replaceSpans(blanked, indents, () => '\u200b');
}

/** Returns a test of whether an offset is in a raw block, where tags are shown as they are typed. */
export function createRawLookup(source: string): (offset: number) => boolean {
  const getLookup = lazy(() =>
    createSpanLookup(
      findAllMatches(source, RAW_TAG).flatMap(({ index: start }, at, tags) =>
        at % 2 === 0 ? { start, end: tags[at + 1]?.index ?? start } : [],
      ),
    ),
  );
  return (offset) => getLookup()(offset) !== undefined;
}

/** Removes the comments from JavaScript, but not the slashes in a string. */
export function stripScriptComments(code: string): string {
  return code.replace(/("[^"\n]*"|'[^'\n]*'|`[^`]*`)|\/\*[^]{0,2000}?\*\/|(?<=\s)\/\/.*/g, '$1');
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

/** Extends a comment of MDX to the braces around it, if they hold nothing else. */
function includeEmptyBraces(source: string, { start, end }: Span): Span {
  const closing = /^\s{0,20}\}/.exec(source.slice(end, end + 21))?.[0];
  return closing ? { start: source.lastIndexOf('{', start), end: end + closing.length } : { start, end };
}

function blank(text: string): string {
  return text.replace(/./g, ' ');
}
