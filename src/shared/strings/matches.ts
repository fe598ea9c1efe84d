/** `[...text.matchAll(expression)]` for a global expression that matches no empty text. It is spared a costly copy. */
export function matchesIn(text: string, expression: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  expression.lastIndex = 0;
  for (let match; (match = expression.exec(text));) matches.push(match);
  return matches;
}
