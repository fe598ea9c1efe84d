import type { Location as EditorLocation } from 'vscode-languageserver/node';
import { compareByLegibility } from '../../documents/versions/copies-at-tag.js';
import { getLikelyEdition } from '../../notation/edition/reading.js';
import type { Location } from '../../shared/finding.js';
import { getFormat } from '../../text/formats/lookup.js';
import { parseFile, toSectionedText } from '../../text/readers/parse.js';
import { convertRegionToSpan } from '../../text/readers/passage.js';
import { findCitationAtCursor, findEditionAtCursor, type Cursor } from './editions.js';

/** Returns the section that is referred to at the cursor, or else the copy of the edition that is cited there. */
export async function findDefinitionsAtCursor(cursor: Cursor): Promise<EditorLocation[]> {
  const sections = await findReferencedSections(cursor);
  const found = sections.length > 0 ? sections : findCitedCopies(cursor);
  return found.map((location) => cursor.analysis.mapper.toLocation(location));
}

async function findReferencedSections({ analysis, path, point }: Cursor): Promise<Location[]> {
  const { hasReader, isTranscribed } = getFormat(path);
  if (!hasReader || isTranscribed) return [];
  const result = await parseFile({ path, bytes: Buffer.from(analysis.mapper.open.get(path)?.text ?? '') });
  const parsed = 'content' in result ? await toSectionedText(result) : undefined;
  if (!parsed) return [];
  const { findReferenceTargets } = await import(
    /* webpackChunkName: "proofreading" */ '../../rules/text/section-reference/targets.js'
  );
  return findReferenceTargets(path, parsed, convertRegionToSpan(parsed.source, point).start);
}

function findCitedCopies(cursor: Cursor): Location[] {
  const { reading, document } = findEditionAtCursor(cursor) ?? {};
  const edition = reading && getLikelyEdition(reading);
  const copies = document?.copies.filter(
    (copy) => document.scheme.equals(copy.edition, edition) && copy.path !== cursor.path,
  );
  const copy = findCitationAtCursor(cursor)?.copy ?? copies?.toSorted(compareByLegibility)[0];
  return copy ? [{ path: copy.path }] : [];
}
