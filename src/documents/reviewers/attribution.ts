// This module decides which of the numbers in a document's files and among the tags are its own editions.

import {
  compare,
  createEditionLookup,
  follows,
  isSameEdition,
  listDistinctEditions,
} from '../../notation/edition/order.js';
import { read } from '../../notation/edition/read.js';
import type { DocumentGroup } from '../group.js';
import type { Copy, Tag } from '../model.js';
import type { Scan } from '../scan.js';
import { listTagsByPattern, selectEditionTags, type TagWithNotation } from './tags.js';

/** Drops the dotted numbers that do not fit the tags, if tags are the only evidence that the file is a document. */
export function filterOwnStatements(
  scan: Scan | undefined,
  { evidence, tags = [] }: DocumentGroup,
): Scan | undefined {
  if (!scan || evidence !== 'tags') return scan;
  const statements = scan.statements.filter(({ text }) => {
    const reading = read(text);
    if (reading.notation !== 'dotted') return true;
    return (
      reading.valid &&
      selectEditionTags(tags, []).some(
        ({ edition }) => isSameEdition(edition, reading.edition) || follows(reading.edition, edition),
      )
    );
  });
  return { ...scan, statements };
}

export function listGroupTags(
  { entry, field, tags, former = [] }: DocumentGroup,
  copies: readonly Copy[],
  names: readonly string[],
  shared: readonly TagWithNotation[],
): Tag[] {
  if (entry?.tag) {
    return listTagsByPattern(names, entry.tag, field).sort((a, b) => compare(a.edition, b.edition));
  }
  const declared = listDistinctEditions(copies.map(({ edition }) => edition));
  if (tags) return selectEditionTags(tags, declared);
  // A bare tag of a draft may be another document's, and would freeze a text that may still change.
  const hasCopy = createEditionLookup(
    listDistinctEditions([...copies, ...former].map(({ edition }) => edition)),
  );
  return selectEditionTags(shared, declared).filter(({ edition }) => !edition.draft && hasCopy(edition));
}
