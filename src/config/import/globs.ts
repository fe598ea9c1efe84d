// This module converts other tools' globs to our pattern language.

import { LIMITS } from '../../shared/limits.js';
import { hasLiteralLastName } from '../../notation/pattern/paths.js';
import { BASIC_TYPES } from '../../notation/pattern/field-types.js';
import { parsePattern, PatternError } from '../../notation/pattern/syntax.js';
import { formatInteger, quote } from '../../shared/strings/phrases.js';
import { UntranslatableError } from './translation.js';

/** Converts a glob of micromatch, which globby and fast-glob use. */
export function convertMicromatchGlob(glob: string): string {
  const plain = glob
    .replace(/^\.\//, '')
    .replace(/(?<!\\)\{([^{},]*)\}/g, (_, inner: string) => {
      if (inner.includes('..')) throw new UntranslatableError(`the range in "${glob}" has no equivalent`);
      return `\\{${inner}\\}`;
    })
    .replace(/(?<![\\!*+])([@?]?)\(([^()]*)\)/g, (whole, sign: string, inner: string) => {
      const options = [...inner.split('|'), ...(sign === '?' ? [''] : [])];
      return options.length > 1 ? `{${options.join(',')}}` : sign ? inner : whole;
    });
  if (/(?<!\\)[!*+@?]\(|\[\[:/.test(plain)) {
    throw new UntranslatableError(`the extended glob "${glob}" has no equivalent`);
  }
  return plain;
}

/** Converts a line of a .gitignore file. */
export function convertGitignoreLine(line: string): string {
  const [, sign = '', body = '', slash] = /^(!?)(.*?)(\/?)$/s.exec(line.trim()) ?? [];
  const glob = body.replace(/(?<!\\)[{}]/g, '\\$&');
  return `${sign}${glob.includes('/') ? glob.replace(/^\//, '') : `**/${glob}`}${slash ? '/**' : ''}`;
}

/** Returns the `paths` entries for what a glob matches, including the contents of matching folders. */
export function includeFolderContents(glob: string): string[] {
  return matchesFolderContents(glob) || glob.endsWith('**') ? [glob] : [glob, `${glob}/**`];
}

/** Returns the `paths` entries for what a glob matches, excluding the contents of matching folders. */
export function excludeFolderContents(glob: string): string[] {
  return matchesFolderContents(glob) ? [glob, `!${glob}/**`] : [glob];
}

/** Returns the `except` entries that make wildcards skip names starting with a dot, unless a glob names them. */
export function excludeDotNames(globs: readonly string[]): string[] {
  const explicit = globs.flatMap((glob) =>
    [...glob.matchAll(/(?<=^|\/)\.[^/]*/g)].map(({ 0: name, index }) => glob.slice(0, index + name.length)),
  );
  if (explicit.length === 0) return ['**/.*'];
  return ['**/.*', ...explicit.flatMap((glob) => [`!${glob}`, `${glob}/**/.*`])];
}

function matchesFolderContents(glob: string): boolean {
  try {
    return hasLiteralLastName(parsePattern(glob, BASIC_TYPES, false));
  } catch (error) {
    if (!(error instanceof PatternError)) throw error;
    throw new UntranslatableError(`the glob "${glob}" cannot be read: ${error.message}`);
  }
}

/** Converts a glob of Rust's globset. Braces around one word become a field only if the word is in `fields`. */
export function convertGlobset(glob: string, fields: ReadonlyMap<string, string> = new Map()): string {
  return glob.replace(/\\.|\{([^{},]*)\}/gs, (piece, word: string | undefined) => {
    if (word === undefined) return piece;
    return fields.has(word) ? `{${fields.get(word) ?? ''}}` : word;
  });
}

/** Converts a glob of Rust's globset in which "*" also matches across folders. */
export function convertLooseGlobset(glob: string): string[] {
  const deep = convertGlobset(glob).replace(/(?<=^|\/)(?<!\*\*\/)\*(?!\*)/g, '**/*');
  return /[^*/]\*$/.test(deep) ? [deep, `${deep}/**`] : [deep];
}

/**
 * Expands the choices in a glob into separate globs. `choice` captures the text before, inside and after a choice that
 * is to be expanded. Throws an UntranslatableError if there are too many globs.
 */
export function expandGlobChoices(glob: string, choice: RegExp): string[] {
  if (glob.length > LIMITS.patternLength) {
    throw new UntranslatableError(
      `a glob is longer than the limit of ${formatInteger(LIMITS.patternLength)} characters`,
    );
  }
  const [done, pending] = [[] as string[], [glob]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [, before, options = '', after = ''] = choice.exec(next) ?? [];
    if (before === undefined) done.push(next);
    else for (const option of options.split(',').reverse()) pending.push(before + option + after);
    if (done.length + pending.length > LIMITS.expansions) {
      throw new UntranslatableError(
        `the choices in ${quote(glob)} come to more than the limit of ${LIMITS.expansions} globs`,
      );
    }
  }
  return done;
}

/** Expands every choice in a glob, such as `{a,b}`, into separate globs. */
export function expandAllGlobChoices(glob: string): string[] {
  return expandGlobChoices(glob, /^(.*?)\{([^{},]*,[^{}]*)\}(.*)$/s);
}

/**
 * Restricts globs to files, for kinds that would also match the contents of a folder with such a name. A glob with a
 * file extension is assumed not to match a folder.
 */
export function restrictGlobsToFiles(globs: readonly string[]): string[] {
  const isFolderLike = (glob: string): boolean =>
    !glob.startsWith('!') && !/[^/]\.[^/]*$/.test(glob) && matchesFolderContents(glob);
  return [
    ...globs.filter(isFolderLike).flatMap(excludeFolderContents),
    ...globs.filter((glob) => !isFolderLike(glob)),
  ];
}
