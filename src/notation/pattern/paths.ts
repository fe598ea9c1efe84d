import { toNfc } from '../../shared/paths.js';
import { BASIC_TYPES } from './field-types.js';
import type { PatternSettings } from './pattern.js';
import { createRecogniser } from './recognise.js';
import { ANYTHING, concat, either, literal, many, zeroOrOne, type PatternShape } from './shape.js';
import { buildPatternShape, parsePattern, PatternError, type PatternPiece } from './syntax.js';

export type PathTest = (path: string) => boolean;

const CONTENTS = zeroOrOne(concat(literal('/'), many(ANYTHING)));

/** Removes the leading "./" or "/" from a path pattern. Throws a PatternError if it is not a valid path pattern. */
export function normalisePathPattern(source: string): string {
  const glob = source.replace(/^\.?\//, '');
  if (/(?:^|\/)\.\.\//.test(glob)) throw new PatternError('it leads out of the folder with ".."');
  if (/\\[\p{L}\d]/u.test(glob.replaceAll('\\\\', ''))) {
    throw new PatternError('folders are separated by "/", not by a backslash');
  }
  return glob;
}

/**
 * Compiles a list of patterns into a test of paths. A pattern that matches a folder matches everything within it, one
 * that starts with "!" excludes paths again, and the last pattern to match decides.
 */
export function compilePathList(sources: readonly string[], settings: PatternSettings = {}): PathTest {
  return compileList(sources, settings, () => true);
}

/**
 * Compiles a path list for rules about names, where `*.js` must not select the contents of a folder `chart.js`. A
 * pattern selects a folder's contents only if it spells the folder's name out, or ends in "/".
 */
export function compileNameList(sources: readonly string[], settings: PatternSettings = {}): PathTest {
  return compileList(
    sources,
    settings,
    (pieces, source) => source.endsWith('/') || hasLiteralLastName(pieces),
  );
}

/**
 * Compiles a path list for counting files and folders themselves. Only a "!" pattern applies to a folder's contents.
 */
export function compileExactList(sources: readonly string[], settings: PatternSettings = {}): PathTest {
  return compileList(sources, settings, (_, source) => source.startsWith('!'));
}

/** Escapes a text to make a pattern that matches only that text. */
export function escapeGlob(text: string): string {
  return text.replace(/[\\*?[{},]|^!/g, '\\$&');
}

/** Returns the literal prefix of every path that a pattern matches. */
export function getLiteralPrefix(source: string): string {
  const start = /^(?:\\.|[^\\*?[{}])*/s.exec(source.replace(/^\.(?:\/|$)|^\/|\/$/g, ''))?.[0] ?? '';
  return start.replace(/\\(.)/gs, '$1').normalize();
}

/** Returns the single path that a pattern matches, or undefined if it has a wildcard, field or choice. */
export function getLiteralPath(source: string): string | undefined {
  const isPlain = /^(?:\\[^\p{L}\d]|[^\\*?[{}])+$/su.test(source) && !/^!|(?:^|\/)\.\.\//.test(source);
  return (isPlain && getLiteralPrefix(source)) || undefined;
}

/** Converts a pattern relative to a folder into one relative to the root. The folder must end in a slash. */
export function rebasePattern(source: string, folder: string): string {
  if (folder === '') return source;
  const [, sign = '', rest = ''] = /^(!?)(?:\.?\/|\.$)?(.*)$/s.exec(source) ?? [];
  return sign + escapeGlob(folder) + (rest || '**');
}

/** Tells whether the last name in a pattern has no wildcard and no field. */
export function hasLiteralLastName(pieces: readonly PatternPiece[]): boolean {
  for (const piece of pieces.toReversed()) {
    if (piece.kind === 'wildcard') return piece.source === '**/';
    if (piece.kind === 'text' && piece.text.includes('/')) return true;
    if (piece.kind === 'field' || (piece.kind === 'choice' && !piece.options.every(hasLiteralLastName))) {
      return false;
    }
  }
  return true;
}

function compileList(
  sources: readonly string[],
  { types = BASIC_TYPES, ignoreCase = false }: PatternSettings,
  includesContents: (pieces: readonly PatternPiece[], source: string) => boolean,
): PathTest {
  // Consecutive patterns that all include, or all exclude, are tested in one pass over the path.
  const runs: { includes: boolean; shapes: PatternShape[] }[] = [];
  for (const source of sources) {
    const includes = !source.startsWith('!');
    const glob = /^!?\.\/?$/.test(source)
      ? '**'
      : normalisePathPattern(source.replace(/^!/, '').replace(/\/$/, ''));
    const pieces = parsePattern(glob, types, ignoreCase);
    const shape = concat(
      buildPatternShape(pieces, ignoreCase),
      ...(includesContents(pieces, source) ? [CONTENTS] : []),
    );
    if (runs[0]?.includes === includes) runs[0].shapes.push(shape);
    else runs.unshift({ includes, shapes: [shape] });
  }
  const tests = runs.map(({ includes, shapes }) => ({
    includes,
    matches: createRecogniser(either(...shapes)),
  }));
  const defaultResult = runs.length === 1 && runs[0]?.includes === false;
  return (path) => {
    const text = toNfc(path);
    for (const { matches, includes } of tests) if (matches(text)) return includes;
    return defaultResult;
  };
}

/** Returns a pattern that matches a path. A "?" replaces each character that a line of a config cannot hold. */
export function toLiteralPathPattern(path: string): string {
  return escapeGlob(path).replace(/[\p{C}\p{Zl}\p{Zp}\u00a0\u202f]/gu, '?');
}
