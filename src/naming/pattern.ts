/** The values of a pattern's fields in one name. */
export type Fields = Readonly<Partial<Record<string, string>>>;

export interface Pattern {
  source: string;
  /** The names of its fields. */
  fields: readonly string[];
  /** What comes before the first wildcard, field or choice. */
  literalStart: string;
  match(name: string): Fields | undefined;
  /** Where a field's value begins in a name that matches. */
  offsetOf(field: string, name: string): number;
}

/** For each type of field, the source of a regular expression without capturing groups. */
export type FieldTypes = ReadonlyMap<string, string>;

export class PatternError extends Error {}

const PIECE = /\\.|(?<=^|\/)\*\*(?:\/|$)|\*+|\{[^{},]*\}|\[[^\]/]+\]|[^]/gu;

/**
 * Compiles a glob with fields. A field whose name is that of a type, such as `{edition}`, has that type.
 * Throws a PatternError that says what is wrong with it.
 */
export function compilePattern(source: string, types: FieldTypes = new Map()): Pattern {
  const glob = source.normalize().replace(/^\.?\//, '');
  if (glob === '') throw new PatternError('it is empty');
  if (/(?:^|\/)\.\.\//.test(glob)) throw new PatternError('it leads out of the folder with ".."');
  if (/\\[\p{L}\d]/u.test(glob)) throw new PatternError('folders are separated by "/", not by a backslash');

  const fields: string[] = [];
  let depth = 0;
  const body = glob.replace(PIECE, (piece) => {
    if (/^\{.*\}$/s.test(piece)) return fieldSource(piece.slice(1, -1), fields, types);
    if (piece === '{') depth++;
    if (piece === '}' && --depth < 0) throw new PatternError('it has a "}" without a "{"');
    return piece === ',' && depth > 0 ? '|' : globSource(piece);
  });
  if (depth > 0) throw new PatternError('it has a "{" without a "}"');

  const expression = compile(`^(?:${body})$`);
  return {
    source,
    fields,
    literalStart: /^[^*?[{\\]*/.exec(glob)?.[0] ?? '',
    match(name) {
      const found = expression.exec(name.normalize());
      return found ? { ...found.groups } : undefined;
    },
    offsetOf(field, name) {
      const composed = name.normalize();
      const [start = 0] = new RegExp(expression, 'dsu').exec(composed)?.indices?.groups?.[field] ?? [];
      return composed === name ? start : composed.slice(0, start).normalize('NFD').length;
    },
  };
}

/**
 * Compiles a list of patterns into a test of paths. A pattern that matches a folder matches all within it,
 * one that starts with "!" takes paths out again, and the last to match decides.
 */
export function compilePathList(sources: readonly string[]): (path: string) => boolean {
  const entries = sources.map((source) => {
    const glob = source.replace(/^!/, '').replace(/\/$/, '');
    return {
      includes: !source.startsWith('!'),
      patterns: [glob, `${glob}/**`].map((each) => compilePattern(each)),
    };
  });
  const otherwise = entries.length > 0 && entries.every(({ includes }) => !includes);
  return (path) =>
    entries.findLast(({ patterns }) => patterns.some((pattern) => pattern.match(path)))?.includes ??
    otherwise;
}

function fieldSource(field: string, fields: string[], types: FieldTypes): string {
  const [, name, type] = /^([a-z]\w*)(?::(.+))?$/i.exec(field) ?? [];
  if (!name) {
    throw new PatternError(`{${field}} is neither a field such as {name} nor a choice such as {md,pdf}`);
  }
  if (fields.includes(name)) return `\\k<${name}>`;
  if (type && !types.has(type)) throw new PatternError(`there is no type of field called "${type}"`);
  fields.push(name);
  return `(?<${name}>${types.get(type ?? name) ?? '[^/]+?'})`;
}

function globSource(piece: string): string {
  if (piece === '**/') return '(?:[^/]+/)*';
  if (piece === '**') return '.*';
  if (piece.startsWith('*')) return '[^/]*';
  if (piece === '?') return '[^/]';
  if (piece === '{') return '(?:';
  if (piece === '}') return ')';
  if (/^\[.+\]$/s.test(piece)) return `(?!/)${piece.replace(/^\[!/, '[^')}`;
  return piece.replace(/^\\(?=.)/s, '').replace(/[$()*+.?[\\\]^{|}]/, '\\$&');
}

function compile(source: string): RegExp {
  try {
    return new RegExp(source, 'su');
  } catch {
    throw new PatternError('a range in square brackets is not valid');
  }
}
