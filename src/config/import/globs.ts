// Other tools' globs, in our pattern language.

import { LIMITS } from '../../shared/limits.js';
import { endsPlainly } from '../../notation/pattern/paths.js';
import { BASIC_TYPES } from '../../notation/pattern/field-types.js';
import { parsePattern, PatternError } from '../../notation/pattern/syntax.js';
import { figure, quote } from '../../shared/strings/phrases.js';
import { Untranslatable } from './translation.js';

/** A glob of micromatch, which globby and fast-glob use. */
export function fromMicromatch(glob: string): string {
  const plain = glob
    .replace(/^\.\//, '')
    .replace(/(?<!\\)\{([^{},]*)\}/g, (_, inner: string) => {
      if (inner.includes('..')) throw new Untranslatable(`the range in "${glob}" has no equivalent`);
      return `\\{${inner}\\}`;
    })
    .replace(/(?<![\\!*+])([@?]?)\(([^()]*)\)/g, (whole, sign: string, inner: string) => {
      const options = [...inner.split('|'), ...(sign === '?' ? [''] : [])];
      return options.length > 1 ? `{${options.join(',')}}` : sign ? inner : whole;
    });
  if (/(?<!\\)[!*+@?]\(|\[\[:/.test(plain)) {
    throw new Untranslatable(`the extended glob "${glob}" has no equivalent`);
  }
  return plain;
}

/** A line of a .gitignore file. */
export function fromGitignore(line: string): string {
  const [, sign = '', body = '', slash] = /^(!?)(.*?)(\/?)$/s.exec(line.trim()) ?? [];
  const glob = body.replace(/(?<!\\)[{}]/g, '\\$&');
  return `${sign}${glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`}${slash ? '/**' : ''}`;
}

/** The entries of `paths` for what a glob matches, and all that is within that. */
export function withContents(glob: string): string[] {
  return takesContents(glob) || glob.endsWith('**') ? [glob] : [glob, `${glob}/**`];
}

/** The entries of `paths` for what a glob matches, and no more. */
export function withoutContents(glob: string): string[] {
  return takesContents(glob) ? [glob, `!${glob}/**`] : [glob];
}

/** The entries of `except` by which wildcards pass over names that start with a dot, unless a glob asks for such. */
export function dotNames(globs: readonly string[]): string[] {
  const asked = globs.flatMap((glob) =>
    [...glob.matchAll(/(?<=^|\/)\.[^/]*/g)].map(({ 0: name, index }) => glob.slice(0, index + name.length)),
  );
  if (asked.length === 0) return ['**/.*'];
  return ['**/.*', ...asked.flatMap((glob) => [`!${glob}`, `${glob}/**/.*`])];
}

function takesContents(glob: string): boolean {
  try {
    return endsPlainly(parsePattern(glob, BASIC_TYPES, false));
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new Untranslatable(`the glob "${glob}" cannot be read: ${error.message}`);
  }
}

/** A glob of Rust's globset. Braces around one word are no field there, unless it is among `fields`. */
export function fromGlobset(glob: string, fields: ReadonlyMap<string, string> = new Map()): string {
  return glob.replace(/\\.|\{([^{},]*)\}/gs, (piece, word: string | undefined) => {
    if (word === undefined) return piece;
    return fields.has(word) ? `{${fields.get(word) ?? ''}}` : word;
  });
}

/** The same where "*" also crosses folders. */
export function fromLooseGlobset(glob: string): string[] {
  const deep = fromGlobset(glob).replace(/(?<=^|\/)(?<!\*\*\/)\*(?!\*)/g, '**/*');
  return /[^*/]\*$/.test(deep) ? [deep, `${deep}/**`] : [deep];
}

/**
 * Each glob that one with choices stands for. `choice` finds what lies before a choice that is to be written out,
 * within it and after it. Throws an Untranslatable if there are too many.
 */
export function expansionsOf(glob: string, choice: RegExp): string[] {
  if (glob.length > LIMITS.patternLength) {
    throw new Untranslatable(`a glob is longer than the limit of ${figure(LIMITS.patternLength)} characters`);
  }
  const [done, pending] = [[] as string[], [glob]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [, before, options = '', after = ''] = choice.exec(next) ?? [];
    if (before === undefined) done.push(next);
    else for (const option of options.split(',').reverse()) pending.push(before + option + after);
    if (done.length + pending.length > LIMITS.expansions) {
      throw new Untranslatable(
        `the choices in ${quote(glob)} come to more than the limit of ${LIMITS.expansions} globs`,
      );
    }
  }
  return done;
}

/** The same for all of its choices. */
export function expanded(glob: string): string[] {
  return expansionsOf(glob, /^(.*?)\{([^{},]*,[^{}]*)\}(.*)$/s);
}

/** Globs for files, for a kind that would take in the contents of a folder of such a name. One with an ending is no folder. */
export function filesOnly(globs: readonly string[]): string[] {
  const isFolderLike = (glob: string): boolean =>
    !glob.startsWith('!') && !/[^/]\.[^/]*$/.test(glob) && takesContents(glob);
  return [
    ...globs.filter(isFolderLike).flatMap(withoutContents),
    ...globs.filter((glob) => !isFolderLike(glob)),
  ];
}
