import { BASIC_TYPES } from './field-types.js';
import { composed } from '../../shared/paths.js';
import type { PatternSettings } from './pattern.js';
import { recogniser } from './recognise.js';
import { ANYTHING, either, literal, many, optional, row, type Shape } from './shape.js';
import { parsePattern, PatternError, shapeOf, type Piece } from './syntax.js';

export type PathTest = (path: string) => boolean;

const CONTENTS = optional(row(literal('/'), many(ANYTHING)));

/** A pattern of paths without its leading "./". Throws a PatternError if it cannot be one. */
export function fromRoot(source: string): string {
  const glob = source.replace(/^\.?\//, '');
  if (/(?:^|\/)\.\.\//.test(glob)) throw new PatternError('it leads out of the folder with ".."');
  if (/\\[\p{L}\d]/u.test(glob.replaceAll('\\\\', ''))) {
    throw new PatternError('folders are separated by "/", not by a backslash');
  }
  return glob;
}

/**
 * Compiles a list of patterns into a test of paths. A pattern that matches a folder matches all within it,
 * one that starts with "!" takes paths out again, and the last to match decides.
 */
export function compilePathList(sources: readonly string[], settings: PatternSettings = {}): PathTest {
  return compileList(sources, settings, () => true);
}

/**
 * The same for rules about names, to which `*.js` must not bring the contents of a folder `chart.js`:
 * a pattern takes those in only if it spells the folder's name out, or ends in "/".
 */
export function compileNameList(sources: readonly string[], settings: PatternSettings = {}): PathTest {
  return compileList(sources, settings, (pieces, source) => source.endsWith('/') || endsPlainly(pieces));
}

/** The same where the files and folders themselves are counted: only "!" reaches into a folder. */
export function compileExactList(sources: readonly string[], settings: PatternSettings = {}): PathTest {
  return compileList(sources, settings, (_, source) => source.startsWith('!'));
}

/** A text as a pattern that matches just that text. */
export function escapeGlob(text: string): string {
  return text.replace(/[\\*?[{},]|^!/g, '\\$&');
}

/** What every path that a pattern matches begins with. */
export function literalStart(source: string): string {
  const start = /^(?:\\.|[^\\*?[{}])*/s.exec(source.replace(/^\.(?:\/|$)|^\/|\/$/g, ''))?.[0] ?? '';
  return start.replace(/\\(.)/gs, '$1').normalize();
}

/** The one path that a pattern stands for, if it has no wildcard, field or choice. */
export function literalPath(source: string): string | undefined {
  const isPlain = /^(?:\\[^\p{L}\d]|[^\\*?[{}])+$/su.test(source) && !/^!|(?:^|\/)\.\.\//.test(source);
  return (isPlain && literalStart(source)) || undefined;
}

/** A pattern that counts from a folder, as it counts from the root. The folder has its slash. */
export function rebased(source: string, folder: string): string {
  if (folder === '') return source;
  const [, sign = '', rest = ''] = /^(!?)(?:\.?\/|\.$)?(.*)$/s.exec(source) ?? [];
  return sign + escapeGlob(folder) + (rest || '**');
}

/** Whether the last name in a pattern has no wildcard and no field. */
export function endsPlainly(pieces: readonly Piece[]): boolean {
  for (const piece of pieces.toReversed()) {
    if (piece.kind === 'wildcard') return piece.source === '**/';
    if (piece.kind === 'text' && piece.text.includes('/')) return true;
    if (piece.kind === 'field' || (piece.kind === 'choice' && !piece.options.every(endsPlainly))) {
      return false;
    }
  }
  return true;
}

function compileList(
  sources: readonly string[],
  { types = BASIC_TYPES, ignoreCase = false }: PatternSettings,
  withContents: (pieces: readonly Piece[], source: string) => boolean,
): PathTest {
  // Neighbours of one sign are tested in one pass over the path.
  const runs: { includes: boolean; shapes: Shape[] }[] = [];
  for (const source of sources) {
    const includes = !source.startsWith('!');
    const glob = /^!?\.\/?$/.test(source) ? '**' : fromRoot(source.replace(/^!/, '').replace(/\/$/, ''));
    const pieces = parsePattern(glob, types, ignoreCase);
    const shape = row(shapeOf(pieces, ignoreCase), ...(withContents(pieces, source) ? [CONTENTS] : []));
    if (runs[0]?.includes === includes) runs[0].shapes.push(shape);
    else runs.unshift({ includes, shapes: [shape] });
  }
  const tests = runs.map(({ includes, shapes }) => ({ includes, matches: recogniser(either(...shapes)) }));
  const otherwise = runs.length === 1 && runs[0]?.includes === false;
  return (path) => {
    const text = composed(path);
    for (const { matches, includes } of tests) if (matches(text)) return includes;
    return otherwise;
  };
}
