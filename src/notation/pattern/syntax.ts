import { LIMITS } from '../../shared/limits.js';
import { findCaseStyleName } from './cases.js';
import { TEXT_FIELD_TYPE, createValuesType, type FieldType, type FieldTypes } from './field-types.js';
import {
  ANYTHING,
  either,
  NAME_CHARACTER,
  literal,
  LONGEST_NAME,
  many,
  oneOf,
  concat,
  some,
  type PatternShape,
} from './shape.js';

/** A pattern is not valid. The message is a clause that explains why. */
export class PatternError extends Error {
  override readonly name = 'PatternError';
}

export interface PatternField {
  kind: 'field';
  name: string;
  type: FieldType;
}

export type PatternPiece =
  | PatternField
  | { kind: 'text'; text: string }
  | { kind: 'wildcard'; source: string; shape: PatternShape }
  | { kind: 'choice'; options: PatternPiece[][] };

const TOKEN = /\\.|(?<=^|[/{,])\*\*(?:\/|$|(?=[,}]))|\*+|\{[^{},:]*(?::[^{}]*)?\}|\[[^\]/]+\]|[^]/giu;
const WIDTH = /:\s*(?:\d+-)?(\d+)[^,|]*$/;
const { patternLength, patternParts, patternWidths, braceDepth } = LIMITS;

export function parsePattern(source: string, types: FieldTypes, ignoreCase: boolean): PatternPiece[] {
  if (source === '') throw new PatternError('it is empty');
  if (source.length > patternLength) {
    throw new PatternError(`it is longer than the limit of ${patternLength.toLocaleString('en')} characters`);
  }
  let [unnamed, parts, widths] = [0, 0, 0];
  const tokens = (source.normalize().match(TOKEN) ?? [])
    .map((token) => token.replace(/^\{(?=:)/, () => `{${unnamed++}`))
    .reverse();

  const readPieces = (depth: number): { pieces: PatternPiece[]; closer?: string } => {
    const pieces: PatternPiece[] = [];
    for (let token = tokens.pop(); token !== undefined; token = tokens.pop()) {
      if (token === '}' || (token === ',' && depth > 0)) return { pieces, closer: token };
      const piece = token === '{' ? readChoice(depth + 1) : parsePiece(token, types, ignoreCase);
      if (piece.kind !== 'text' && ++parts > patternParts) {
        throw new PatternError(`it has more than the limit of ${patternParts} wildcards, fields and choices`);
      }
      if (piece.kind === 'field' && (widths += Number(WIDTH.exec(token)?.[1] ?? 0)) > patternWidths) {
        throw new PatternError(
          `its widths add up to more than the limit of ${patternWidths.toLocaleString('en')}`,
        );
      }
      const last = pieces.at(-1);
      if (piece.kind === 'text' && last?.kind === 'text') last.text += piece.text;
      else pieces.push(piece);
    }
    return { pieces };
  };
  const readChoice = (depth: number): PatternPiece => {
    if (depth > braceDepth) throw new PatternError(`its braces are nested more than ${braceDepth} deep`);
    const options: PatternPiece[][] = [];
    for (;;) {
      const { pieces, closer } = readPieces(depth);
      if (!closer) throw new PatternError('it has a "{" without a "}"');
      options.push(pieces);
      if (closer === '}') return { kind: 'choice', options };
    }
  };

  const { pieces, closer } = readPieces(0);
  if (closer) throw new PatternError('it has a "}" without a "{"');
  return pieces;
}

/** Lists the fields in order, including those within choices. */
export function listPatternFields(pieces: readonly PatternPiece[]): PatternField[] {
  return pieces.flatMap((piece) =>
    piece.kind === 'choice'
      ? piece.options.flatMap(listPatternFields)
      : piece.kind === 'field'
        ? [piece]
        : [],
  );
}

/** Builds the shape of a pattern. `getFieldShape` overrides the shape that each field would take from its type. */
export function buildPatternShape(
  pieces: readonly PatternPiece[],
  ignoreCase: boolean,
  getFieldShape: (field: PatternField) => PatternShape = ({ type }) => type.shape,
): PatternShape {
  return concat(
    ...pieces.map((piece): PatternShape => {
      if (piece.kind === 'text') return literal(piece.text, ignoreCase);
      if (piece.kind === 'wildcard') return piece.shape;
      if (piece.kind === 'field') return { kind: 'field', name: piece.name, shape: getFieldShape(piece) };
      return either(...piece.options.map((option) => buildPatternShape(option, ignoreCase, getFieldShape)));
    }),
  );
}

function parsePiece(token: string, types: FieldTypes, ignoreCase: boolean): PatternPiece {
  if (token.startsWith('{')) return parseField(token.slice(1, -1), types, ignoreCase);
  const shape = parseWildcard(token, ignoreCase);
  return shape
    ? { kind: 'wildcard', source: token, shape }
    : { kind: 'text', text: token.replace(/^\\(?=.)/s, '') };
}

function parseWildcard(token: string, ignoreCase: boolean): PatternShape | undefined {
  if (token === '**/') return many(concat(some(NAME_CHARACTER), literal('/')));
  if (token === '**') return many(ANYTHING);
  if (token.startsWith('*')) return many(NAME_CHARACTER);
  if (token === '?') return NAME_CHARACTER;
  if (!/^\[.+\]$/s.test(token)) return undefined;
  try {
    return oneOf(new RegExp(token.replace(/^\[!/, '[^'), ignoreCase ? 'iu' : 'u'));
  } catch {
    throw new PatternError('a range in square brackets is not valid');
  }
}

function parseField(field: string, types: FieldTypes, ignoreCase: boolean): PatternField {
  const [, name, written] = /^([a-z]\w*|\d+(?=:))(?::\s*(.+))?$/is.exec(field) ?? [];
  if (!name) {
    throw new PatternError(`{${field}} is neither a field such as {name} nor a choice such as {md,pdf}`);
  }
  const typeOfSameName = types.get(name);
  const type = written
    ? parseFieldType(written, types, ignoreCase)
    : typeOfSameName?.implied
      ? typeOfSameName
      : TEXT_FIELD_TYPE;
  return { kind: 'field', name, type };
}

function parseFieldType(written: string, types: FieldTypes, ignoreCase: boolean): FieldType {
  const values = written.split(/[,|]/).flatMap((value) => value.trim() || []);
  if (/[,|]/.test(written) && values.length > 0) {
    if (written.includes('/')) throw new PatternError('a field cannot hold "/"');
    return createValuesType(values, ignoreCase);
  }
  const known = types.get(written) ?? types.get(findCaseStyleName(written) ?? '');
  if (known) return known;

  const [, from, to, base = written] = /^(\d+)(?:-(\d+)|(?=\+))?\+?(.*)$/s.exec(written) ?? [];
  const type = from === undefined ? undefined : types.get(base || 'text');
  if (!type) {
    const names = [...new Set([...types.values()].map(({ name }) => name))];
    throw new PatternError(`there is no type of field called "${base}"; the types are ${names.join(', ')}`);
  }
  if (!type.sized) throw new PatternError(`the type "${base}" takes no width`);
  const [min, max] = [Number(from), written.includes('+') ? Infinity : Number(to ?? from)];
  if (min < 1 || max < min || Number(to ?? from) > LONGEST_NAME) {
    throw new PatternError(
      `the width in "${written}" must lie between 1 and ${LONGEST_NAME}, the lesser first`,
    );
  }
  return type.sized(min, max);
}
