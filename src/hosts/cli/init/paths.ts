import { escapeGlob } from '../../../notation/pattern/paths.js';

/** Folders of other people's files, of built ones, and of those that are odd on purpose. */
const ASIDE =
  /(?:^|\/)(?:\.[^/]+|_*(?:vendor(?:s|ed)?|third[-_]?party|node_modules|bower_components|dist|build|_site|generated|(?:test[-_]?)?fixtures?|test[-_]?data|snapshots?|examples?|samples?)_*)\//i;
/** Java's folders spell a package, such as com/example, and say nothing of their purpose. */
const PACKAGE = /(?<=\bsrc\/\w+\/(?:java|kotlin|scala)\/).*/s;
const TESTS = /(?:^|\/)_*(?:tests?|e2e)_*\//i;

/** Whether a file, or a folder with its slash, shows nothing of how the repository's owners work. */
export function isAside(path: string): boolean {
  return ASIDE.test(path.replace(PACKAGE, ''));
}

/** The same, or among the tests, where a sequence or a contract is only data. */
export function isAsideOrTest(path: string): boolean {
  return isAside(path) || TESTS.test(path);
}

/** A pattern for a path, in which "?" stands for each character that a line of a config cannot hold. */
export function patternFor(path: string): string {
  return escapeGlob(path).replace(/[\p{C}\p{Zl}\p{Zp}\u00a0\u202f]/gu, '?');
}

/** `md`, or `{md,pdf}`. */
export function anyOf(patterns: readonly string[]): string {
  const choices = [...new Set(patterns)].sort();
  return choices.length > 1 ? `{${choices.join(',')}}` : choices.join('');
}
