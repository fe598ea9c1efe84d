// This module parses the expressions in alint's "when".

import { LIMITS } from '../../../shared/limits.js';
import { formatInteger } from '../../../shared/strings/phrases.js';
import { UntranslatableError } from '../translation.js';

export type AlintConstant = string | number | boolean | null | AlintConstant[];

export type AlintExpression =
  | { type: 'constant'; value: AlintConstant }
  | { type: 'name'; namespace: string; name: string; argument?: AlintExpression }
  | { type: 'list'; items: AlintExpression[] }
  | { type: 'not'; operand: AlintExpression }
  | { type: 'operation'; operator: string; left: AlintExpression; right: AlintExpression };

const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\w+|[<>=!]=|\S/gs;
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>=', 'in', 'matches'];
const KEYWORDS: Partial<Record<string, AlintConstant>> = { true: true, false: false, null: null };
const ESCAPES: Partial<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

export function parseAlintExpression(source: string): AlintExpression {
  const tokens = (source.match(TOKEN) ?? []).reverse();
  if (tokens.length > LIMITS.conditionTokens) {
    throw new UntranslatableError(
      `its condition has more than the limit of ${formatInteger(LIMITS.conditionTokens)} words and signs`,
    );
  }
  const fail = (): never => {
    throw new UntranslatableError(
      `its condition cannot be read ${tokens.length > 0 ? `at ${tokens.at(-1) ?? ''}` : 'to its end'}`,
    );
  };
  const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
  const expectClosing = (inner: AlintExpression, closer: string): AlintExpression =>
    take(closer) ? inner : fail();
  const parseChain = (operator: string, operand: () => AlintExpression): AlintExpression => {
    let left = operand();
    while (take(operator)) left = { type: 'operation', operator, left, right: operand() };
    return left;
  };

  const parseDisjunction = (): AlintExpression => parseChain('or', () => parseChain('and', parseNegation));
  const parseNegation = (): AlintExpression => {
    if (take('not')) return { type: 'not', operand: parseNegation() };
    const [left, operator] = [parsePrimary(), COMPARISONS.find(take)];
    return operator ? { type: 'operation', operator, left, right: parsePrimary() } : left;
  };
  const parsePrimary = (): AlintExpression => {
    if (take('(')) return expectClosing(parseDisjunction(), ')');
    if (take('[')) {
      const items: AlintExpression[] = [];
      while (tokens.at(-1) !== ']' && (items.length === 0 || take(','))) items.push(parseDisjunction());
      return expectClosing({ type: 'list', items }, ']');
    }
    const token = tokens.at(-1) ?? '';
    if (!/^(?:["'].+|\d+|true|false|null|facts|vars|iter)$/s.test(token)) fail();
    tokens.pop();
    if (/^["']/.test(token)) {
      return {
        type: 'constant',
        value: token.slice(1, -1).replace(/\\(.)/gs, (_, letter: string) => ESCAPES[letter] ?? letter),
      };
    }
    if (/^\d/.test(token) || token in KEYWORDS) {
      return { type: 'constant', value: token in KEYWORDS ? (KEYWORDS[token] ?? null) : Number(token) };
    }
    const name = (take('.') ? tokens.pop() : undefined) ?? fail();
    return {
      type: 'name',
      namespace: token,
      name,
      argument: take('(') ? expectClosing(parseDisjunction(), ')') : undefined,
    };
  };

  const expression = parseDisjunction();
  return tokens.length > 0 ? fail() : expression;
}
