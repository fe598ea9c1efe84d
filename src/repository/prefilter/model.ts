/** A text file in whose lines nothing is found that is forbidden, and all that is required, needs no look. */
export interface Prefilter {
  forbid: readonly RegExp[];
  require: readonly RegExp[];
  lines: { firstLines?: number; lastLines?: number };
}

/** Clears the files that lack some words, of which none may mean anything in a regular expression. */
export function prefilterWithout(words: string): Prefilter {
  return { forbid: [new RegExp(words)], require: [], lines: {} };
}

/** Files that are all to pass the same sieves. */
export interface FileGroup {
  paths: readonly string[];
  sieves: readonly Prefilter[];
}
