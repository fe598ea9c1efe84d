import { overlaps, type Span } from '../readers/passage.js';

/** A comment that switches rules off. */
export interface Directive {
  span: Span;
  /** Empty for all rules. */
  rules: string[];
  /** The offset of the next line with text on it; absent where the whole file is meant. */
  target?: number;
}

export const DIRECTIVE = 'editionlint-disable';

const COMMENT =
  /(?:<!--\s*|\/\*+\s*|(?:^|\s)(?:#|\/\/)[^\S\n]*|^\[[^\]\n]*\]: *(?:#|<>) *[("]|^[^\S\n]*)(editionlint-disable(-next-line)?)(?!-?\w)(.*)/dgm;

export function findDirectives(source: string, examples: readonly Span[]): Directive[] {
  if (!source.includes(DIRECTIVE)) return [];
  return [...source.matchAll(COMMENT)].flatMap((match) => {
    const [start = 0, end = 0] = match.indices?.[1] ?? [];
    const span = { start, end };
    if (examples.some((example) => overlaps(example, span))) return [];
    // A reason may follow "--", which also begins the end of an HTML comment.
    const [names = ''] = (match[3] ?? '').split(/--|\*\/|[)"]/);
    const lineEnd = match.index + match[0].length;
    const target = lineEnd + Math.max(0, source.slice(lineEnd).search(/(?!-->)(?<!-|--)\S|$/));
    return [{ span, rules: names.split(/[\s,:]+/).filter(Boolean), target: match[2] ? target : undefined }];
  });
}
