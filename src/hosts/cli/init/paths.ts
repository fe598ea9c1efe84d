import { escapeGlob } from '../../../notation/pattern/paths.js';

/** Returns a pattern that matches a path. A "?" replaces each character that a line of a config cannot hold. */
export function toLiteralPathPattern(path: string): string {
  return escapeGlob(path).replace(/[\p{C}\p{Zl}\p{Zp}\u00a0\u202f]/gu, '?');
}

/** Joins patterns into one that matches any of them, such as `md` or `{md,pdf}`. */
export function joinPatternChoices(patterns: readonly string[]): string {
  const choices = [...new Set(patterns)].sort();
  return choices.length > 1 ? `{${choices.join(',')}}` : choices.join('');
}
