// What the rules share that look for regular expressions.

import { compileSearch, type Search } from '../../notation/pattern/expression.js';
import type { Fields } from '../../notation/pattern/pattern.js';
import { quote } from '../../shared/strings/phrases.js';
import type { DescriptionContext } from '../api/kind/description.js';

/** `contain "words"`, or `match "^expression"`. */
export function sought(search: Search): string {
  const words = plainWords(search);
  return words === undefined ? `match ${quote(search.shown)}` : `contain ${quote(words)}`;
}

/** Gives the requirements of `require` and `forbid`. `place` follows each of them, and `age` each of `forbid`. */
export function describeSearches(
  { written, code }: DescriptionContext<'require' | 'forbid'>,
  { words = false, place = '', age = '' } = {},
): string[] {
  const describe = (source: string): string => {
    const plain = words ? source : plainWords(compileSearch(source, ''));
    return plain === undefined ? `text that matches ${code(source)}` : code(plain.replace(/\s+/g, ' '));
  };
  return [
    ...written.texts('require').map((source) => `contain ${describe(source)}${place}`),
    ...written.texts('forbid').map((source) => `not contain ${describe(source)}${place}${age}`),
  ];
}

/** The one text that an expression matches, if it has no special signs. */
export function plainWords({ shown }: Search): string | undefined {
  return /^(?:\\\W|[^$()*+.?[\\\]^{|}])*$/.test(shown) ? shown.replace(/\\(.)/g, '$1') : undefined;
}

/** {match}, {1} and the named groups. One that took no part is empty. */
export function captures(match: RegExpMatchArray): Fields {
  const groups: [string | number, string | undefined][] = [
    ...match.entries(),
    ...Object.entries(match.groups ?? {}),
  ];
  return { match: match[0], ...Object.fromEntries(groups.map(([name, value]) => [name, value ?? ''])) };
}

/** The same for no match: all are empty. */
export function blankCaptures({ source, flags }: RegExp): Fields {
  return captures(new RegExp(`|${source}`, flags).exec('') ?? ['']);
}
