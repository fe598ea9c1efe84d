import type { Span } from './passage.js';

export interface FrontMatter {
  syntax: 'yaml' | 'toml' | 'json';
  /** What lies between the fences or, in JSON without fences, the object. */
  inside: Span;
  /** Where the rest of the file begins; absent if the closing fence is missing. */
  bodyStart?: number;
  /** Where a title block before it ends. Readers see that, so it is part of the text. */
  titleEnd?: number;
}

const OPENING = /^\s*(?:<!--(?:(?!-->)[^]){0,2000}-->\s*)?(---(?: ?(?:json|toml|yaml))?|\+\+\+)[^\S\n]*\n/;
const FIRST_LINE = /^\s*(?:#.*\n\s*){0,50}(?:\S[^\n:=]{0,80}[:=]|\[|\{|---|\+\+\+)/;
/** A template's tag also begins with a brace, but not with a key after it. */
const JSON_OPENING = /^\s*(?=\{\s*(?:"[^"\n]{0,80}"\s*:|\}[^\S\n]*\n))/;
const JSON_TOKEN = /"(?:[^"\\\n]|\\.){0,5000}"|[{}]/g;

/** Pandoc's has a line each for the title, the authors and the date, which may run on. */
const PANDOC = /^(?:%[^\n]*(?:\n|$)(?:[ \t]+\S[^\n]*(?:\n|$)){0,20}){1,3}/;
/** MultiMarkdown's, which Pelican and MkDocs share. A first line with any other key is as likely a sentence. */
const HEADERS =
  /^(?=(?:title|authors?|date|slug|template|css|language|base header level|latex \w+):)(?:\w[\w -]{0,40}:[^\n]*(?:\n|$)(?:[ \t]+\S[^\n]*(?:\n|$)){0,20}){1,50}/i;

/** Finds a file's front matter, without parsing it. A rule across the top of a page is not front matter. */
export function findFrontMatter(source: string): FrontMatter | undefined {
  const title = findTitleBlock(source);
  if (!title) return fenced(source, 0) ?? bareJson(source);
  if (title.style === 'pandoc') {
    const matter = /^\s*---[^\S\n]*\n\w/.test(source.slice(title.end)) && fenced(source, title.end);
    return matter && matter.bodyStart !== undefined ? { ...matter, titleEnd: title.end } : undefined;
  }
  // Headers are not YAML, but a line that gives the edition reads the same in both.
  const line = /^edition:[ \t].*/im.exec(source.slice(0, title.end));
  if (!line) return undefined;
  const inside = { start: line.index, end: line.index + line[0].length };
  return { syntax: 'yaml', inside, bodyStart: inside.end, titleEnd: inside.start };
}

/** Whether a text has front matter of another kind than that between bare "---" or "+++" lines at its top. */
export function hasUnusualFrontMatter(source: string): boolean {
  return findFrontMatter(source) !== undefined && !/^(?:---|\+\+\+)$/.test(OPENING.exec(source)?.[1] ?? '');
}

/** The lines at the very top that give a title without fences. */
export function findTitleBlock(source: string): { style: 'pandoc' | 'headers'; end: number } | undefined {
  const [pandoc, headers] = [PANDOC.exec(source)?.[0], HEADERS.exec(source)?.[0]];
  if (pandoc) return { style: 'pandoc', end: pandoc.length };
  return headers ? { style: 'headers', end: headers.length } : undefined;
}

function fenced(source: string, from: number): FrontMatter | undefined {
  const [opening, fence = ''] = OPENING.exec(source.slice(from)) ?? [];
  if (!opening) return undefined;
  const start = from + opening.length;
  const rest = source.slice(start);
  if (!FIRST_LINE.test(rest)) return undefined;

  const syntax = fence.endsWith('json') ? 'json' : /\+|toml/.test(fence) ? 'toml' : 'yaml';
  const closing = (fence === '+++' ? /^\+\+\+[^\S\n]*$/m : /^(?:---+|\.\.\.)[^\S\n]*$/m).exec(rest);
  if (closing) {
    const end = start + closing.index;
    return { syntax, inside: { start, end }, bodyStart: end + closing[0].length };
  }
  return /^\s*[\w-]+ *[:=]/.test(rest) ? { syntax, inside: { start, end: source.length } } : undefined;
}

function bareJson(source: string): FrontMatter | undefined {
  const start = JSON_OPENING.exec(source)?.[0].length;
  if (start === undefined) return undefined;
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(JSON_TOKEN)) {
    depth += token === '{' ? 1 : token === '}' ? -1 : 0;
    if (depth === 0) return { syntax: 'json', inside: { start, end: index + 1 }, bodyStart: index + 1 };
  }
  return { syntax: 'json', inside: { start, end: source.length } };
}
