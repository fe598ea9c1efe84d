// These functions are shared by the rules that search for regular expressions.

import { compileSearch, type SearchRegex } from '../../notation/pattern/expression.js';
import type { Fields } from '../../notation/pattern/pattern.js';
import { quote } from '../../shared/strings/phrases.js';
import type { DescriptionContext } from '../api/kind/description.js';

/** Describes a search as `contain "words"`, or as `match "^expression"`. */
export function describeSearchGoal(search: SearchRegex): string {
  const words = toLiteralText(search);
  return words === undefined ? `match ${quote(search.shown)}` : `contain ${quote(words)}`;
}

/** Describes `require` and `forbid`. The text of `place` follows each requirement, and `age` each of `forbid`. */
export function describeSearches(
  { written, code }: DescriptionContext<'require' | 'forbid'>,
  { words = false, place = '', age = '' } = {},
): string[] {
  const describe = (source: string): string => {
    const plain = words ? source : toLiteralText(compileSearch(source, ''));
    return plain === undefined ? `text that matches ${code(source)}` : code(plain.replace(/\s+/g, ' '));
  };
  return [
    ...written.texts('require').map((source) => `contain ${describe(source)}${place}`),
    ...written.texts('forbid').map((source) => `not contain ${describe(source)}${place}${age}`),
  ];
}

/** Returns the only text that an expression matches, or undefined if it has special characters. */
export function toLiteralText({ shown }: SearchRegex): string | undefined {
  return /^(?:\\\W|[^$()*+.?[\\\]^{|}])*$/.test(shown) ? shown.replace(/\\(.)/g, '$1') : undefined;
}

/** Returns the fields {match}, {1} and so on, and the named groups. A group that did not match is empty. */
export function getCaptureFields(match: RegExpMatchArray): Fields {
  const groups: [string | number, string | undefined][] = [
    ...match.entries(),
    ...Object.entries(match.groups ?? {}),
  ];
  return { match: match[0], ...Object.fromEntries(groups.map(([name, value]) => [name, value ?? ''])) };
}

/** Returns the fields that a match of an expression would have, all empty. */
export function getBlankCaptureFields({ source, flags }: RegExp): Fields {
  return getCaptureFields(new RegExp(`|${source}`, flags).exec('') ?? ['']);
}
