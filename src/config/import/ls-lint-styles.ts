// What ls-lint asks of a name, as regular expressions of ours.

import type { CaseName } from '../../notation/pattern/cases.js';
import { fromGo } from './regexes.js';
import { anywhere, Untranslatable } from './translation.js';

export interface Style {
  /** Absent for a regular expression of the user's. */
  name?: string;
  regex: string;
  like?: CaseName;
}

export const FOLDER_NAME = /\$\{(\d+)\}/;

const MAX_LEVELS = 20;
const NO_CAPITAL = String.raw`[\p{Ll}\p{Lo}\p{Lm}\p{Lt}\p{Nd}]`;
const HUMP = String.raw`[\p{Ll}\p{Nd}]|\p{Ll}\p{Lu}`;

/** They are not quite our own styles: ls-lint passes `a--b` and refuses `FAQPage`. */
const CASES: Required<Style>[] = [
  { name: 'lowercase', like: 'lower', regex: String.raw`[\p{Ll}\P{L}]*` },
  { name: 'camelCase', like: 'camel', regex: String.raw`(?:${NO_CAPITAL}|(?<=${HUMP})\p{Lu})*` },
  {
    name: 'PascalCase',
    like: 'pascal',
    regex: String.raw`(?!\p{Ll})(?:${NO_CAPITAL}|(?<=^|/|${HUMP})\p{Lu})*`,
  },
  { name: 'snake_case', like: 'snake', regex: String.raw`[\p{Ll}\p{Nd}_]*` },
  { name: 'SCREAMING_SNAKE_CASE', like: 'screaming-snake', regex: String.raw`[\p{Lu}\p{Nd}_]*` },
  { name: 'kebab-case', like: 'kebab', regex: String.raw`[\p{Ll}\p{Nd}-]*` },
  { name: 'point.case', like: 'dotted', regex: String.raw`[\p{Ll}\p{Nd}.]*` },
];

/** One of the alternatives that ls-lint sets apart with " | ". */
export function styleOf(rule: string): Style {
  const known = CASES.find(({ name }) => rule === name || rule === name.toLowerCase().replace(/[-_.]/g, ''));
  if (known) return known;
  const [, negated, source] = /^regex:(!?)(.+)$/s.exec(rule) ?? [];
  if (source === undefined) throw new Untranslatable(`ls-lint has no rule called "${rule}"`);

  const blind = source.startsWith('(?i)');
  const body = fromGo(blind ? source.slice(4) : source);
  // It puts ^ and $ around the expression without brackets, so a|b is "starts with a, or ends with b".
  const whole = anywhere(`^${body}$`) === `^${body}$` ? body : anywhere(`^${body}$`);
  const regex = negated ? `(?!(?:${whole})$).*` : whole;
  return { regex: blind ? `/${regex}/i` : regex };
}

/**
 * Expressions for a whole name or, where a style speaks of folders, for whole paths that lie at least `depth` deep.
 * `${0}` is the folder that a file lies in, or a folder itself; `${1}` is the one above.
 */
export function forWholeNames({ regex }: Style, extension: string, depth: number): string[] {
  const [, body = regex, flags] = /^\/(.+)\/(i)$/s.exec(regex) ?? [];
  const isFolder = extension === '.dir';
  const ending =
    isFolder || extension === '.'
      ? ''
      : extension.replace(/[$()+.?[\\\]^{|}]/g, '\\$&').replaceAll('*', '[^.]*');
  const levels = [...body.matchAll(new RegExp(FOLDER_NAME, 'g'))].map(([, level]) => Number(level) + 1);
  const most = Math.min(Math.max(0, ...levels), MAX_LEVELS);

  const withFolders = (known: number): string => {
    const groups = Array.from({ length: known }, (_, level) => `(?<up${level}>[^/]+)`).reverse();
    const lead = groups.map((group, index) =>
      isFolder && index === known - 1 ? `(?=${group}$)` : `${group}/`,
    );
    const stem = body
      // Of a folder that is not there, ls-lint's expression keeps the "$".
      .replace(new RegExp(FOLDER_NAME, 'g'), (_, level) =>
        Number(level) < known ? `\\k<up${Number(level)}>` : '$',
      )
      .replace(
        /\\.|\[(?:\\.|[^\]\\])*\]|[$^]/gs,
        (piece) => ({ $: `(?=${ending}$)`, '^': '(?<![^/])' })[piece] ?? piece,
      );
    const name = `(?:${stem})${ending}`;
    if (most === 0 && !body.includes('/')) return name;
    return `${known === most ? '(?:.*/)?' : ''}${lead.join('')}(?!.*/)${name}`;
  };
  const least = Math.min(Math.max(depth, Number(isFolder)), most);
  return Array.from({ length: most - least + 1 }, (_, index) => withFolders(most - index)).map((whole) =>
    flags ? `/${whole}/i` : whole,
  );
}
