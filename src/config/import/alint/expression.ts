// Parses the expressions in alint's "when".

import { LIMITS } from '../../../shared/limits.js';
import { figure } from '../../../shared/strings/phrases.js';
import { Untranslatable } from '../translation.js';

export type Constant = string | number | boolean | null | Constant[];

export type Expression =
  | { sort: 'constant'; value: Constant }
  | { sort: 'name'; space: string; name: string; argument?: Expression }
  | { sort: 'list'; items: Expression[] }
  | { sort: 'not'; operand: Expression }
  | { sort: 'operation'; operator: string; left: Expression; right: Expression };

const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|\w+|[<>=!]=|\S/gs;
const COMPARISONS = ['==', '!=', '<', '<=', '>', '>=', 'in', 'matches'];
const WORDS: Partial<Record<string, Constant>> = { true: true, false: false, null: null };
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
  const closed = (inner: Expression, closer: string): Expression => (take(closer) ? inner : fail());
  const chain = (operator: string, operand: () => Expression): Expression => {
    let left = operand();
    while (take(operator)) left = { sort: 'operation', operator, left, right: operand() };
    return left;
  };

  const whole = (): Expression => chain('or', () => chain('and', negation));
  const negation = (): Expression => {
    if (take('not')) return { sort: 'not', operand: negation() };
    const [left, operator] = [primary(), COMPARISONS.find(take)];
    return operator ? { sort: 'operation', operator, left, right: primary() } : left;
  };
  const primary = (): Expression => {
    if (take('(')) return closed(whole(), ')');
    if (take('[')) {
      const items: Expression[] = [];
      while (tokens.at(-1) !== ']' && (items.length === 0 || take(','))) items.push(whole());
      return closed({ sort: 'list', items }, ']');
    }
    const token = tokens.at(-1) ?? '';
    if (!/^(?:["'].+|\d+|true|false|null|facts|vars|iter)$/s.test(token)) fail();
    tokens.pop();
    if (/^["']/.test(token)) {
      return {
        sort: 'constant',
        value: token.slice(1, -1).replace(/\\(.)/gs, (_, letter: string) => ESCAPES[letter] ?? letter),
      };
    }
    if (/^\d/.test(token) || token in WORDS) {
      return { sort: 'constant', value: token in WORDS ? (WORDS[token] ?? null) : Number(token) };
    }
    const name = (take('.') ? tokens.pop() : undefined) ?? fail();
    return { sort: 'name', space: token, name, argument: take('(') ? closed(whole(), ')') : undefined };
  };

  const expression = whole();
  return tokens.length > 0 ? fail() : expression;
}
