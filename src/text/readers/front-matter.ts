import type { Span } from './passage.js';

export interface FrontMatter {
  syntax: 'yaml' | 'toml' | 'json';
  /** The span between the fences or, in JSON without fences, the span of the object. */
  inside: Span;
  /** The offset at which the rest of the file begins. It is absent if the closing fence is missing. */
  bodyStart?: number;
  /** The offset at which a preceding title block ends. People see that block, so it is part of the text. */
  titleEnd?: number;
}

const OPENING_FENCE =
  /^\s*(?:<!--(?:(?!-->)[^]){0,2000}-->\s*)?(---(?: ?(?:json|toml|yaml))?|\+\+\+)[^\S\n]*\n/;
const FIRST_LINE = /^\s*(?:#.*\n\s*){0,50}(?:\S[^\n:=]{0,80}[:=]|\[|\{|---|\+\+\+)/;
/** A template's tag also begins with a brace, but not with a key after it. */
const JSON_START = /^\s*(?=\{\s*(?:"[^"\n]{0,80}"\s*:|\}[^\S\n]*\n))/;
const JSON_TOKEN = /"(?:[^"\\\n]|\\.){0,5000}"|[{}]/g;

/** Pandoc's title block has a line each for the title, the authors and the date, and each may be continued. */
const PANDOC = /^(?:%[^\n]*(?:\n|$)(?:[ \t]+\S[^\n]*(?:\n|$)){0,20}){1,3}/;
/** This matches MultiMarkdown's headers, which Pelican and MkDocs also use. */
const HEADERS = /^(?:\w[\w -]{0,40}:[^\n]*(?:\n|$)(?:[ \t]+\S[^\n]*(?:\n|$)){0,20}){1,50}/;
/** These keys identify headers: Pelican requires a title, and the others mean nothing to a human reader. */
const METADATA_KEY = /^(?:title|slug|save_as|template|css|base header level|latex \w+)$/i;
/** These keys are common in headers, but a letter or a contract may begin with them too. */
const AMBIGUOUS_KEY =
  /^(?:authors?|date|modified|status|summary|description|subtitle|category|tags|keywords|lang|language|translation|url|copyright)$/i;
const UNDERLINED = /^(?:[^\S\n]*\S[^\n]*\n){1,4}? {0,3}(?:=+|-+)[^\S\n]*(?:\n|$)/;

/** Finds a file's front matter without parsing it. A horizontal rule at the top of a page is not front matter. */
export function findFrontMatter(source: string): FrontMatter | undefined {
  const title = findTitleBlock(source);
  if (!title) return findFencedMatter(source, 0) ?? findUnfencedJson(source);
  if (title.style === 'pandoc') {
    const matter = /^\s*---[^\S\n]*\n\w/.test(source.slice(title.end)) && findFencedMatter(source, title.end);
    return matter && matter.bodyStart !== undefined ? { ...matter, titleEnd: title.end } : undefined;
  }
  // Headers are not YAML, but a line that declares the edition reads the same in both.
  const line = /^edition:[ \t].*/im.exec(source.slice(0, title.end));
  if (!line) return undefined;
  const inside = { start: line.index, end: line.index + line[0].length };
  return { syntax: 'yaml', inside, bodyStart: inside.end, titleEnd: inside.start };
}

/** Tells whether a text has front matter of any kind other than that between bare "---" or "+++" lines at its top. */
export function hasUnusualFrontMatter(source: string): boolean {
  return (
    findFrontMatter(source) !== undefined && !/^(?:---|\+\+\+)$/.test(OPENING_FENCE.exec(source)?.[1] ?? '')
  );
}

/** Finds the lines at the very top of a text that give a title without fences. */
export function findTitleBlock(source: string): { style: 'pandoc' | 'headers'; end: number } | undefined {
  const pandoc = PANDOC.exec(source)?.[0];
  if (pandoc) return { style: 'pandoc', end: pandoc.length };
  const headers = HEADERS.exec(source)?.[0];
  return headers && areHeaders(headers, source) ? { style: 'headers', end: headers.length } : undefined;
}

/** Tells whether the first lines of a text are metadata for a program, and not a heading or text for people. */
function areHeaders(lines: string, source: string): boolean {
  const [first = '', ...others] = lines.match(/^\w[^:]*/gm) ?? [];
  // The answer must be the same once an edition has been added.
  const keys = [first, ...others.filter((key) => !/^edition$/i.test(key))];
  // Dashes below several headers may close them, but below one line they make it a heading.
  if (keys.length === 1 ? UNDERLINED.test(source) : /^=+[^\S\n]*(?:\n|$)/.test(source.slice(lines.length))) {
    return false;
  }
  const known = keys.filter((key) => METADATA_KEY.test(key) || AMBIGUOUS_KEY.test(key));
  // "Name: Ann" above "Title: Director" is not a header.
  if (known[0] !== first && (known.length < 2 || /^edition$/i.test(first))) return false;
  return known.some((key) => METADATA_KEY.test(key)) || keys.every((key) => /^[a-z]/.test(key));
}

function findFencedMatter(source: string, from: number): FrontMatter | undefined {
  const [fenceLine, fence = ''] = OPENING_FENCE.exec(source.slice(from)) ?? [];
  if (!fenceLine) return undefined;
  const start = from + fenceLine.length;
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

function findUnfencedJson(source: string): FrontMatter | undefined {
  const start = JSON_START.exec(source)?.[0].length;
  if (start === undefined) return undefined;
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(JSON_TOKEN)) {
    depth += token === '{' ? 1 : token === '}' ? -1 : 0;
    if (depth === 0) return { syntax: 'json', inside: { start, end: index + 1 }, bodyStart: index + 1 };
  }
  return { syntax: 'json', inside: { start, end: source.length } };
}
