// What the rules share that look for regular expressions.

import type { Search } from '../../notation/pattern/expression.js';
import type { Fields } from '../../notation/pattern/pattern.js';
import { quote } from '../../shared/strings/phrases.js';

/** `contain "words"`, or `match "^expression"`. */
export function sought(search: Search): string {
  const words = plainWords(search);
  return words === undefined ? `match ${quote(search.shown)}` : `contain ${quote(words)}`;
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
