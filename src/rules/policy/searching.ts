// What the rules share that look for regular expressions.

import type { Fields } from '../../naming/pattern.js';
import { quote } from '../../text/phrases.js';

/** `contain "words"`, or `match "^expression"`. */
export function sought({ source }: RegExp): string {
  const isPlain = /^(?:\\[^\w]|[^$()*+.?[\\\]^{|}])*$/.test(source);
  return isPlain
    ? `contain ${quote(source.replace(/\\(.)/g, '$1'))}`
    : `match ${quote(source.replaceAll('\\/', '/'))}`;
}

/** {match}, {1} and the named groups. One that took no part is empty. */
export function captures(match: RegExpMatchArray): Fields {
  const groups: [string | number, string | undefined][] = [
    ...match.entries(),
    ...Object.entries(match.groups ?? {}),
  ];
  return { match: match[0], ...Object.fromEntries(groups.map(([name, value]) => [name, value ?? ''])) };
}
