// This module finds the edition at the cursor, and the document that it belongs to.

import type { Citation, Document } from '../../documents/model.js';
import type { Reading } from '../../notation/edition/reading.js';
import type { Scheme } from '../../notation/scheme.js';
import { DEFAULT_SCHEME } from '../../notation/schemes.js';
import { normaliseLineEnds } from '../../shared/encoding.js';
import type { Location, Region } from '../../shared/finding.js';
import { convertRegionToSpan, createLocator } from '../../text/readers/passage.js';
import type { ProjectAnalysis } from './project.js';

export interface Cursor {
  analysis: ProjectAnalysis;
  path: string;
  point: Region;
}

export interface EditionAtCursor {
  at: Location;
  text: string;
  reading: Reading;
  scheme: Scheme;
  document?: Document;
}

/** The number of characters searched on each side of the cursor. No spelled edition is longer. */
const SEARCH_RADIUS = 300;

export function findEditionAtCursor(cursor: Cursor): EditionAtCursor | undefined {
  const { analysis, path } = cursor;
  const own = analysis.context.documents.find(({ copies }) => copies.some((copy) => copy.path === path));
  const citation = findCitationAtCursor(cursor);
  const declarations = own?.copies.flatMap((copy) => copy.declarations) ?? [];
  // The catalog knows what the text alone does not show, such as that "1.10" is an edition here.
  const known = [
    ...declarations,
    ...(citation?.words ?? []),
    ...(citation?.linked ? [citation.linked] : []),
  ].find(({ at }) => containsCursor(at, cursor));
  if (known) {
    const document = citation?.document ?? own;
    return { ...known, scheme: document?.scheme ?? DEFAULT_SCHEME, document };
  }

  const scheme = own?.scheme ?? DEFAULT_SCHEME;
  const mention = findMentionAtCursor(cursor, scheme);
  if (!mention?.reading.valid) return undefined;
  const { edition } = mention.reading;
  const document = own && scheme.isAmong(edition, own.editions) ? own : undefined;
  return scheme.isAmbiguous(mention.reading) && !document ? undefined : { ...mention, document };
}

export function findCitationAtCursor(cursor: Cursor): Citation | undefined {
  return cursor.analysis.context.citations.find((citation) =>
    [citation, ...citation.words].some(({ at }) => containsCursor(at, cursor)),
  );
}

function findMentionAtCursor({ analysis, path, point }: Cursor, scheme: Scheme): EditionAtCursor | undefined {
  const source = normaliseLineEnds(analysis.mapper.open.get(path)?.text ?? '').replace(
    /[\u00a0\u202f]/g,
    ' ',
  );
  const offset = convertRegionToSpan(source, point).start;
  const from = Math.max(0, offset - SEARCH_RADIUS);
  const mention = scheme
    .findInText(source.slice(from, offset + SEARCH_RADIUS))
    .find(({ start, end }) => from + start <= offset && offset <= from + end);
  if (!mention) return undefined;
  const { text, reading, start, end } = mention;
  return {
    text,
    reading,
    scheme,
    at: { path, region: createLocator(source)({ start: from + start, end: from + end }) },
  };
}

function containsCursor({ path, region }: Location, cursor: Cursor): boolean {
  const { line, column } = cursor.point;
  return (
    path === cursor.path &&
    region !== undefined &&
    (line - region.line || column - region.column) >= 0 &&
    (line - region.endLine || column - region.endColumn) <= 0
  );
}
