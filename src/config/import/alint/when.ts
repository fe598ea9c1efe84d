// alint's "when" and its facts, as a condition of ours.

import { isDeepStrictEqual } from 'node:util';
import { compileSearch, escapeRegex } from '../../../notation/pattern/expression.js';
import { PatternError } from '../../../notation/pattern/syntax.js';
import { isMapping } from '../../../rules/api/option-schemas.js';
import { fromGlobset } from '../globs.js';
import { fromRust, searchFor } from '../regexes.js';
import { compact, rangeOf, textOf, texts, Untranslatable } from '../translation.js';
import { parseExpression, type Constant, type Expression } from './expression.js';
import { variableOf } from './load.js';
import type { Merged } from './model.js';
import { pathsOf, TOKENS } from './paths.js';

/** True or false where it is settled without looking at the repository. */
export type When = Record<string, unknown> | boolean;

/** What an expression comes to: a constant, or something that only a run can know. */
type Value =
  { constant: Constant } | { when: When } | { counted: string[] } | { is: (test: string | string[]) => When };

type Known = Pick<Merged, 'facts' | 'vars'> & { iterates: boolean };

const TOP = { folder: '', inner: false };
const MIRRORED: Partial<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export function whenOf(source: unknown, known: Known): When {
  if (source === undefined || typeof source === 'boolean') return source ?? true;
  return truth(valueOf(parseExpression(textOf(source, 'when')), known));
}

/** Conditions with different keys go into one mapping. */
export function allOf(...parts: When[]): When {
  const open = parts.filter(isMapping);
  if (parts.includes(false) || open.length === 0) return !parts.includes(false);
  const entries = open.flatMap(Object.entries) as [string, unknown][];
  return new Map(entries).size === entries.length ? Object.fromEntries(entries) : { all: open };
}

function anyOf(...parts: When[]): When {
  const open = parts.filter(isMapping);
  return parts.includes(true) || (open.length > 1 ? { any: open } : (open[0] ?? false));
}

function not(when: When): When {
  return typeof when === 'boolean' ? !when : { not: when };
}

function truth(value: Value): When {
  if ('when' in value) return value.when;
  if ('counted' in value) return compared(value, '>', 0);
  if ('is' in value) return value.is('/./');
  return Array.isArray(value.constant) ? value.constant.length > 0 : Boolean(value.constant);
}

function valueOf(expression: Expression, known: Known): Value {
  if (expression.sort === 'constant') return { constant: expression.value };
  if (expression.sort === 'list') {
    return { constant: expression.items.map((item) => constantOf(valueOf(item, known))) };
  }
  if (expression.sort === 'not') return { when: not(truth(valueOf(expression.operand, known))) };
  if (expression.sort === 'name') return named(expression, known);

  const { operator } = expression;
  const [left, right] = [valueOf(expression.left, known), valueOf(expression.right, known)];
  if (operator === 'and' || operator === 'or') {
    return { when: (operator === 'and' ? allOf : anyOf)(truth(left), truth(right)) };
  }
  if ('constant' in right) return { when: compared(left, operator, right.constant) };
  const constant = constantOf(left);
  if (operator === 'in' && 'is' in right) return { when: right.is(`/${escapeRegex(String(constant))}/`) };
  if (operator === 'in' || operator === 'matches') constantOf(right);
  return { when: compared(right, MIRRORED[operator] ?? operator, constant) };
}

function constantOf(value: Value): Constant {
  if ('constant' in value) return value.constant;
  throw new Untranslatable('its condition compares one fact with another');
}

function named({ space, name, argument }: Extract<Expression, { sort: 'name' }>, known: Known): Value {
  if (space === 'vars') return { constant: variableOf(name, known.vars) ?? null };
  if (space === 'facts') return factOf(known.facts.get(name)?.keys);
  if (!known.iterates) return { constant: null };
  if (name === 'has_file' && argument) {
    return { when: { exists: `{path}/${fromGlobset(String(constantOf(valueOf(argument, known))))}` } };
  }
  if (name === 'is_dir') return { when: { exists: '{path}/*' } };
  const field = TOKENS.get(name);
  return field ? { is: (test) => ({ fields: { [field]: test } }) } : { constant: null };
}

function factOf(fact: Record<string, unknown> | undefined): Value {
  if (!fact) return { constant: null };
  const {
    any_file_exists: some,
    all_files_exist: every,
    count_files: counted,
    file_content_matches: content,
    custom,
  } = fact;
  if (some !== undefined) return { when: compact({ exists: pathsOf(some, TOP) }) };
  if (every !== undefined) {
    return {
      when: allOf(...texts(every, 'all_files_exist').map((each) => compact({ exists: pathsOf(each, TOP) }))),
    };
  }
  if (counted !== undefined) return { counted: pathsOf(counted, TOP) };
  if (isMapping(content)) {
    return {
      when: {
        contains: compact({
          paths: pathsOf(content.paths, TOP),
          regex: searchFor(fromRust(textOf(content.pattern, 'pattern')), 'm'),
        }),
      },
    };
  }
  if ('git_branch' in fact) return { is: (test) => ({ branch: test }) };
  if (isMapping(custom)) {
    return { is: (test) => ({ command: { run: texts(custom.argv, 'argv'), output: test } }) };
  }
  throw new Untranslatable(`the fact "${textOf(fact.id, 'id')}" is of no known kind`);
}

function compared(value: Value, operator: string, other: Constant): When {
  if (operator === '!=') return not(compared(value, '==', other));
  if ('constant' in value) return settled(value.constant, operator, other);
  if (operator === 'in' && Array.isArray(other) && !('is' in value)) {
    return anyOf(...other.map((each) => compared(value, '==', each)));
  }
  if ('when' in value && operator === '==') {
    return typeof other === 'boolean' && (other ? value.when : not(value.when));
  }
  if ('counted' in value && typeof other === 'number') {
    const range = rangeOf(operator, other);
    if (range) {
      return (range.max ?? 0) >= 0 && { count: compact({ paths: value.counted, ...range }) };
    }
  }
  if ('is' in value) {
    const exactly = (text: Constant): string =>
      /^\/|^$/.test(String(text)) ? `/^${escapeRegex(String(text))}$/` : String(text);
    if (operator === 'matches') return value.is(slashed(other));
    if (operator === 'in' && Array.isArray(other)) return other.length > 0 && value.is(other.map(exactly));
    // A command that fails gives alint an empty text.
    if (operator === '==') {
      return typeof other === 'string' && (other === '' ? not(truth(value)) : value.is(exactly(other)));
    }
  }
  throw new Untranslatable(`"${operator}" in its condition has no equivalent for these values`);
}

function settled(value: Constant, operator: string, other: Constant): boolean {
  if (operator === '==') return isDeepStrictEqual(value, other);
  if (operator === 'in') {
    return Array.isArray(other)
      ? other.some((each) => isDeepStrictEqual(each, value))
      : String(other).includes(String(value));
  }
  if (value === null || other === null || typeof value !== typeof other) {
    if (operator === 'matches') return false;
    throw new Untranslatable(`its condition compares unlike values with "${operator}"`);
  }
  if (operator === 'matches') return matches(String(value), other);
  return (
    { '<': value < other, '<=': value <= other, '>': value > other, '>=': value >= other }[operator] ?? false
  );
}

function matches(text: string, regex: Constant): boolean {
  try {
    return compileSearch(slashed(regex), '').test(text);
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new Untranslatable(`a regular expression in its condition is not valid (${error.message})`);
  }
}

function slashed(source: Constant): string {
  const { body, flags } = fromRust(String(source));
  return `/${body}/${flags}`;
}
