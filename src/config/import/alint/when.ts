// This module translates alint's "when" expressions and facts to our conditions.

import { isDeepStrictEqual } from 'node:util';
import { compileSearch, escapeRegex } from '../../../notation/pattern/expression.js';
import { PatternError } from '../../../notation/pattern/syntax.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import { convertGlobset } from '../globs.js';
import { convertRustRegex, formatRegexSetting } from '../regexes.js';
import {
  compactRuleSettings,
  toCountRange,
  expectString,
  expectStrings,
  UntranslatableError,
} from '../translation.js';
import { parseAlintExpression, type AlintConstant, type AlintExpression } from './expression.js';
import { getAlintVariable } from './load.js';
import type { AlintConfig } from './model.js';
import { translateAlintPaths, ALINT_PATH_FIELDS } from './paths.js';

/** A translated condition. It is a boolean if the result is known without looking at the repository. */
export type TranslatedCondition = Record<string, unknown> | boolean;

/** The value of an expression: either a constant or something that is known only during a run. */
type ExpressionValue =
  | { constant: AlintConstant }
  | { when: TranslatedCondition }
  | { counted: string[] }
  | { is: (test: string | string[]) => TranslatedCondition };

type ExpressionContext = Pick<AlintConfig, 'facts' | 'vars'> & { iterates: boolean };

const ROOT_POSITION = { folder: '', inner: false };
const MIRRORED: Partial<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export function translateAlintWhen(source: unknown, context: ExpressionContext): TranslatedCondition {
  if (source === undefined || typeof source === 'boolean') return source ?? true;
  return toCondition(evaluate(parseAlintExpression(expectString(source, 'when')), context));
}

/** Combines conditions that must all hold. Conditions with different keys are merged into one mapping. */
export function combineAllConditions(...parts: TranslatedCondition[]): TranslatedCondition {
  const conditions = parts.filter(isMapping);
  if (parts.includes(false) || conditions.length === 0) return !parts.includes(false);
  const entries = conditions.flatMap(Object.entries) as [string, unknown][];
  return new Map(entries).size === entries.length ? Object.fromEntries(entries) : { all: conditions };
}

function combineAny(...parts: TranslatedCondition[]): TranslatedCondition {
  const conditions = parts.filter(isMapping);
  return parts.includes(true) || (conditions.length > 1 ? { any: conditions } : (conditions[0] ?? false));
}

function negate(when: TranslatedCondition): TranslatedCondition {
  return typeof when === 'boolean' ? !when : { not: when };
}

function toCondition(value: ExpressionValue): TranslatedCondition {
  if ('when' in value) return value.when;
  if ('counted' in value) return translateComparison(value, '>', 0);
  if ('is' in value) return value.is('/./');
  return Array.isArray(value.constant) ? value.constant.length > 0 : Boolean(value.constant);
}

function evaluate(expression: AlintExpression, context: ExpressionContext): ExpressionValue {
  if (expression.type === 'constant') return { constant: expression.value };
  if (expression.type === 'list') {
    return { constant: expression.items.map((item) => expectConstant(evaluate(item, context))) };
  }
  if (expression.type === 'not') return { when: negate(toCondition(evaluate(expression.operand, context))) };
  if (expression.type === 'name') return resolveName(expression, context);

  const { operator } = expression;
  const [left, right] = [evaluate(expression.left, context), evaluate(expression.right, context)];
  if (operator === 'and' || operator === 'or') {
    return {
      when: (operator === 'and' ? combineAllConditions : combineAny)(toCondition(left), toCondition(right)),
    };
  }
  if ('constant' in right) return { when: translateComparison(left, operator, right.constant) };
  const constant = expectConstant(left);
  if (operator === 'in' && 'is' in right) return { when: right.is(`/${escapeRegex(String(constant))}/`) };
  if (operator === 'in' || operator === 'matches') expectConstant(right);
  return { when: translateComparison(right, MIRRORED[operator] ?? operator, constant) };
}

function expectConstant(value: ExpressionValue): AlintConstant {
  if ('constant' in value) return value.constant;
  throw new UntranslatableError('its condition compares one fact with another');
}

function resolveName(
  { namespace, name, argument }: Extract<AlintExpression, { type: 'name' }>,
  context: ExpressionContext,
): ExpressionValue {
  if (namespace === 'vars') return { constant: getAlintVariable(name, context.vars) ?? null };
  if (namespace === 'facts') return translateFact(context.facts.get(name)?.keys);
  if (!context.iterates) return { constant: null };
  if (name === 'has_file' && argument) {
    return {
      when: { exists: `{path}/${convertGlobset(String(expectConstant(evaluate(argument, context))))}` },
    };
  }
  if (name === 'is_dir') return { when: { exists: '{path}/*' } };
  const field = ALINT_PATH_FIELDS.get(name);
  return field ? { is: (test) => ({ fields: { [field]: test } }) } : { constant: null };
}

function translateFact(fact: Record<string, unknown> | undefined): ExpressionValue {
  if (!fact) return { constant: null };
  const {
    any_file_exists: some,
    all_files_exist: every,
    count_files: counted,
    file_content_matches: content,
    custom,
  } = fact;
  if (some !== undefined) {
    return { when: compactRuleSettings({ exists: translateAlintPaths(some, ROOT_POSITION) }) };
  }
  if (every !== undefined) {
    return {
      when: combineAllConditions(
        ...expectStrings(every, 'all_files_exist').map((each) =>
          compactRuleSettings({ exists: translateAlintPaths(each, ROOT_POSITION) }),
        ),
      ),
    };
  }
  if (counted !== undefined) return { counted: translateAlintPaths(counted, ROOT_POSITION) };
  if (isMapping(content)) {
    return {
      when: {
        contains: compactRuleSettings({
          paths: translateAlintPaths(content.paths, ROOT_POSITION),
          regex: formatRegexSetting(convertRustRegex(expectString(content.pattern, 'pattern')), 'm'),
        }),
      },
    };
  }
  if ('git_branch' in fact) return { is: (test) => ({ branch: test }) };
  if (isMapping(custom)) {
    return { is: (test) => ({ command: { run: expectStrings(custom.argv, 'argv'), output: test } }) };
  }
  throw new UntranslatableError(`the fact "${expectString(fact.id, 'id')}" is of no known kind`);
}

function translateComparison(
  value: ExpressionValue,
  operator: string,
  other: AlintConstant,
): TranslatedCondition {
  if (operator === '!=') return negate(translateComparison(value, '==', other));
  if ('constant' in value) return compareConstants(value.constant, operator, other);
  if (operator === 'in' && Array.isArray(other) && !('is' in value)) {
    return combineAny(...other.map((each) => translateComparison(value, '==', each)));
  }
  if ('when' in value && operator === '==') {
    return typeof other === 'boolean' && (other ? value.when : negate(value.when));
  }
  if ('counted' in value && typeof other === 'number') {
    const range = toCountRange(operator, other);
    if (range) {
      return (range.max ?? 0) >= 0 && { count: compactRuleSettings({ paths: value.counted, ...range }) };
    }
  }
  if ('is' in value) {
    const toExactTest = (text: AlintConstant): string =>
      /^\/|^$/.test(String(text)) ? `/^${escapeRegex(String(text))}$/` : String(text);
    if (operator === 'matches') return value.is(toRegexLiteral(other));
    if (operator === 'in' && Array.isArray(other)) {
      return other.length > 0 && value.is(other.map(toExactTest));
    }
    // alint treats the output of a failed command as an empty string.
    if (operator === '==') {
      return (
        typeof other === 'string' &&
        (other === '' ? negate(toCondition(value)) : value.is(toExactTest(other)))
      );
    }
  }
  throw new UntranslatableError(`"${operator}" in its condition has no equivalent for these values`);
}

function compareConstants(value: AlintConstant, operator: string, other: AlintConstant): boolean {
  if (operator === '==') return isDeepStrictEqual(value, other);
  if (operator === 'in') {
    return Array.isArray(other)
      ? other.some((each) => isDeepStrictEqual(each, value))
      : String(other).includes(String(value));
  }
  if (value === null || other === null || typeof value !== typeof other) {
    if (operator === 'matches') return false;
    throw new UntranslatableError(`its condition compares unlike values with "${operator}"`);
  }
  if (operator === 'matches') return matches(String(value), other);
  return (
    { '<': value < other, '<=': value <= other, '>': value > other, '>=': value >= other }[operator] ?? false
  );
}

function matches(text: string, regex: AlintConstant): boolean {
  try {
    return compileSearch(toRegexLiteral(regex), '').test(text);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new UntranslatableError(`a regular expression in its condition is not valid (${error.message})`);
  }
}

function toRegexLiteral(source: AlintConstant): string {
  const { body, flags } = convertRustRegex(String(source));
  return `/${body}/${flags}`;
}
