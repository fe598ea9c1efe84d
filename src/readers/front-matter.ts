import type { Span } from './passage.js';

export interface FrontMatter {
  syntax: 'yaml' | 'toml';
  /** What lies between the fences. */
  inside: Span;
  /** Where the rest of the file begins; absent if the closing fence is missing. */
  bodyStart?: number;
}

const OPENING = /^\s*(?:<!--(?:(?!-->)[^]){0,2000}-->\s*)?(---|\+\+\+)[^\S\n]*\n/;
const FIRST_LINE = /^\s*(?:#.*\n\s*){0,50}(?:\S[^\n:=]{0,80}[:=]|\[|\{|---|\+\+\+)/;

/** Finds a file's front matter, without parsing it. A rule across the top of a page is not front matter. */
export function findFrontMatter(source: string): FrontMatter | undefined {
  const [opening, fence] = OPENING.exec(source) ?? [];
  if (!opening) return undefined;
  const start = opening.length;
  const rest = source.slice(start);
  if (!FIRST_LINE.test(rest)) return undefined;

  const syntax = fence === '---' ? 'yaml' : 'toml';
  const closing = (syntax === 'yaml' ? /^(?:---+|\.\.\.)[^\S\n]*$/m : /^\+\+\+[^\S\n]*$/m).exec(rest);
  if (closing) {
    const end = start + closing.index;
    return { syntax, inside: { start, end }, bodyStart: end + closing[0].length };
  }
  return /^\s*[\w-]+ *[:=]/.test(rest) ? { syntax, inside: { start, end: source.length } } : undefined;
}
