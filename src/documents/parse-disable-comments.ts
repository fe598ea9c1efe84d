import type { FileFormat } from '../text/formats/model.js';
import { findFrontMatter } from '../text/readers/front-matter.js';
import { overlaps, type Span } from '../text/readers/passage.js';

/** A comment that switches rules off. */
export interface Directive {
  span: Span;
  /** The ids of the disabled rules. An empty list disables all rules. */
  rules: string[];
  /** The offset of the next line that has text. It is absent if the comment applies to the whole file. */
  target?: number;
}

export const DISABLE_KEYWORD = 'editionlint-disable';

const KEYWORD = /editionlint-disable(-next-line)?(?!-?\w)/g;
const MAX_COMMENT_LENGTH = 1000;

interface DirectiveSyntax {
  opens: RegExp;
  closes: RegExp;
  /** This syntax does not count in the body of Markdown or HTML, where such a line is a heading or plain text. */
  outsideMarkup?: boolean;
}

const SYNTAXES: DirectiveSyntax[] = [
  { opens: /<!--\s*$/, closes: /-->/ },
  { opens: /\/\*+\s*$/, closes: /\*\/\}?/ },
  { opens: /\]: *(?:#|<>) *[("]$/, closes: /[)"]? *$/m },
  { opens: /(?:(?:^|\s)(?:#|\/\/)|(?:^|[\n;])[ \t]*--|^|\n)[ \t]*$/, closes: /$/m, outsideMarkup: true },
];

export function findDirectives(source: string, format: FileFormat, examples: readonly Span[]): Directive[] {
  if (!source.includes(DISABLE_KEYWORD)) return [];
  const markupStart = format.allowsHtml ? (findFrontMatter(source)?.bodyStart ?? 0) : Infinity;

  return [...source.matchAll(KEYWORD)].flatMap(({ 0: keyword, 1: nextLine, index: start }) => {
    const span = { start, end: start + keyword.length };
    const before = source.slice(Math.max(0, start - 80), start);
    const syntax = SYNTAXES.find(
      ({ opens, outsideMarkup }) => opens.test(before) && (!outsideMarkup || start < markupStart),
    );
    const closing = syntax?.closes.exec(source.slice(span.end, span.end + MAX_COMMENT_LENGTH));
    if (!closing || examples.some((example) => overlaps(example, span))) return [];

    // A reason may follow "--".
    const [names = ''] = source.slice(span.end, span.end + closing.index).split('--');
    const end = span.end + closing.index + closing[0].length;
    const target = nextLine ? end + source.slice(end).search(/\S|$/) : undefined;
    return [{ span, rules: names.split(/[\s,:"'`]+/).filter(Boolean), target }];
  });
}
