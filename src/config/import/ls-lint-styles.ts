// This module converts ls-lint's naming rules to our regular expressions.

import type { CaseName } from '../../notation/pattern/cases.js';
import { convertGoRegex } from './regexes.js';
import { toWholeMatchRegex, UntranslatableError } from './translation.js';

export interface LsLintStyle {
  /** The name of a built-in style. It is absent for the user's own regular expression. */
  name?: string;
  regex: string;
  like?: CaseName;
}

export const LS_LINT_FOLDER_REFERENCE = /\$\{(\d+)\}/;

const MAX_LEVELS = 20;
const NO_CAPITAL = String.raw`[\p{Ll}\p{Lo}\p{Lm}\p{Lt}\p{Nd}]`;
const BEFORE_CAPITAL = String.raw`[\p{Ll}\p{Nd}]|\p{Ll}\p{Lu}`;

/** These styles differ slightly from ours: ls-lint accepts `a--b` and rejects `FAQPage`. */
const CASES: Required<LsLintStyle>[] = [
  { name: 'lowercase', like: 'lower', regex: String.raw`[\p{Ll}\P{L}]*` },
  { name: 'camelCase', like: 'camel', regex: String.raw`(?:${NO_CAPITAL}|(?<=${BEFORE_CAPITAL})\p{Lu})*` },
  {
    name: 'PascalCase',
    like: 'pascal',
    regex: String.raw`(?!\p{Ll})(?:${NO_CAPITAL}|(?<=^|/|${BEFORE_CAPITAL})\p{Lu})*`,
  },
  { name: 'snake_case', like: 'snake', regex: String.raw`[\p{Ll}\p{Nd}_]*` },
  { name: 'SCREAMING_SNAKE_CASE', like: 'screaming-snake', regex: String.raw`[\p{Lu}\p{Nd}_]*` },
  { name: 'kebab-case', like: 'kebab', regex: String.raw`[\p{Ll}\p{Nd}-]*` },
  { name: 'point.case', like: 'dotted', regex: String.raw`[\p{Ll}\p{Nd}.]*` },
];

/** Parses one of the alternatives that ls-lint separates with " | ". */
export function parseLsLintStyle(rule: string): LsLintStyle {
  const known = CASES.find(({ name }) => rule === name || rule === name.toLowerCase().replace(/[-_.]/g, ''));
  if (known) return known;
  const [, negated, source] = /^regex:(!?)(.+)$/s.exec(rule) ?? [];
  if (source === undefined) throw new UntranslatableError(`ls-lint has no rule called "${rule}"`);

  const ignoresCase = source.startsWith('(?i)');
  const body = convertGoRegex(ignoresCase ? source.slice(4) : source);
  // ls-lint puts ^ and $ around the expression without brackets, so a|b means "starts with a, or ends with b".
  const whole = toWholeMatchRegex(`^${body}$`) === `^${body}$` ? body : toWholeMatchRegex(`^${body}$`);
  const regex = negated ? `(?!(?:${whole})$).*` : whole;
  return { regex: ignoresCase ? `/${regex}/i` : regex };
}

/**
 * Builds regular expressions for a whole name or, if the style refers to folders, for whole paths that are at least
 * `depth` deep. `${0}` is a file's parent folder, or a folder itself; `${1}` is the folder above that.
 */
export function buildWholeNameRegexes({ regex }: LsLintStyle, extension: string, depth: number): string[] {
  const [, body = regex, flags] = /^\/(.+)\/(i)$/s.exec(regex) ?? [];
  const isFolder = extension === '.dir';
  const ending =
    isFolder || extension === '.'
      ? ''
      : extension.replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replaceAll('*', '[^.]*');
  const levels = [...body.matchAll(new RegExp(LS_LINT_FOLDER_REFERENCE, 'g'))].map(
    ([, level]) => Number(level) + 1,
  );
  const maxLevels = Math.min(Math.max(0, ...levels), MAX_LEVELS);

  const buildRegex = (known: number): string => {
    const groups = Array.from({ length: known }, (_, level) => `(?<up${level}>[^/]+)`).reverse();
    const lead = groups.map((group, index) =>
      isFolder && index === known - 1 ? `(?=${group}$)` : `${group}/`,
    );
    const stem = body
      // If the folder does not exist, ls-lint leaves the "$" in its expression.
      .replace(new RegExp(LS_LINT_FOLDER_REFERENCE, 'g'), (_, level) =>
        Number(level) < known ? `\\k<up${Number(level)}>` : '$',
      )
      .replace(
        /\\.|\[(?:\\.|[^\]\\])*\]|[$^]/gs,
        (piece) => ({ $: `(?=${ending}$)`, '^': '(?<![^/])' })[piece] ?? piece,
      );
    const name = `(?:${stem})${ending}`;
    if (maxLevels === 0 && !body.includes('/')) return name;
    return `${known === maxLevels ? '(?:.*/)?' : ''}${lead.join('')}(?!.*/)${name}`;
  };
  const minLevels = Math.min(Math.max(depth, Number(isFolder)), maxLevels);
  return Array.from({ length: maxLevels - minLevels + 1 }, (_, index) => buildRegex(maxLevels - index)).map(
    (whole) => (flags ? `/${whole}/i` : whole),
  );
}
