import type { FileFormat } from '../text/formats/model.js';
import { findFrontMatter } from '../text/readers/front-matter.js';
import { overlaps, type Span } from '../text/readers/passage.js';

/** A comment that switches rules off. */
export interface Directive {
  span: Span;
  /** Empty for all rules. */
  rules: string[];
  /** The offset of the next line with text on it; absent where the whole file is meant. */
  target?: number;
}

export const DIRECTIVE = 'editionlint-disable';

const KEYWORD = /editionlint-disable(-next-line)?(?!-?\w)/g;
const REACH = 1000;

interface CommentStyle {
  opens: RegExp;
  closes: RegExp;
  /** In the body of Markdown or HTML, such a line is a heading or plain words. */
  outsideMarkup?: boolean;
}

const STYLES: CommentStyle[] = [
  { opens: /<!--\s*$/, closes: /-->/ },
  { opens: /\/\*+\s*$/, closes: /\*\/\}?/ },
  { opens: /\]: *(?:#|<>) *[("]$/, closes: /[)"]? *$/m },
  { opens: /(?:(?:^|\s)(?:#|\/\/)|(?:^|[\n;])[ \t]*--|^|\n)[ \t]*$/, closes: /$/m, outsideMarkup: true },
];

export function findDirectives(source: string, format: FileFormat, examples: readonly Span[]): Directive[] {
  if (!source.includes(DIRECTIVE)) return [];
  const markupStart = format.allowsHtml ? (findFrontMatter(source)?.bodyStart ?? 0) : Infinity;

  return [...source.matchAll(KEYWORD)].flatMap(({ 0: keyword, 1: nextLine, index: start }) => {
    const span = { start, end: start + keyword.length };
    const before = source.slice(Math.max(0, start - 80), start);
    const style = STYLES.find(
      ({ opens, outsideMarkup }) => opens.test(before) && (!outsideMarkup || start < markupStart),
    );
    const closing = style?.closes.exec(source.slice(span.end, span.end + REACH));
    if (!closing || examples.some((example) => overlaps(example, span))) return [];

    // A reason may follow "--".
    const [names = ''] = source.slice(span.end, span.end + closing.index).split('--');
    const end = span.end + closing.index + closing[0].length;
    const target = nextLine ? end + source.slice(end).search(/\S|$/) : undefined;
    return [{ span, rules: names.split(/[\s,:"'`]+/).filter(Boolean), target }];
  });
}
