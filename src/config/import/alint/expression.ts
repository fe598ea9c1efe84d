// This module parses the expressions in alint's "when".

import { LIMITS } from '../../../shared/limits.js';
import { figure } from '../../../shared/strings/phrases.js';
import { Untranslatable } from '../translation.js';

export type Constant = string | number | boolean | null | Constant[];

export type Expression =
  | { type: 'constant'; value: Constant }
  | { type: 'name'; namespace: string; name: string; argument?: Expression }
  | { type: 'list'; items: Expression[] }
  | { type: 'not'; operand: Expression }
  | { type: 'operation'; operator: string; left: Expression; right: Expression };

const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\w+|[<>=!]=|\S/gs;
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>=', 'in', 'matches'];
const KEYWORDS: Partial<Record<string, Constant>> = { true: true, false: false, null: null };
const ESCAPES: Partial<Record<string, string>> = { n: '\n', t: '\t', r: '\r' };

export function parseExpression(source: string): Expression {
  const tokens = (source.match(TOKEN) ?? []).reverse();
  if (tokens.length > LIMITS.conditionTokens) {
    throw new Untranslatable(
      `its condition has more than the limit of ${figure(LIMITS.conditionTokens)} words and signs`,
    );
  }
  const fail = (): never => {
    throw new Untranslatable(
      `its condition cannot be read ${tokens.length > 0 ? `at ${tokens.at(-1) ?? ''}` : 'to its end'}`,
    );
  };
  const take = (token: string): boolean => tokens.at(-1) === token && tokens.pop() !== undefined;
  const expectClosing = (inner: Expression, closer: string): Expression => (take(closer) ? inner : fail());
  const parseChain = (operator: string, operand: () => Expression): Expression => {
    let left = operand();
    while (take(operator)) left = { type: 'operation', operator, left, right: operand() };
    return left;
  };

  const parseDisjunction = (): Expression => parseChain('or', () => parseChain('and', parseNegation));
  const parseNegation = (): Expression => {
    if (take('not')) return { type: 'not', operand: parseNegation() };
    const [left, operator] = [parsePrimary(), COMPARISONS.find(take)];
    return operator ? { type: 'operation', operator, left, right: parsePrimary() } : left;
  };
  const parsePrimary = (): Expression => {
    if (take('(')) return expectClosing(parseDisjunction(), ')');
    if (take('[')) {
      const items: Expression[] = [];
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
