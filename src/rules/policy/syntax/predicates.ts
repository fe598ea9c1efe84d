// A query can use these predicates besides tree-sitter's own. Each has a "not-" form too.

import type { Node, QueryMatch, QueryPredicate } from 'web-tree-sitter';
import { compileSearch } from '../../../notation/pattern/expression.js';
import { PatternError } from '../../../notation/pattern/syntax.js';
import { quote } from '../../../shared/strings/phrases.js';

type NodeTest = (node: Node, text: string) => boolean;

const COMMENT_LINE = /^\s*(?:\/\/|\/\*|\*|#(?![[!]))|\*\/\s*$/;

const PREDICATES: Partial<Record<string, (args: string[]) => NodeTest>> = {
  'has-parent?': (types) => (node) => types.includes(node.parent?.type ?? ''),
  'has-ancestor?': (types) => (node) => {
    for (let above = node.parent; above; above = above.parent) if (types.includes(above.type)) return true;
    return false;
  },
  'has-sibling?': (types) => (node) =>
    node.parent?.children.some((other) => other.id !== node.id && types.includes(other.type)) ?? false,
  'has-preceding-comment?': ([source = '']) => {
    const search = compileSearch(source, 'm');
    return (node, text) => search.test(readCommentAbove(text, node.startIndex));
  },
  'regex?': ([source = '']) => {
    const search = compileSearch(source.startsWith('/') ? `(?:${source})` : source, '');
    return (node) => search.test(node.text);
  },
};

/** Redirects `#match?` to our `#regex?`, since web-tree-sitter refuses flags such as `(?i)` that other tools allow. */
export function redirectMatchPredicates(query: string): string {
  return query.replace(/"(?:\\.|[^"\\])*"|#(?:any-)?(?:not-)?match\?/gs, (whole) =>
    whole.startsWith('#') ? whole.replace('match', 'regex') : whole,
  );
}

/** Compiles a predicate. Throws a PatternError if it is unknown, or its arguments are wrong. */
export function compileQueryPredicate({
  operator,
  operands: [subject, ...rest],
}: QueryPredicate): (match: QueryMatch, text: string) => boolean {
  const [, any, negated, name = ''] = /^(any-)?(not-)?(.*)$/s.exec(operator) ?? [];
  const make = Object.hasOwn(PREDICATES, name) ? PREDICATES[name] : undefined;
  const args = rest.flatMap((operand) => (operand.type === 'string' ? operand.value : []));
  if (!make) throw new PatternError(`there is no predicate ${quote(`#${operator}`)}`);
  if (subject?.type !== 'capture' || args.length === 0 || args.length < rest.length) {
    throw new PatternError(
      `#${operator.replace('regex', 'match')} takes a capture, and then text in quotation marks`,
    );
  }
  const test = make(args);
  return ({ captures }, text) => {
    const outcomes = captures
      .filter((each) => each.name === subject.name)
      .map(({ node }) => test(node, text) === !negated);
    return !any && (negated || name === 'regex?') ? !outcomes.includes(false) : outcomes.includes(true);
  };
}

/** Returns the comment lines above the line of an offset. Blank lines may separate them from that line. */
function readCommentAbove(text: string, offset: number): string {
  const lines: string[] = [];
  for (let end = text.lastIndexOf('\n', offset); end > 0;) {
    const start = text.lastIndexOf('\n', end - 1);
    const line = text.slice(start + 1, end);
    if (COMMENT_LINE.test(line)) lines.unshift(line.trim());
    else if (lines.length > 0 || line.trim() !== '') break;
    end = start;
  }
  return lines.join('\n');
}
