/** Joins patterns into one that matches any of them, such as `md` or `{md,pdf}`. */
export function joinPatternChoices(patterns: readonly string[]): string {
  const choices = [...new Set(patterns)].sort();
  return choices.length > 1 ? `{${choices.join(',')}}` : choices.join('');
}
