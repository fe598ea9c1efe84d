// Several kinds match names against the options `pattern` and `regex`.

import type { Fields, Pattern } from '../../../notation/pattern/pattern.js';
import { getBaseName } from '../../../shared/paths.js';
import { joinList } from '../../../shared/strings/phrases.js';
import type { DescriptionContext } from './description.js';
import { OptionError } from './errors.js';

/** The patterns and regular expressions of a rule. A name has to match only one of them. */
export interface NamePatterns {
  pattern?: Pattern[];
  regex?: RegExp[];
}

/** Returns the text to match: the whole path if the pattern has a slash, and otherwise the name. */
export function getTextToMatch(pattern: Pattern, path: string): string {
  return matchesWholePaths(pattern) ? path : getBaseName(path);
}

export function matchesWholePaths({ source }: Pattern): boolean {
  return source.includes('/');
}

/** Returns the captured fields of each pattern or regular expression that the path matches. */
export function matchNamePatterns({ pattern = [], regex = [] }: NamePatterns, path: string): Fields[] {
  const composed = path.normalize();
  return [
    ...pattern.flatMap<Fields>((each) => each.match(getTextToMatch(each, composed)) ?? []),
    ...regex.flatMap((each) => {
      const found = each.exec(hasSlash(each) ? composed : getBaseName(composed));
      return found ? [{ ...found.groups }] : [];
    }),
  ];
}

/** Tells whether an expression has a slash, and so matches whole paths. The slash in `[^/]` does not count. */
function hasSlash({ source }: RegExp): boolean {
  return source.replace(/\\[^/]|\[(?:\\.|[^\]\\])*\]/gs, '').includes('/');
}

/** Throws an OptionError for the setting at `path` unless some pattern or regular expression has the field. */
export function requireField(
  { pattern = [], regex = [] }: NamePatterns,
  field: string,
  path: readonly string[],
): void {
  if (
    pattern.some(({ fields }) => fields.includes(field)) ||
    regex.some(({ source }) => source.includes(`(?<${field}>`))
  ) {
    return;
  }
  throw new OptionError(`No pattern of this rule has a field {${field}}.`, path);
}

/** Lists a rule's patterns and regular expressions for names, or returns "" if it has none. */
export function describeNames({ written, code }: DescriptionContext): string {
  const fromRoot = written.paths('pattern');
  const patterns = written
    .texts('pattern')
    .map((pattern, at) => (pattern.includes('/') ? fromRoot[at] : pattern));
  const expressions = written.texts('regex').map((regex) => `the regular expression ${code(regex)}`);
  return joinList([...patterns.map((pattern = '') => code(pattern)), ...expressions], 'or');
}

/** Returns a phrase such as "Each file with a name like `{number}.md`". */
export function describeNamedSubject(context: DescriptionContext): string {
  const names = describeNames(context);
  return names ? `${context.subject} with a name like ${names}` : context.subject;
}
