// This module decides which of the numbers in a document's files and among the tags are its own editions.

import { among, compare, distinct, follows, same } from '../../notation/edition/order.js';
import { read } from '../../notation/edition/read.js';
import type { Group } from '../group.js';
import type { Copy, Tag } from '../model.js';
import type { Scan } from '../scan.js';
import { countingTags, tagsByPattern, type NotedTag } from './tags.js';

/** Drops the dotted numbers that do not fit the tags, if tags are the only evidence that the file is a document. */
export function ownScan(scan: Scan | undefined, { evidence, tags = [] }: Group): Scan | undefined {
  if (!scan || evidence !== 'tags') return scan;
  const statements = scan.statements.filter(({ text }) => {
    const reading = read(text);
    if (reading.notation !== 'dotted') return true;
    return (
      reading.valid &&
      countingTags(tags, []).some(
        ({ edition }) => same(edition, reading.edition) || follows(reading.edition, edition),
      )
    );
  });
  return { ...scan, statements };
}

export function tagsOf(
  { entry, field, tags, former = [] }: Group,
  copies: readonly Copy[],
  names: readonly string[],
  shared: readonly NotedTag[],
): Tag[] {
  if (entry?.tag) return tagsByPattern(names, entry.tag, field).sort((a, b) => compare(a.edition, b.edition));
  const declared = distinct(copies.map(({ edition }) => edition));
  if (tags) return countingTags(tags, declared);
  // A bare tag of a draft may be another document's, and would freeze a text that may still change.
  const hasCopy = among(distinct([...copies, ...former].map(({ edition }) => edition)));
  return countingTags(shared, declared).filter(({ edition }) => !edition.draft && hasCopy(edition));
}
