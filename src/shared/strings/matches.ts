/**
 * Returns `[...text.matchAll(expression)]` without the costly copy of the expression that `matchAll` makes. The
 * expression must be global and must not match an empty text.
 */
export function findAllMatches(text: string, expression: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  expression.lastIndex = 0;
  for (let match; (match = expression.exec(text));) matches.push(match);
  return matches;
}
